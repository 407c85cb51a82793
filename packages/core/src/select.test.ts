import { failure } from "@climodes/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { findAxis } from "./axes";
import { findByName } from "./dataset";
import { createField, type Coordinate, type Field } from "./field";
import { timeLatLon, transposeField } from "./reshape";
import { select } from "./select";
import { decodeTimes } from "./time/units";

const months = Array.from({ length: 24 }, (_, i) => i);
const time = { values: decodeTimes(months, "months since 1980-01-16", "360_day"), calendar: "360_day" } as const;
const lat = [30, 0, -30];
const along = (dims: string[], values: number[], attrs = {}): Coordinate => ({
  dims,
  values: Float64Array.from(values),
  attrs,
});

/** Each value spells out its month, row and column. */
function grid(lon: number[]): Field {
  const data = months.flatMap((t) => lat.flatMap((_, y) => lon.map((_, x) => 100 * t + 10 * y + x)));
  return createField({ name: "sst", dims: ["time", "lat", "lon"], data, coords: { time, lat, lon } });
}
const firstMap = { time: ["1980-01", "1980-01"], lat: [30, 30] } as const;

test.each([
  [
    [0, 90, 180, 270],
    [-90, 90],
    [-90, 0, 90],
    [3, 0, 1],
  ],
  [
    [-180, -90, 0, 90],
    [90, 270],
    [90, 180, 270],
    [3, 0, 1],
  ],
  [
    [-180, -90, 0, 90],
    [90, -90],
    [90, 180, 270],
    [3, 0, 1],
  ],
  [
    [0, 90, 180, 270, 360],
    [-180, 180],
    [-180, -90, 0, 90],
    [2, 3, 0, 1],
  ],
  [
    [0, 90, 180, 270],
    [0, 360],
    [0, 90, 180, 270],
    [0, 1, 2, 3],
  ],
])("longitudes %j within %j run west to east", (lon, [west, east], expected, columns) => {
  const box = select(grid(lon), { ...firstMap, lon: [west, east] });
  expect([...box.coords.lon.values]).toEqual(expected);
  expect([...box.data]).toEqual(columns);
});

test("years are whole, months repeat, and ends are included", () => {
  const winter = select(grid([0]), { time: ["1981", "1981-12-31"], months: [12, 1], lat: [-30, 0] });
  expect([...winter.data]).toEqual([1210, 1220, 2310, 2320]);
  expect([...select(grid([0]), { months: [3], lat: [0, 0], indices: { time: [1] } }).data]).toEqual([1410]);
});

test("a Float32 coordinate on the edge is inside, and hPa finds a level in Pa", () => {
  const coords = { lat: Float32Array.of(0.1, 0.7), plev: along(["plev"], [85000, 50000], { units: "Pa" }) };
  const field = createField({ dims: ["plev", "lat"], data: [1, 2, 3, 4], coords });
  expect([...select(field, { lat: [0.7, 1], level: 500 }).data]).toEqual([4]);
  expect(() => select(field, { level: 200 })).toThrow(failure("EMPTY_SELECTION", /85000, 50000/));
});

test("a box on a curvilinear grid keeps the rows and columns that reach into it", () => {
  const coords = {
    nav_lat: along(["y", "x"], [0, 1, 2, 10, 11, 12]),
    nav_lon: along(["y", "x"], [350, 0, 10, 355, 5, 15]),
  };
  const field = createField({ dims: ["y", "x"], shape: [2, 3], data: [1, 2, 3, 4, 5, 6], coords });
  expect([...select(field, { lat: [5, 20], lon: [-6, 6] }).data]).toEqual([4, 5]);
});

test("an empty selection says what the variable covers", () => {
  expect(() => select(grid([0]), { time: ["1990", ""] })).toThrow(
    failure("EMPTY_SELECTION", /1980-01-16 to 1981-12-16/),
  );
  expect(() => select(grid([0]), { lat: [40, 50] })).toThrow(failure("EMPTY_SELECTION", /-30 to 30/));
});

test("the order of dimensions changes nothing", () => {
  const field = grid([0, 90, 180, 270]);
  const selection = { lon: [-90, 0], months: [2], lat: [0, 30] } as const;
  fc.assert(
    fc.property(fc.shuffledSubarray([...field.dims], { minLength: 3 }), (dims) => {
      expect(timeLatLon(select(transposeField(field, dims), selection))).toEqual(select(field, selection));
    }),
  );
});

test("attributes outrank names, and projected axes are not degrees", () => {
  const coords = {
    lat: along(["lat"], [1]),
    j: along(["j"], [2], { units: "degrees_north" }),
    x: along(["x"], [3], { units: "km" }),
  };
  expect(findAxis({ coords }, "lat")?.name).toBe("j");
  expect(findAxis({ coords }, "lon")).toBeUndefined();
});

test("a name may leave out its case, group and unit, but only where that is unambiguous", () => {
  const items = [{ name: "a/t" }, { name: "b/t" }, { name: "Hs (m)" }];
  expect(findByName(items, "hs", "x.nc")).toBe(items[2]);
  expect(() => findByName(items, "t", "x.nc")).toThrow(failure("VARIABLE_NOT_FOUND", /a\/t, b\/t\./));
});

test("parts that do not fit are refused", () => {
  expect(() => createField({ dims: ["x"], shape: [3], data: [1, 2] })).toThrow(failure("SHAPE_MISMATCH", /needs 3/));
});
