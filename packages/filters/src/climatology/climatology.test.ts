import { createField, dateOf, select, transposeField, type TimeAxis } from "@climodes/core";
import { expectClose, failure } from "@climodes/testing";
import { expect, it } from "vitest";
import { addClimatology, anomalies, climatologyFromField, climatologyToField, fitClimatology } from "../index";
import { subtractClimatology, timeRange } from "../index";

function cycle(time: TimeAxis, year: number) {
  const phases = Array.from(time.values, (each) => (2 * Math.PI * each) / 86400 / year);
  return phases.map((phase) => 280 + 10 * Math.cos(phase) - 3 * Math.sin(4 * phase));
}

function onGrid(time: TimeAxis, series: number[], lat = [10, 20]) {
  const data = series.flatMap((value) => [1, 2, 3, 4].map((factor) => factor * value));
  return createField({ name: "t", dims: ["time", "lat", "lon"], coords: { time, lat, lon: [0, 5] }, data });
}

it("finds the harmonics despite gaps, and applies them on another calendar", () => {
  const time = timeRange("1990-03-01", 900);
  const gappy = cycle(time, 365.2425).map((value, t) => (t % 3 ? value : NaN));
  const climatology = fitClimatology(gappy, { time });
  expectClose(climatology.values.data, [280, 10, 0, 0, 0, 0, 0, 0, -3], { absolute: 1e-9 });
  const model = timeRange("2050-01-01", 400, { calendar: "360_day" });
  expectClose(subtractClimatology(cycle(model, 360), climatology, { time: model }), Array(400).fill(0), {
    absolute: 1e-9,
  });
});

it("fits a single season, and refuses to apply it to another", () => {
  const time = timeRange("1990-01-01", 3000);
  const field = onGrid(time, cycle(time, 365.2425));
  const winter = select(field, { months: [12, 1, 2] });
  expectClose(
    anomalies(winter).data,
    winter.data.map(() => 0),
    { absolute: 1e-7 },
  );
  expect(() => subtractClimatology(field, fitClimatology(winter))).toThrow(failure("EMPTY_SELECTION", /1990-03-01/));
});

it("takes monthly means of monthly data over the chosen years, and the mean of yearly data", () => {
  const time = timeRange("2000-01-16", 36, { step: "1M" });
  const series = Array.from({ length: 36 }, (_, t) => (t % 12) + 100 * Math.floor(t / 12));
  const expected = series.map((_, t) => 100 * Math.floor(t / 12) - 50);
  expect(anomalies(series, { time, period: ["2000", "2001"] })).toEqual(expected);
  expect(anomalies([1, 2, 6], { time: timeRange("2000-01-01", 3, { step: "1Y" }) })).toEqual([-2, -1, 3]);
  expect(() => anomalies(series, { time, period: ["1950", "1960"] })).toThrow(failure("EMPTY_SELECTION"));
});

it("matches daily means by date, and gives 29 February the 28th's where it had none", () => {
  const label = ({ values, calendar }: TimeAxis) =>
    Array.from(values, (each) => dateOf(each, calendar)).map(({ month, day }) => 100 * month + day);
  const [fitted, leap] = [timeRange("2001-01-01", 730, { calendar: "noleap" }), timeRange("2004-02-27", 5)];
  const climatology = fitClimatology(label(fitted), { time: fitted, kind: "daily" });
  expect(subtractClimatology(label(leap), climatology, { time: leap })).toEqual([0, 0, 1, 0, 0]);
});

it("survives as a Field, fits data in any order of dimensions, and refuses another grid", () => {
  const time = timeRange("2000-01-01", 500);
  const field = onGrid(time, cycle(time, 300));
  const stored = climatologyFromField(climatologyToField(fitClimatology(field), "normal"));
  const turned = transposeField(field, ["lon", "lat", "time"]);
  const departures = subtractClimatology(turned, stored);
  expectClose(departures.data, transposeField(anomalies(field), turned.dims).data, { absolute: 1e-11 });
  expectClose(addClimatology(departures, stored).data, turned.data, { absolute: 1e-11 });
  expect(() => subtractClimatology(onGrid(time, cycle(time, 300), [20, 10]), stored)).toThrow(failure("GRID_MISMATCH"));
  expect(() => climatologyFromField(field)).toThrow(failure("MODEL_INVALID"));
});
