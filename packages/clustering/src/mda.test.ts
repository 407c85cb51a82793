import { createRandom } from "@climodes/core";
import { failure } from "@climodes/testing";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { mda } from "./index";

/** The definition, row by row. */
function plainMda(rows, k) {
  const firstLargest = (values) => values.indexOf(values.reduce((a, b) => Math.max(a, b)));
  const picks = [firstLargest(rows.map((row) => row.reduce((a, b) => a + b)))];
  let nearest = rows.map(() => Infinity);
  while (picks.length < k) {
    const pick = rows[picks.at(-1)];
    nearest = rows.map((row, i) =>
      Math.min(
        nearest[i],
        row.reduce((sum, x, j) => sum + (x - pick[j]) * (x - pick[j]), 0),
      ),
    );
    picks.push(firstLargest(nearest));
  }
  return picks;
}

describe("mda", () => {
  it("starts at the largest sum, or at the given row", () => {
    expect(mda([3, 0, 10, 6, 5], { k: 3 })).toMatchObject({
      rows: [2, 1, 4],
      centroids: [[10], [0], [5]],
      sizes: [1, 1, 3],
    });
    expect(mda([NaN, 3, 0, 10, 6], { k: 2, firstRow: 4 }).rows).toEqual([4, 2]);
  });

  it("gives ties to the first row, and picks no row twice", () => {
    const rows = fc.array(fc.array(fc.integer({ min: -3, max: 3 }), { minLength: 3, maxLength: 3 }), {
      minLength: 1,
      maxLength: 300,
      size: "max",
    });
    fc.assert(
      fc.property(rows, (data) => {
        const k = new Set(data.map(String)).size;
        const result = mda(data, { k, scale: "none" });
        expect(result.rows).toEqual(plainMda(data, k));
        expect(result.inertia).toBe(0);
      }),
      { numRuns: 25 },
    );
  });

  it.each([1, 4, 7])("skips no block that matters, with %i columns", (cols) => {
    const random = createRandom(cols);
    const data = Array.from({ length: 20_011 }, () =>
      Array.from({ length: cols }, () => Math.round(100 * random.normal()) / 10),
    );
    const result = mda(data, { k: 30, scale: "none" });
    expect(result.rows).toEqual(plainMda(data, 30));
    expect(result.labels.join()).toBe(result.predict(data).labels.join());
  });

  it("returns the picked rows exactly, with directions in 0..360", () => {
    const { centroids } = mda({ hs: [0.1, 7.3], dp: [-10, 123.4] }, { k: 2, directional: ["dp"], firstRow: 0 });
    expect(centroids).toEqual([
      [0.1, 350],
      [7.3, 123.4],
    ]);
  });

  it("refuses what it cannot pick, and stops when cancelled", () => {
    expect(() => mda([1, 1, 2], { k: 3 })).toThrow(failure("TOO_FEW_VALUES", /2 distinct rows/));
    expect(() => mda([NaN, 1, 2], { k: 2, firstRow: 0 })).toThrow(failure("MISSING_VALUES"));
    expect(() => mda([1, 2], { k: 2, signal: AbortSignal.abort() })).toThrow(failure("CANCELLED"));
  });
});
