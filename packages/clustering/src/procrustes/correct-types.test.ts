import { createField } from "@climodes/core";
import { expectClose, failure } from "@climodes/testing";
import { describe, expect, it } from "vitest";
import { correctTypes } from "../index";

/** Bilinear in latitude and longitude, so that interpolation is exact. */
const SHAPES = [(y, x) => y - 45 + 0.01 * x * y, (y, x) => (y - 45) * (x - 5) * 0.1, (y, x) => x - 0.3 * y];
const [LAT, LON] = [
  [35, 42, 50, 55],
  [-15, -5, 0, 5, 12, 25],
];

function maps(shapes, lat = LAT, lon = LON) {
  const data = shapes.flatMap((shape) => lat.flatMap((y) => lon.map((x) => shape(y, x > 180 ? x - 360 : x))));
  return createField({
    dims: ["regime", "lat", "lon"],
    shape: [shapes.length, lat.length, lon.length],
    coords: { lat, lon },
    data,
  });
}

describe("correctTypes", () => {
  const reference = maps(SHAPES, [60, 45, 30], [340, 350, 0, 10, 20, 30]);

  it("pairs shuffled types across grids, and undoes a wrong amplitude and offset", () => {
    const model = maps([2, 0, 1].map((type) => (y, x) => 0.5 * SHAPES[type](y, x) + 3));
    const { types, corrected, translation, warnings } = correctTypes(model, reference);
    expect(types.map((pair) => pair.model)).toEqual([2, 3, 1]);
    for (const pair of types)
      expectClose([pair.correlation, pair.scale, pair.disparity, pair.correctedRmse], [1, 2, 0, 0], { absolute: 1e-9 });
    expectClose(corrected.data, maps(SHAPES).data, { absolute: 1e-9 });
    // Of the many rotations that fit a wide map, it takes the identity.
    expectClose(
      translation.data,
      translation.data.map(() => -6),
      { absolute: 1e-7 },
    );
    expect(warnings).toEqual([]);
  });

  it("gives parts that add up to the corrected map", () => {
    const model = maps(SHAPES.map((shape) => (y, x) => shape(y, x) + 3 * Math.sin(x * y)));
    const { types, corrected, rotated, translation } = correctTypes(model, reference);
    const sum = rotated.data.map((value, at) => types[Math.floor(at / 24)].scale * value + translation.data[at]);
    expectClose(sum, corrected.data, { absolute: 1e-10 });
    for (const pair of types) expectClose(pair.standardisedDisparity, pair.disparity, { absolute: 1e-12 });
  });

  it("keeps to the shared region and the best pairs, and says so", () => {
    const { types, corrected, warnings } = correctTypes(maps([SHAPES[2], SHAPES[0]], [...LAT, 70]), reference);
    expect(types.map((pair) => [pair.reference, pair.model])).toEqual([
      [1, 2],
      [3, 1],
    ]);
    expect(corrected.shape).toEqual([2, 4, 6]);
    expect(warnings.join()).toMatch(/6 of the model's cells.*only the 2 best pairs/);
    expect(() => correctTypes(maps(SHAPES, [-50, -40]), reference)).toThrow(failure("GRID_MISMATCH"));
  });
});
