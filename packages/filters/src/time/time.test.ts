import { createField, formatDate, parseTime, type TimeAxis } from "@climodes/core";
import { expectClose, failure } from "@climodes/testing";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { detrend, fillGaps, resample, runningMean, timeRange } from "../index";

const onDays = (...days: number[]): TimeAxis => ({
  values: Float64Array.from(days, (day) => day * 86400),
  calendar: "standard",
});
const datesOf = ({ values, calendar }: TimeAxis) => Array.from(values, (time) => formatDate(time, calendar));
const count = (length: number) => Array.from({ length }, (_, i) => i);

describe("detrend", () => {
  it("leaves what no line explains", () => {
    // 1, −2, 1 is orthogonal to the mean and to time.
    expectClose(detrend([1e8 + 1, 1e8 + 1, 1e8 + 7]), [1, -2, 1], { absolute: 1e-7 });
    expectClose(detrend([1, 4, 9, 16, 25], { degree: 2 }), [0, 0, 0, 0, 0], { absolute: 1e-13 });
  });

  it("fits by date, and each cell on the values that it has", () => {
    const rows = [0, 1, 2, 10].map((day) => [3 * day, day === 1 ? NaN : 5 - day, NaN, day === 2 ? 7 : NaN]);
    const expected = rows.flat().map((value) => 0 * value);
    expectClose(detrend(rows, { time: onDays(0, 1, 2, 10) }).flat(), expected, { absolute: 1e-12 });
  });

  it("refuses ragged, empty and one-step input", () => {
    expect(() => detrend([[1, 2], [3]])).toThrow(failure("SHAPE_MISMATCH", /Row 2/));
    expect(() => detrend([])).toThrow(failure("NO_VALID_DATA"));
    expect(() => detrend([1])).toThrow(failure("TOO_FEW_VALUES"));
  });
});

describe("runningMean", () => {
  it("is centred or trailing, and never spans a gap", () => {
    expect(runningMean([1, 2, 3, 4, 5], { window: 4 })).toEqual([NaN, NaN, 2.5, 3.5, NaN]);
    const time = onDays(0, 1, 2, 100, 101, 102);
    const field = createField({ dims: ["time"], coords: { time }, data: [1, 2, 3, 10, 20, 30] });
    expect([...runningMean(field, { window: 2, align: "trailing" }).data]).toEqual([NaN, 1.5, 2.5, NaN, 15, 25]);
    const trimmed = runningMean(field, { window: 3, trim: true });
    expect([[...trimmed.data], trimmed.coords.time.values]).toEqual([[2, 20], onDays(1, 101).values]);
  });

  it("equals the mean of each window", () => {
    const values = fc.array(fc.oneof(fc.integer({ min: -99, max: 99 }), fc.constant(NaN)), {
      minLength: 1,
      maxLength: 40,
    });
    fc.assert(
      fc.property(values, fc.integer({ min: 1, max: 9 }), (series, window) => {
        const expected = series.map((_, t) => {
          const present = series.slice(Math.max(0, t + 1 - window), t + 1).filter(Number.isFinite);
          return present.reduce((a, b) => a + b, 0) / present.length;
        });
        expectClose(runningMean(series, { window, align: "trailing", minValid: 1 }), expected, { absolute: 1e-12 });
      }),
    );
  });

  it("refuses a window that is too long, and dates out of order", () => {
    expect(() => runningMean([1, 2], { window: 3 })).toThrow(failure("TOO_FEW_VALUES", /at most 2/));
    expect(() => runningMean([1, 2, 3], { window: 2, time: onDays(0, 2, 1) })).toThrow(
      failure("INVALID_TIME", /out of order/),
    );
  });
});

describe("resample", () => {
  it("takes calendar months, and reports those that lack days", () => {
    const time = timeRange("2000-01-31", 35);
    const { data, incomplete, warnings, ...rest } = resample(count(35), { time, to: "1M" });
    expect([data, datesOf(rest.time)]).toEqual([
      [0, 15, 32],
      ["2000-01-01", "2000-02-01", "2000-03-01"],
    ]);
    expect(incomplete).toEqual([
      { start: "2000-01-01", steps: 1, expected: 31 },
      { start: "2000-03-01", steps: 5, expected: 31 },
    ]);
    expect(warnings[0]).toMatch(/2 of 3 periods/);
    expect(resample(count(35), { time, to: "1M", incomplete: "drop", statistic: "max" }).data).toEqual([29]);
  });

  it("knows seasons, other calendars and an origin", () => {
    const seasons = resample(count(14), {
      time: timeRange("2000-01-16", 14, { step: "1M" }),
      to: "season",
      incomplete: "drop",
    });
    expect([seasons.data, datesOf(seasons.time).at(-1)]).toEqual([[3, 6, 9, 12], "2000-12-01"]);
    const time = timeRange("2001-01-01", 720, { calendar: "360_day" });
    expect(resample(count(720), { time, to: "1Y" })).toMatchObject({ data: [179.5, 539.5], incomplete: [] });
    expect(resample(count(720), { time, to: "1Y", origin: "2001-07-01", incomplete: "drop" }).data).toEqual([359.5]);
  });

  it("passes over missing values, except in a sum, and takes times in any order", () => {
    const values = ["02T06", "01T00", "02T18", "01T12"].map((time) => parseTime(`2000-01-${time}`, "standard"));
    const options = { time: { values: Float64Array.from(values), calendar: "standard" }, to: "1D" } as const;
    const results = (["mean", "sum", "min"] as const).map(
      (statistic) => resample([NaN, 1, 5, 3], { ...options, statistic }).data,
    );
    expect(results).toEqual([
      [2, 5],
      [4, NaN],
      [1, 5],
    ]);
  });

  it("refuses a finer step, an unknown one, and data without dates", () => {
    const time = timeRange("2000-01-01", 3, { step: "1M" });
    expect(() => resample([1, 2, 3], { time, to: "1D" })).toThrow(failure("INVALID_OPTION", /step of 1 month/));
    expect(() => resample([1, 2, 3], { time, to: "0Y" })).toThrow(failure("INVALID_OPTION", /not a time step/));
    expect(() => resample([1, 2, 3], { to: "1Y" })).toThrow(failure("AXIS_NOT_FOUND"));
  });
});

it("fillGaps inserts dates and bridges short gaps, but not long ones or the ends", () => {
  const { data, time, filled } = fillGaps([NaN, 1, 4, 8], { time: onDays(0, 1, 4, 8), maxGap: 2 });
  expect([data, filled]).toEqual([[NaN, 1, 2, 3, 4, NaN, NaN, NaN, 8], 2]);
  expect(time).toEqual(onDays(...count(9)));
});
