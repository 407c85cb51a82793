import { createField, getField, take, transposeField } from "@climodes/core";
import { setThreads, startThreads } from "@climodes/linalg";
import { expectClose, failure } from "@climodes/testing";
import { expect, onTestFinished, test } from "vitest";
import { fitExtremes, fitExtremesGrid, gev, gpd, gridReturnPeriods, returnLevels } from "../index";

const [STEPS, CELLS] = [480, 40];
const time = {
  calendar: "360_day" as const,
  values: Float64Array.from({ length: STEPS }, (_, month) => month * 30 * 86400),
};
const series = Array.from({ length: CELLS }, (_, seed) => gpd({ location: seed, shape: 0.05 }).random(STEPS, { seed }));
series[1].fill(NaN);
series[2].fill(NaN, 36);
series[3].fill(7);
series[4] = gev({ shape: -2 }).random(STEPS);
series[5].fill(NaN, 100, 130);
const coords = { lat: [0, 1, 2, 3, 4], lon: [0, 1, 2, 3, 4, 5, 6, 7], time };
const field = createField({
  name: "hs",
  dims: ["lat", "lon", "time"],
  coords,
  data: series.flatMap((values) => Array.from(values)),
});

test("every cell gets the fit of its own series, and failed cells are flagged", () => {
  const { maps, cells, warnings } = fitExtremesGrid(field, { periods: [10, 50] });
  const map = (name: string) => getField(maps, name).data;
  expect(Array.from(map("status").subarray(0, 6))).toEqual([0, 2, 3, 4, 5, 1]);
  expect(cells).toMatchObject({ no_data: 1, too_few_values: 1, unusable_values: 1, no_maximum: 1 });
  expect(warnings.join()).toMatch(/1 of 40 cells have a fit that failed.*lat 0, lon 4/);
  expectClose(map("return_level").subarray(1, 5), [NaN, NaN, NaN, NaN], {});
  for (const cell of [0, 5, 39]) {
    const fit = fitExtremes({ values: series[cell], time });
    const [{ level, upper }] = returnLevels(fit, { periods: [50], interval: "delta" }).levels;
    expect([
      map("shape")[cell],
      map("n")[cell],
      map("return_level")[CELLS + cell],
      map("return_level_upper")[CELLS + cell],
    ]).toEqual([fit.parameters.shape, fit.n, level, upper]);
  }
});

test("the result does not depend on the threads or the order of dimensions", async () => {
  const options = { thresholdQuantile: 0.8, periods: [20], interval: "profile" } as const;
  onTestFinished(() => void setThreads());
  setThreads(1);
  const alone = fitExtremesGrid(field, options);
  setThreads(3);
  await startThreads();
  expect(fitExtremesGrid(transposeField(field, ["time", "lat", "lon"]), options)).toEqual(alone);
});

test("the maps give return periods on their own grid alone", () => {
  const { maps } = fitExtremesGrid(field, { periods: [25] });
  const levels = createField({
    dims: ["lat", "lon"],
    coords: { lat: coords.lat, lon: coords.lon },
    data: getField(maps, "return_level").data,
  });
  expectClose(gridReturnPeriods(maps, levels).data.subarray(0, 2), [25, NaN], { relative: 1e-10 });
  expect(() => gridReturnPeriods(maps, take(field, new Map([["lat", [4, 3, 2, 1, 0]]])))).toThrow(
    failure("GRID_MISMATCH", /from 4 to 0/),
  );
});

test("a grid on which nothing can be fitted, or a bad option, is an error", () => {
  expect(() => fitExtremesGrid(field, { threshold: 1e6 })).toThrow(failure("NO_VALID_DATA", /No value exceeds/));
  expect(() => fitExtremesGrid(field, { periods: [0.5] })).toThrow(failure("INVALID_OPTION", /no level/));
});
