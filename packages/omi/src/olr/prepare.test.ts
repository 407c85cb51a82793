import { createField, formatDate, parseTime, take, type Field } from "@climodes/core";
import { expectClose, failure } from "@climodes/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { dayOfYearWindow, interpolateOlr, isOlrClose, mapForDate, omiGrid, prepareOlr, removeLeapDays } from "../index";

const steps = (count: number, first: number, step: number) => Array.from({ length: count }, (_, i) => first + step * i);

function field(value: (step: number, lat: number, lon: number) => number, options = {}): Field {
  const given = { count: 10, hours: 24, lat: [-20, 0, 20], lon: steps(6, 0, 60), start: "2000-01-01", ...options };
  const { count, hours, lat, lon, start } = given;
  const values = Float64Array.from(steps(count, parseTime(start, "standard"), 3600 * hours));
  const data = steps(count, 0, 1).flatMap((step) => lat.flatMap((y) => lon.map((x) => value(step, y, x))));
  return createField({
    name: "olr",
    dims: ["time", "lat", "lon"],
    coords: { time: { values, calendar: "standard" }, lat, lon },
    data,
  });
}

const firstCell = ({ data, shape }: Field) => Array.from(data.filter((_, i) => i % (shape[1] * shape[2]) === 0));
const dates = ({ coords: { time } }: Field) => Array.from(time.values, (value) => formatDate(value, time.calendar!));
const without = (olr: Field, absent: number[]) =>
  take(olr, new Map([["time", steps(olr.shape[0], 0, 1).filter((step) => !absent.includes(step))]]));

describe("the grid", () => {
  const gridOf = (latStep: number, edge: number, lons: number, options = {}) =>
    omiGrid(
      field(() => 1, {
        count: 2,
        lat: steps((2 * edge) / latStep + 1, edge, -latStep),
        lon: steps(lons, -180, 360 / lons),
      }),
      options,
    );

  test("is the published one where the data covers it and is as fine", () => {
    for (const { lat, lon, warnings } of [
      gridOf(2.5, 90, 144),
      gridOf(1, 30, 360),
      gridOf(5, 30, 72, { grid: "original" }),
    ]) {
      expect([lat.length, lat[0], lon.length, lon[1], warnings]).toEqual([17, -20, 144, 2.5, []]);
    }
  });

  test("is otherwise the data's own within 20°, with a notice", () => {
    expect(gridOf(4, 88, 72)).toMatchObject({
      lat: Float64Array.from(steps(11, -20, 4)),
      warnings: [expect.stringMatching(/coarser/)],
    });
    expect(gridOf(2.5, 15, 144).warnings[0]).toMatch(/does not span.*13 × 144 cells, 15°S to 15°N/);
    expect(gridOf(1, 30, 360, { grid: "native" }).lat).toHaveLength(41);
    expect(gridOf(1, 30, 360, { grid: "native", lat: [-25, 25] }).lat).toHaveLength(51);
  });

  test("is never extrapolated to", () => {
    expect(() => gridOf(2.5, 15, 144, { grid: "original" })).toThrow(failure("GRID_MISMATCH", /15°S to 15°N/));
    expect(() => interpolateOlr(field(() => 1, { lat: [-10, 10] }))).toThrow(failure("GRID_MISMATCH", /extrapolate/));
  });

  test("is reached by bilinear interpolation, across the seam too", () => {
    const tent = (lat: number, lon: number) => 200 + lat + Math.abs(lon - 180) / 9;
    const { data } = interpolateOlr(field((_, lat, lon) => tent(lat, lon), { count: 1 }));
    expectClose(
      data,
      steps(17, -20, 2.5).flatMap((lat) => steps(144, 0, 2.5).map((lon) => tent(lat, lon))),
      { absolute: 1e-10 },
    );
  });

  test("gives way to another, in plain arrays", () => {
    const plane = field((_, lat, lon) => 200 + lat + lon / 10, { count: 1 });
    expectClose(interpolateOlr(plane, { lat: [-1, 2], lon: [11, 22] }).data, [200.1, 201.2, 203.1, 204.2], {
      absolute: 1e-10,
    });
  });
});

describe("steps within a day", () => {
  test("are averaged, and a day with under half of them is dropped", () => {
    const { olr, warnings } = prepareOlr(field((step) => 200 + step, { count: 9, hours: 6 }));
    expect(firstCell(olr)).toEqual([201.5, 205.5]);
    expect(warnings.join()).toMatch(/4 steps a day.*lacks steps on 2000-01-03/);
  });

  test("belong to the day of their bounds, not of their stamp", () => {
    const stamped = field((step) => 200 + step, { count: 4, hours: 12, start: "2000-01-01T12:00" });
    const { time } = stamped.coords;
    const bounds = Float64Array.from([...time.values].flatMap((end) => [end - 43200, end]));
    const { olr } = prepareOlr({ ...stamped, coords: { ...stamped.coords, time: { ...time, bounds } } });
    expect([dates(olr), firstCell(olr)]).toEqual([
      ["2000-01-01", "2000-01-02"],
      [200.5, 202.5],
    ]);
  });

  test("that sum up a 12-hour forecast are taken apart", () => {
    const flux = (step: number) => 240 + step;
    const sum = (step: number) => -21600 * (flux(step) + (step % 2 === 1 ? flux(step - 1) : 0));
    const { olr, warnings } = prepareOlr(field(sum, { count: 12, hours: 6 }));
    expectClose(firstCell(olr), [241.5, 245.5, 249.5], { relative: 1e-12 });
    expect(warnings.join()).toMatch(/start of each forecast.*over 6 h/);
  });

  test("may not repeat", () => {
    const repeated = take(
      field((step) => step),
      new Map([["time", [0, 1, 1, 2]]]),
    );
    expect(() => prepareOlr(repeated)).toThrow(failure("INVALID_TIME", /2000-01-02.*more than once/));
  });
});

describe("missing days", () => {
  const ramp = field((step, lat) => 200 + 3 * step + lat);

  test("are named, with the ways out", () => {
    const holed = without({ ...ramp, data: ramp.data.with(18 * 8 + 4, NaN) }, [4, 5]);
    const message = /3 days \(2000-01-05 to 2000-01-06, 2000-01-09\).*--fill-gaps 2.*--time 2000-01-01\/2000-01-04/;
    expect(() => prepareOlr(holed)).toThrow(failure("MISSING_VALUES", message));
    expect(() => prepareOlr(holed, { fillGaps: 1 })).toThrow(failure("MISSING_VALUES", /2 days \(2000-01-05 to/));
  });

  test("are filled when asked, which restores a straight line", () => {
    fc.assert(
      fc.property(fc.subarray([2, 3, 4, 6], { minLength: 1 }), (absent) => {
        const { olr, warnings } = prepareOlr(without(ramp, absent), { fillGaps: 3, grid: "native" });
        expect(isOlrClose(olr, ramp, { relative: 1e-12 })).toBe(true);
        expect(warnings.join()).toMatch(/interpolated in time/);
      }),
    );
  });

  test("do not include 29 February where leap years are off", () => {
    const model = without(
      field((step) => 200 + step, { start: "2000-02-25" }),
      [4],
    );
    expect(() => prepareOlr(model)).toThrow(failure("MISSING_VALUES", /--leap-years none/));
    expect(prepareOlr(model, { leapYears: "none" }).olr.shape[0]).toBe(9);
  });
});

describe("days", () => {
  const years = field((step) => step, { count: 1096, start: "1999-01-01" });

  test("29 February is removed, and the other dates stay", () => {
    expect(dates(removeLeapDays(years))).toEqual(dates(years).filter((date) => date !== "2000-02-29"));
    expect(firstCell(removeLeapDays(years)).slice(423, 425)).toEqual([423, 425]);
  });

  test("a window has its days from every year", () => {
    expect(dayOfYearWindow(years, 20, { halfWidth: 4 }).shape[0]).toBe(27);
    const around = (leapYears: "original" | "strict") => dates(dayOfYearWindow(years, 1, { halfWidth: 1, leapYears }));
    expect(around("original").slice(5, 8)).toEqual(["2000-12-30", "2000-12-31", "2001-01-01"]);
    expect(around("strict").slice(5, 8)).toEqual(["2000-12-31", "2001-01-01", "2001-01-02"]);
  });

  test("a date has its map", () => {
    expect(mapForDate(years, "1999-02-01")).toMatchObject({
      dims: ["lat", "lon"],
      data: new Float64Array(18).fill(31),
    });
    expect(() => mapForDate(years, "1980-01-01")).toThrow(failure("EMPTY_SELECTION", /1999-01-01 to 2001-12-31/));
  });
});

test("records are close within a tolerance, on the same dates and grid", () => {
  const [plain, raised] = [field(() => 250), field(() => 250.01)];
  expect([isOlrClose(plain, raised), isOlrClose(plain, raised, { absolute: 0.02 })]).toEqual([false, true]);
  expect(
    isOlrClose(
      plain,
      field(() => 250, { start: "2000-01-02" }),
    ),
  ).toBe(false);
  expect(
    isOlrClose(
      plain,
      field(() => 250, { lat: [-10, 0, 10] }),
    ),
  ).toBe(false);
});
