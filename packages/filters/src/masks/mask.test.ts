import { createField } from "@climodes/core";
import { expectClose, failure } from "@climodes/testing";
import { expect, it } from "vitest";
import { loadRegion, maskField, regionMask } from "../index";

const places = {
  Paris: [48.9, 2.4],
  Denver: [39.7, 255],
  Chukotka: [66.5, -177],
  SouthPole: [-90, 0],
  Pacific: [0, 180],
  NorthPole: [90, 0],
  Maseru: [-29.5, 28.2],
  Juba: [4.9, 31.6],
};
const [lat, lon] = [0, 1].map((axis) => ({
  dims: ["place"],
  values: Float64Array.from(Object.values(places), (place) => place[axis]),
  attrs: {},
}));
const stations = createField({ dims: ["place"], shape: [8], coords: { lat, lon }, data: new Float64Array(8) });

it.each([
  ["land", ["Paris", "Denver", "Chukotka", "SouthPole", "Maseru", "Juba"]],
  ["sea", ["Pacific", "NorthPole"]],
  ["france", ["Paris"]],
  ["USA", ["Denver"]],
  ["Russia", ["Chukotka"]],
  ["South Sudan", ["Juba"]],
  ["South Africa", []],
])("knows what lies in %s", async (name, inside) => {
  const { data } = regionMask(stations, await loadRegion(name));
  expect(Object.keys(places).filter((_, i) => data[i])).toEqual(inside);
});

it("finds that land covers 29 % of the Earth", async () => {
  const coords = {
    lat: Array.from({ length: 180 }, (_, i) => (Math.asin((i + 0.5) / 90 - 1) * 180) / Math.PI),
    lon: Array.from({ length: 360 }, (_, i) => i),
  };
  const { data } = regionMask(
    createField({ dims: ["lat", "lon"], coords, data: new Float64Array(64800) }),
    await loadRegion("land"),
  );
  expectClose(data.filter(Boolean).length / data.length, 0.29, { absolute: 0.005 });
});

it("masks a box across the seam, in any order of dimensions", () => {
  const field = createField({
    dims: ["lon", "member", "lat"],
    shape: [3, 2, 2],
    coords: { lon: [0, 180, 350], lat: [0, 10] },
    data: Array(12).fill(1),
  });
  const box = { lat: [5, 10], lon: [-10, 0] } as const;
  const expected = [NaN, 1, NaN, 1, NaN, NaN, NaN, NaN, NaN, 1, NaN, 1];
  for (const keep of [box, regionMask(field, box)]) expect([...maskField(field, keep).data]).toEqual(expected);
  expect(() => maskField(field, { lat: [50, 60] })).toThrow(failure("EMPTY_SELECTION"));
  expect(() => maskField(field, regionMask(stations, box))).toThrow(failure("GRID_MISMATCH"));
});

it("suggests a name for one that it does not know", async () => {
  await expect(loadRegion("Germny")).rejects.toThrow(failure("INVALID_OPTION", /Did you mean Germany/));
});
