import { createRandom } from "@climodes/core";
import { expectClose, failure } from "@climodes/testing";
import { describe, expect, it } from "vitest";
import { clusterModelFromDataset, labelProbabilities, som } from "../index";
import { areNeighbours, nodePositions } from "./lattice";

const random = createRandom(2);
const square = Array.from({ length: 600 }, () => [random.uniform(), random.uniform()]);
const line = Array.from({ length: 200 }, (_, i) => i);

describe("som", () => {
  it.each(["batch", "online"])("orders a 1 × n map along a line, trained %s from a random start", (training) => {
    const map = som(line, { grid: [1, 6], training, start: "random" });
    const values = map.centroids.flat();
    expect(values[0] < values[5] ? values : values.toReversed()).toEqual(values.toSorted((a, b) => a - b));
    expect(map.topographicError).toBe(0);
    expect(map.sizes.reduce((a, b) => a + b)).toBe(200);
  });

  it("reaches the fixed point of the batch rule", () => {
    // Two nodes a step apart pull on one another by h = exp(−1/2σ²), with σ = 0.5 at the end.
    const h = Math.exp(-2);
    const reach = (1 - h) / (1 + h);
    const map = som([-1, 1], { grid: [1, 2] });
    expectClose(map.centroids.flat(), [-reach, reach], { absolute: 1e-12 });
    expectClose(map.uMatrix, [2 * reach, 2 * reach], { absolute: 1e-12 });
    expectClose(map.quantisationError, 1 - reach, { absolute: 1e-12 });
  });

  const variants = ["batch", "online"].flatMap((training) =>
    [
      { topology: "hexagonal" },
      ...["gaussian", "mexican-hat", "bubble", "triangle"].map((neighbourhood) => ({ neighbourhood })),
      ...["manhattan", "chebyshev"].map((distance) => ({ distance })),
      ...["asymptotic", "inverse"].map((decay) => ({ decay })),
    ].map((variant) => ({ training, ...variant })),
  );
  it.each(variants)("unfolds over a square with %o", (options) => {
    const map = som(square, { grid: [4, 4], scale: "none", ...options });
    // Sixteen equal cells leave a mean distance of 0.3826 / 4 = 0.096; one node in the middle leaves 0.38.
    expect(map.quantisationError).toBeLessThan(0.16);
    expect(map.topographicError).toBeLessThan(0.15);
  });

  const measures = {
    euclidean: (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]),
    manhattan: (a, b) => Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]),
    chebyshev: (a, b) => Math.max(Math.abs(a[0] - b[0]), Math.abs(a[1] - b[1])),
    cosine: (a, b) => 1 - (a[0] * b[0] + a[1] * b[1]) / Math.hypot(...a) / Math.hypot(...b),
  };
  it.each(Object.keys(measures))("labels rows by the %s distance, also after storing", (distance) => {
    const map = som(square, {
      grid: [3, 4],
      distance,
      training: "online",
      start: "random",
      iterations: 60,
      sigma: 0.5,
    });
    const ranked = map.transform(square).map((row) =>
      map.scaledCentroids
        .map((node, i) => [measures[distance](row, node), i])
        .sort((a, b) => a[0] - b[0])
        .map(([, i]) => i),
    );
    expect([...clusterModelFromDataset(map.toDataset()).predict(square).labels]).toEqual(ranked.map(([i]) => i + 1));
    const apart = ranked.filter(([a, b]) => Math.abs((a % 4) - (b % 4)) > 1 || Math.abs((a >> 2) - (b >> 2)) > 1);
    expect(map.topographicError).toBe(apart.length / 600);
  });

  it.each([
    ["rectangular", 8],
    ["hexagonal", 6],
  ])("gives an inner node of a %s lattice %i neighbours", (topology, count) => {
    const positions = nodePositions({ rows: 3, columns: 3, topology });
    expect([...positions.x.keys()].filter((node) => areNeighbours(positions, 4, node))).toHaveLength(count);
  });

  it("takes its grid from k, and copes with one node and a constant column", () => {
    expect(som(square, { k: 12 }).lattice).toMatchObject({ rows: 3, columns: 4 });
    expect(som({ a: [1, 3], b: [5, 5] }, { k: 1 })).toMatchObject({
      centroids: [[2, 5]],
      uMatrix: [0],
      topographicError: 0,
    });
    expect(() => som(square, { k: 5, grid: [2, 2] })).toThrow(failure("INVALID_OPTION", /4 nodes/));
    expect(() => som([1, 2], { grid: [2, 2] })).toThrow(failure("TOO_FEW_VALUES"));
  });
});

it("labelProbabilities shares each node's rows among the classes", () => {
  const assignment = { labels: Float64Array.of(1, 1, 1, 1, 2, NaN, 2), sizes: [4, 2, 0] };
  expect(labelProbabilities(assignment, ["swell", "sea", "swell", "swell", "sea", "calm", ""])).toEqual({
    classes: ["sea", "swell"],
    probabilities: [
      [0.25, 0.75],
      [1, 0],
      [NaN, NaN],
    ],
  });
});
