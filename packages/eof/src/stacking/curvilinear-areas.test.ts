import { createField } from "@climodes/core";
import { expectClose } from "@climodes/testing";
import { expect, it } from "vitest";
import { weightsOn } from "./weights";

const [ROWS, COLUMNS, RADIANS] = [41, 30, Math.PI / 180];
const rowLatitudes = Array.from({ length: ROWS * COLUMNS }, (_, i) => (20 + Math.floor(i / COLUMNS)) * RADIANS);

/** A 1° grid whose pole is tilted by 50°, so that it crosses the true pole and the date line. */
function rotatedGrid() {
  const [lat, lon] = [new Float64Array(ROWS * COLUMNS), new Float64Array(ROWS * COLUMNS)];
  const [cos, sin] = [Math.cos(50 * RADIANS), Math.sin(50 * RADIANS)];
  rowLatitudes.forEach((north, i) => {
    const east = ((i % COLUMNS) - 14.5) * RADIANS;
    const [x, y, z] = [Math.cos(north) * Math.cos(east), Math.cos(north) * Math.sin(east), Math.sin(north)];
    lat[i] = Math.asin(x * sin + z * cos) / RADIANS;
    lon[i] = Math.atan2(y, x * cos - z * sin) / RADIANS;
  });
  return { lat, lon };
}

function shares({ lat, lon }: ReturnType<typeof rotatedGrid>) {
  const dims = ["y", "x"];
  const coords = { lat: { dims, values: lat, attrs: {} }, lon: { dims, values: lon, attrs: {} } };
  const grid = createField({ name: "t", dims, shape: [ROWS, COLUMNS], coords, data: lat });
  return weightsOn(grid, "area").map((weight) => weight ** 2);
}

it("weights a rotated grid by the cosine of its own latitudes", () => {
  const total = rowLatitudes.reduce((sum, north) => sum + Math.cos(north), 0);
  const expected = rowLatitudes.map((north) => Math.cos(north) / total);
  expectClose(shares(rotatedGrid()), expected, { relative: 1e-3 });
});

it("is not misled by a neighbour with made-up coordinates", () => {
  const grid = rotatedGrid();
  [grid.lat[100], grid.lon[100]] = [-1, -1];
  const found = shares(grid);
  expect(found[101] / found[102]).toBeCloseTo(1, 3);
});
