import { createRandom, createTable } from "@climodes/core";
import { setThreads, startThreads } from "@climodes/linalg";
import { expectClose, failure } from "@climodes/testing";
import fc from "fast-check";
import { afterEach, describe, expect, it } from "vitest";
import { clusterModelFromDataset, kmeans, sortLabels } from "./index";

const squared = (a, b) => a.reduce((sum, value, j) => sum + (value - b[j]) ** 2, 0);
const nearestOf = (row, centres) =>
  centres.reduce((best, c, i) => (squared(row, c) < squared(row, centres[best]) ? i : best), 0);
const meanOf = (rows) => rows[0].map((_, j) => rows.reduce((sum, row) => sum + row[j], 0) / rows.length);

function cloud(rows, cols, seed) {
  const random = createRandom(seed);
  return Array.from({ length: rows }, () => Array.from({ length: cols }, () => random.normal()));
}

/** Lloyd's iteration as in the textbook, with no bounds. */
function plainLloyd(rows, centres) {
  for (let before = ""; ;) {
    const labels = rows.map((row) => nearestOf(row, centres));
    if (labels.join() === before) return centres;
    before = labels.join();
    centres = centres.map((_, c) => meanOf(rows.filter((_, i) => labels[i] === c)));
  }
}

afterEach(() => setThreads());

describe("kmeans", () => {
  it("finds two groups on a line, the larger first", () => {
    const result = kmeans([10, 0, 1, 11, 2], { k: 2, scale: "none" });
    expect(result.centroids).toEqual([[1], [10.5]]);
    expect([...result.labels]).toEqual([2, 1, 1, 2, 1]);
    expect(result).toMatchObject({ sizes: [3, 2], inertia: 2.5, rows: [2, 0] });
  });

  it.each([
    [300, 1, 3],
    [501, 5, 7],
    [2500, 3, 40],
  ])("ends where plain Lloyd ends, for %i × %i and k = %i", (rows, cols, k) => {
    const data = cloud(rows, cols, k);
    const init = data.slice(0, k);
    const byFirst = (centres) => centres.toSorted((a, b) => a[0] - b[0]).flat();
    expectClose(byFirst(kmeans(data, { init, scale: "none" }).centroids), byFirst(plainLloyd(data, init)), {
      absolute: 1e-12,
    });
  });

  it("returns labels that belong to its centres, even among ties", () => {
    const rows = fc.array(fc.tuple(fc.integer({ min: 0, max: 4 }), fc.integer({ min: 0, max: 4 })), {
      minLength: 1,
      maxLength: 60,
    });
    fc.assert(
      fc.property(rows, fc.nat(20), (data, wanted) => {
        const k = 1 + (wanted % new Set(data.map(String)).size);
        const { labels, centroids, sizes } = kmeans(data, { k, scale: "none", restarts: 2 });
        expect([...labels]).toEqual(data.map((row) => nearestOf(row, centroids) + 1));
        expect(sizes).toEqual(sizes.toSorted((a, b) => b - a));
        expect(sizes.at(-1)).toBeGreaterThan(0);
      }),
    );
  });

  it("treats 359° and 1° as neighbours", () => {
    const result = kmeans({ dp: [359, 1, 179, 181] }, { k: 2, directional: ["dp"], scale: "none" });
    expectClose(
      result.centroids.flat().sort((a, b) => a - b),
      [0, 180],
      { absolute: 1e-9 },
    );
  });

  it("does not scale up the rounding in the sine of 180°", () => {
    const result = kmeans({ dp: [0, 180, 360, -180] }, { k: 2, directional: ["dp"] });
    expect(result.scaledCentroids.map(([sine]) => sine)).toEqual([0, 0]);
    expect(result.inertia).toBe(0);
  });

  it("starts an emptied cluster again at the farthest row", () => {
    const result = kmeans([0, 1, 2, 10], { init: [[1], [1000]], scale: "none" });
    expect(result.centroids).toEqual([[1], [10]]);
  });

  it("skips rows with missing values, and keeps the input's numbering", () => {
    const result = kmeans({ a: [NaN, 0, 0, null, 9], b: [1, 1, 1, 1, 1] }, { k: 2 });
    expect([...result.labels]).toEqual([NaN, 1, 1, NaN, 2]);
    expect(result).toMatchObject({
      skipped: 2,
      rows: [1, 4],
      centroids: [
        [0, 1],
        [9, 1],
      ],
    });
    expect(result.warnings[0]).toMatch(/2 of 5 rows/);
  });

  it.each(["minmax", "standard"])("is not changed by a constant column under %s scaling", (scale) => {
    const data = cloud(100, 2, 3);
    const widened = kmeans(
      data.map((row) => [...row, 0.1]),
      { k: 4, scale },
    );
    expect(widened.labels).toEqual(kmeans(data, { k: 4, scale }).labels);
    expect(widened.centroids.map((row) => row[2])).toEqual([0.1, 0.1, 0.1, 0.1]);
  });

  it("weights variables by the given bounds", () => {
    const corners = { a: [0, 0, 1, 1], b: [0, 1, 0, 1] };
    expect(kmeans(corners, { k: 2, bounds: { a: [0, 100] } }).centroids.map(([a]) => a)).toEqual([0.5, 0.5]);
    expect(kmeans(corners, { k: 2, bounds: { b: [0, 100] } }).centroids.map(([, b]) => b)).toEqual([0.5, 0.5]);
  });

  it("meets a minimum size, or says that it cannot", () => {
    const data = [0, 0.1, 0.2, 0.3, 5, 5.1, 5.2, 5.3, 14];
    expect(kmeans(data, { k: 2 }).sizes).toEqual([8, 1]);
    expect(kmeans(data, { k: 2, minSize: 3 }).sizes).toEqual([5, 4]);
    expect(() => kmeans([0, 1, 2, 3, 1000], { k: 2, minSize: 2 })).toThrow(failure("NOT_CONVERGED", /smallest had 1/));
    expect(() => kmeans(data, { k: 2, minSize: 5 })).toThrow(failure("TOO_FEW_VALUES", /need 10 rows/));
  });

  it("gives the same result on any number of threads", async () => {
    const data = cloud(3000, 4, 9);
    setThreads(1);
    const alone = kmeans(data, { k: 20, restarts: 8, seed: 5 });
    setThreads(3);
    await startThreads();
    const together = kmeans(data, { k: 20, restarts: 8, seed: 5 });
    expect([together.centroids, together.labels]).toEqual([alone.centroids, alone.labels]);
    expect(kmeans(data, { k: 20, restarts: 8, seed: 6 }).centroids).not.toEqual(alone.centroids);
  });

  it("predicts with the scaling of the fit, also after storing", () => {
    const fitted = kmeans({ hs: [0, 0, 10, 10, 10], dp: [350, 10, 170, 190, 180] }, { k: 2, directional: ["dp"] });
    for (const model of [fitted, clusterModelFromDataset(fitted.toDataset())]) {
      expect([...model.predict({ dp: [5, 175, NaN], note: ["a", "b", "c"], hs: [1, 9, 1] }).labels]).toEqual([
        2,
        1,
        NaN,
      ]);
      expect([...model.predict([[9, 175]]).labels]).toEqual([1]);
      expect(
        model.nearestRows([
          [1, 0],
          [NaN, 0],
          [8, 180],
        ]),
      ).toEqual([2, 0]);
      expectClose(model.transform([[5, 0]])[0], [0.5, 0.5, (1 + 1) / (1 + Math.cos(Math.PI / 18))], {
        absolute: 1e-12,
      });
      expect(model.centroids).toEqual(fitted.centroids);
    }
  });

  it("names what is wrong with its input", () => {
    const table = createTable({ hs: [1, 2], site: ["north", "south"] });
    expect(() => kmeans(Array(10).fill([1, 2]), { k: 3 })).toThrow(failure("TOO_FEW_VALUES", /one distinct row/));
    expect(() => kmeans(table, { k: 2 })).toThrow(failure("INVALID_DATA", /site holds text/));
    expect(() => kmeans(table, { k: 2, var: ["hs"], bounds: { hs: [8, 0] } })).toThrow(
      failure("INVALID_OPTION", /reversed/),
    );
    expect(() => kmeans(table, { k: 2, var: ["hs"], directional: ["dp"] })).toThrow(
      failure("VARIABLE_NOT_FOUND", /dp/),
    );
    expect(() => kmeans([1, Infinity], { k: 2 })).toThrow(failure("NOT_FINITE", /row 1/));
    expect(() => kmeans({ a: [1, 2], b: [NaN, NaN] }, { k: 1 })).toThrow(failure("NO_VALID_DATA", /\(b\)/));
    expect(() => kmeans([], { k: 1 })).toThrow(failure("NO_VALID_DATA"));
    expect(() => kmeans([1, 2], { k: 2 }).predict([[1, 2, 3]])).toThrow(failure("SHAPE_MISMATCH"));
  });
});

it("sortLabels ranks labels by frequency", () => {
  expect([...sortLabels([7, 0, 0, NaN, 3, 0, 3])]).toEqual([3, 1, 1, NaN, 2, 1, 2]);
});
