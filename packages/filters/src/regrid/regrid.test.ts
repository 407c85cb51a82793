import { createField, createRandom, type Field } from "@climodes/core";
import { expectClose, failure } from "@climodes/testing";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { regrid } from "../index";

type Surface = (lat: number, lon: number) => number;
const rad = Math.PI / 180;
const steps = (from: number, step: number, length: number) => Array.from({ length }, (_, i) => from + i * step);
const smooth: Surface = (lat, lon) => Math.sin(lat * rad) + Math.cos(lat * rad) * Math.sin(lon * rad);

function regular(lat: number[], lon: number[], surface: Surface): Field {
  return createField({
    dims: ["lat", "lon"],
    coords: { lat, lon },
    data: lat.flatMap((y) => lon.map((x) => surface(y, x))),
  });
}

function scattered(shape: number[], points: number[][], surface: Surface): Field {
  const dims = shape.length === 1 ? ["cell"] : ["y", "x"];
  const [lat, lon] = [0, 1].map((axis) => ({
    dims,
    values: Float64Array.from(points, (point) => point[axis]),
    attrs: {},
  }));
  return createField({ dims, shape, coords: { lat, lon }, data: points.map(([y, x]) => surface(y, x)) });
}

const expected = ({ coords }: Field, surface: Surface) =>
  regular([...coords.lat.values], [...coords.lon.values], surface).data;

describe("bilinear regridding", () => {
  it("is exact for a bilinear surface, across the seam and on falling latitudes, and never extrapolates", () => {
    const surface: Surface = (lat, lon) => 1 + lat - 2 * lon + lat * lon;
    const field = regular([60, 50, 35], [340, 350, 0, 10], (lat, lon) => surface(lat, lon > 180 ? lon - 360 : lon));
    const result = regrid(field, { lat: [36, 60, 61], lon: [-21, -20, -3, 10, 11, 180] });
    expectClose(
      result.data,
      expected(result, (y, x) => (y > 60 || x < -20 || x > 10 ? NaN : surface(y, x))),
      { absolute: 1e-11 },
    );
    expect(() => regrid(field, { lat: [61], lon: [0] })).toThrow(failure("GRID_MISMATCH", /no cell/));
    expect(() => regrid(field, { lat: [60, 61], lon: [0], outside: "error" })).toThrow(
      failure("GRID_MISMATCH", /latitude 61/),
    );
    expect(() => regrid(field, { step: 0 })).toThrow(failure("INVALID_OPTION"));
  });

  it("wraps round the globe, and keeps the convention when given a step", () => {
    const field = regular([0], [-135, -45, 45, 135], (_, lon) => lon);
    expect([...regrid(field, { lat: [0], lon: [157.5, 202.5] }).data]).toEqual([67.5, -67.5]);
    expect([...regrid(field, { step: 90 }).coords.lon.values]).toEqual([-180, -90, 0, 90]);
    expect([...regrid(field, { lat: [0], lon: [170, 190], method: "nearest" }).data]).toEqual([135, -135]);
    expect(regrid(field, { like: field }).data).toBe(field.data);
  });

  it("leaves missing neighbours out while they weigh no more than half", () => {
    const field = regular([0, 1], [0, 1], (lat, lon) => (lat + lon === 2 ? NaN : 3 * lon));
    expectClose(
      regrid(field, { lat: [0, 0.5, 0.9], lon: [0.5, 0.9] }).data,
      [1.5, 2.7, 1, 1.35 / 0.55, 0.15 / 0.55, NaN],
      { absolute: 1e-14 },
    );
  });
});

it("conservative regridding keeps the global mean", () => {
  const mean = ({ data, shape: [rows, columns] }: Field) =>
    Array.from(data).reduce((sum, value, i) => {
      const south = -90 + (180 / rows) * Math.floor(i / columns);
      return sum + (value * (Math.sin((south + 180 / rows) * rad) - Math.sin(south * rad))) / (2 * columns);
    }, 0);
  const grid = (rows: number, west: number) => ({
    lat: steps(-90 + 90 / rows, 180 / rows, rows),
    lon: steps(west, 180 / rows, 2 * rows),
  });
  const size = fc.integer({ min: 2, max: 14 });
  fc.assert(
    fc.property(size, size, fc.integer({ min: -180, max: 0 }), (from, to, west) => {
      const field = regular(grid(from, 0).lat, grid(from, 0).lon, createRandom(from).normal);
      expectClose(mean(regrid(field, { ...grid(to, west), method: "conservative" })), mean(field), { absolute: 1e-13 });
    }),
    { numRuns: 30 },
  );
});

describe.each(["bilinear", "conservative"] as const)("%s regridding", (method) => {
  it("takes a reduced grid", () => {
    const points = steps(89, -2, 90).flatMap((lat) => {
      const count = 20 + Math.round(160 * Math.cos(lat * rad));
      return steps(0, 360 / count, count).map((lon) => [lat, lon]);
    });
    const result = regrid(scattered([points.length], points, smooth), { step: 10, method });
    expect(result.shape).toEqual([17, 36]);
    const cellMean: Surface = (lat, lon) => {
      const [y, half] = [lat * rad, 5 * rad];
      const meanCos = (half + (Math.cos(2 * y) * Math.sin(2 * half)) / 2) / (2 * Math.cos(y) * Math.sin(half));
      return Math.sin(y) * Math.cos(half) + (meanCos * Math.sin(lon * rad) * Math.sin(half)) / half;
    };
    // Conservative regridding takes each old cell as uniform, and these are up to 11° wide.
    if (method === "conservative") expectClose(result.data, expected(result, cellMean), { absolute: 4e-3 });
    else expectClose(result.data, expected(result, smooth), { absolute: 1e-3 });
  });

  it("takes a polar projection, pole included, and stops at its edge", () => {
    const points = steps(-20, 1, 41).flatMap((y) =>
      steps(-20.3, 1, 41).map((x) => [90 - Math.hypot(x, y), Math.atan2(y, x) / rad]),
    );
    const result = regrid(scattered([41, 41], points, smooth), {
      lat: steps(50, 2, 21),
      lon: steps(0, 10, 36),
      method,
    });
    expect(result.data.subarray(0, 4 * 36).every(Number.isNaN)).toBe(true);
    // A cell's area mean differs from the value at its centre, most of all in the wedges at the pole.
    const [from, absolute] = [11 * 36, method === "bilinear" ? 2e-4 : 0.02];
    expectClose(result.data.subarray(from), expected(result, smooth).subarray(from), { absolute });
  });

  it("closes the seam of a global curvilinear grid", () => {
    const points = steps(-40, 2, 41).flatMap((y) =>
      steps(73, 2, 180).map((x) => [y + 3 * Math.sin(x * rad), (x + y / 5) % 360]),
    );
    const result = regrid(scattered([41, 180], points, smooth), {
      lat: steps(-30, 6, 11),
      lon: steps(0, 4, 90),
      method,
    });
    expectClose(result.data, expected(result, smooth), { absolute: method === "bilinear" ? 5e-4 : 6e-3 });
    expect(regrid(scattered([41, 180], points, smooth), { step: 5, method }).shape[1]).toBe(72);
  });
});

it("refuses points that form no grid", () => {
  expect(() =>
    regrid(
      scattered(
        [3],
        [
          [0, 0],
          [1, 5],
          [7, 2],
        ],
        smooth,
      ),
      { step: 1 },
    ),
  ).toThrow(failure("GRID_MISMATCH", /scattered/));
});
