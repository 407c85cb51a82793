import { createField, createRandom, select, take, transposeField } from "@climodes/core";
import { timeRange } from "@climodes/filters";
import { setThreads, startThreads } from "@climodes/linalg";
import { describeWithData, expectClose, failure, readReference } from "@climodes/testing";
import { afterEach, describe, expect, it } from "vitest";
import {
  classifiability,
  classifiabilityByK,
  partitionAgreement,
  weatherTypes,
  weatherTypesFromDataset,
} from "../index";
import { drawRedNoise, fitRedNoise } from "./red-noise";

const PATTERNS = [
  [6, 0, 0, -3, 0, 1],
  [0, 6, -2, 0, 0, 0],
  [-4, -4, 0, 0, 5, 0],
];
const CYCLE = [0, 0, 0, 0, 0, 1, 1, 1, 2, 2];

/** Three patterns in a fixed cycle, half, three tenths and a fifth of the time, under weak noise. */
function planted(days = 400, seed = 1) {
  const random = createRandom(seed);
  const truth = Array.from({ length: days }, (_, day) => CYCLE[day % 10]);
  const data = truth.flatMap((type) => PATTERNS[type].map((value) => 1000 + value + 0.5 * random.normal()));
  const coords = { time: timeRange("2001-01-01", days), lat: [40, 60], lon: [0, 10, 20] };
  return {
    truth: truth.map((type) => type + 1),
    field: createField({ name: "slp", dims: ["time", "lat", "lon"], coords, data, attrs: { units: "hPa" } }),
  };
}

const quick = { k: 3, restarts: 10, surrogates: 0 };

afterEach(() => setThreads());

describe("classifiability", () => {
  const [p, q] = [
    [
      [1, 0],
      [0, 1],
    ],
    [
      [1, 0],
      [3, 4],
    ],
  ];

  it("takes the worst of the best matches, in one direction", () => {
    expect(
      partitionAgreement(p, [
        [1, 0],
        [2, 0],
      ]),
    ).toBe(1);
    expect(
      partitionAgreement(
        [
          [1, 0],
          [2, 0],
        ],
        p,
      ),
    ).toBe(0);
    expectClose(partitionAgreement(p, q), 0.8, { absolute: 1e-15 });
  });

  it("averages over the ordered pairs, and finds the partition that agrees best", () => {
    const { index, best } = classifiability([q, p, p.toReversed()]);
    expectClose(index, (4 * 0.8 + 2) / 6, { absolute: 1e-15 });
    expect(best).toBe(1);
  });

  it("finds Gaussian red noise significant no more often than chance allows", () => {
    const steps = Float64Array.from({ length: 150 }, (_, i) => i);
    const process = { means: [0, 0, 0], deviations: [1.2, 1, 0.9], lagOne: [0.6, 0.5, 0.5] };
    const pValues = Array.from({ length: 30 }, (_, seed) => {
      const noise = drawRedNoise(process, steps, createRandom(seed));
      return classifiabilityByK(noise, { k: 4, restarts: 8, surrogates: 9, seed })[0].noise.pValue;
    });
    // Uniform on 0.1, 0.2, … 1: the mean of 30 is 0.55, with a standard error of 0.052.
    expectClose(pValues.reduce((a, b) => a + b) / 30, 0.55, { absolute: 0.16 });
  });

  it("fits red noise within seasons, and never across them", () => {
    const steps = Float64Array.from({ length: 40_000 }, (_, i) => i + 1000 * Math.floor(i / 2));
    const fitted = fitRedNoise(
      drawRedNoise({ means: [5], deviations: [2], lagOne: [0.8] }, steps, createRandom()),
      steps,
    );
    expectClose([...fitted.means, ...fitted.deviations, ...fitted.lagOne], [5, 2, 0.8], { relative: 0.015 });
  });
});

describeWithData("against PyWR", () => {
  it("gives the same agreement", () => {
    const { p, q, cosine, pearson } = readReference("clustering.json").classifiability;
    expectClose([partitionAgreement(p, q), partitionAgreement(p, q, { similarity: "pearson" })], [cosine, pearson], {
      relative: 1e-9,
    });
  });
});

describe("weatherTypes", () => {
  const { field, truth } = planted();

  it("recovers planted types, by falling frequency, with maps in the data's units", () => {
    const types = weatherTypes(field, quick);
    expect([...types.labels]).toEqual(truth);
    expect(types).toMatchObject({ frequencies: [0.5, 0.3, 0.2], modes: 2 });
    const mean = (cell) => 0.5 * PATTERNS[0][cell] + 0.3 * PATTERNS[1][cell] + 0.2 * PATTERNS[2][cell];
    expectClose(
      types.maps[0].data,
      PATTERNS.flatMap((map) => map.map((value, cell) => value - mean(cell))),
      { absolute: 0.2 },
    );
    expect(types.maps[0]).toMatchObject({ dims: ["type", "lat", "lon"], attrs: { units: "hPa" } });
  });

  it("chooses the planted k from a range, the same on any number of threads", async () => {
    const options = { k: [3, 5], restarts: 12, surrogates: 9 };
    setThreads(1);
    const alone = weatherTypes(field, options);
    setThreads(3);
    await startThreads();
    expect(weatherTypes(field, options).byK).toEqual(alone.byK);
    expect(alone).toMatchObject({ k: 3, noise: { pValue: 0.1 } });
  });

  it("keeps labels beside their times where steps are missing", () => {
    const gappy = { ...field, data: field.data.slice().fill(NaN, 6, 18) };
    const expected = truth.with(1, NaN).with(2, NaN);
    const types = weatherTypes(gappy, quick);
    expect([...types.labels]).toEqual(expected);
    expect([...types.predict(gappy).labels]).toEqual(expected);
    expect(types.warnings.join()).toMatch(/2 /);
  });

  it.each([{}, { anomalies: true, detrend: true }, { runningMean: 3, months: [1, 2, 3] }])(
    "labels its own data alike after storing, with %o",
    (options) => {
      const types = weatherTypes(field, { ...quick, ...options, surrogates: 2 });
      const stored = weatherTypesFromDataset(types.toDataset());
      expect(stored.predict(transposeField(field, ["lon", "time", "lat"]), options).labels).toEqual(types.labels);
      expect(stored).toMatchObject({ centroids: types.centroids, noise: types.noise, time: types.time });
    },
  );

  it("labels new data and single maps about the mean of the fit, and warns outside the season", () => {
    const types = weatherTypes(field, { ...quick, months: [1, 2, 3, 4] });
    const other = planted(200, 2);
    expect([...types.predict(other.field).labels]).toEqual(other.truth);
    expect(types.predict(other.field).warnings.join()).toMatch(/80 time steps lie outside/);
    expect([...types.predict(select(other.field, { time: ["2001-01-09", "2001-01-09"] })).labels]).toEqual([3]);
    const map = createField({
      dims: ["lat", "lon"],
      coords: { lat: [40, 60], lon: [0, 10, 20] },
      data: PATTERNS[1].map((value) => 1000 + value),
    });
    expect([...types.predict(map).labels]).toEqual([2]);
  });

  it("joins variables on different grids whatever their units, and takes plain rows", () => {
    const half = take(planted(400, 3).field, new Map([["lon", [0, 1]]]));
    const second = (factor) => ({ ...half, name: "z", data: half.data.map((value) => factor * value) });
    const [small, large] = [1, 1e6].map((factor) => weatherTypes([field, second(factor)], quick));
    expectClose(large.centroids.flat(), small.centroids.flat(), { absolute: 1e-8 });
    expect(weatherTypesFromDataset(small.toDataset()).maps.map(({ shape }) => shape)).toEqual([
      [3, 2, 3],
      [3, 2, 2],
    ]);
    const rows = truth.map((_, day) => Array.from(field.data.subarray(6 * day, 6 * day + 6)));
    expect([...weatherTypes(rows, quick).predict(rows).labels]).toEqual(truth);
  });

  it("refuses a k that it cannot give", () => {
    expect(() => weatherTypes(field, { k: [5, 2] })).toThrow(failure("INVALID_OPTION", /reversed/));
    expect(() => weatherTypes(field, { k: 1 })).toThrow(failure("INVALID_OPTION", /at least 2/));
    expect(() => weatherTypes(planted(10).field, { k: 11 })).toThrow(
      failure("TOO_FEW_VALUES", /10 distinct time steps/),
    );
  });
});
