import { createField, createRandom, transposeField, type Field } from "@climodes/core";
import { failure } from "@climodes/testing";
import { Resvg } from "@resvg/resvg-js";
import { range } from "d3-array";
import { rgb } from "d3-color";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import type { MapFigure } from "../figure/map";
import { renderSvg } from "../render-svg";
import { bandOf, colorBands } from "../scale/color-bands";
import { MISSING_COLOR } from "../scale/palette";
import { createGridReader } from "./geo-grid";
import { createView, defaultProjection } from "./view";

const RADIANS = Math.PI / 180;
type Formula = (lon: number, lat: number) => number;

/** Smooth on the whole sphere, and different in every quadrant. */
const wave: Formula = (lon, lat) =>
  Math.cos(lat * RADIANS) * Math.sin((lon - 20) * RADIANS) + 0.6 * Math.sin(lat * RADIANS);
const color = { levels: [-1.2, -0.6, 0, 0.6, 1.2] };
const bands = colorBands(color, [[-1, 1]]);

function regular(lat: number[], lon: number[], formula: Formula = wave): Field {
  return createField({
    dims: ["lat", "lon"],
    coords: { lat, lon },
    data: lat.flatMap((y) => lon.map((x) => formula(x, y))),
  });
}

/** A square grid about the North Pole, as of a sea-ice model. */
function polarGrid(): Field {
  const cells = range(41).flatMap((j) => range(41).map((i) => [2 * (i - 20), 2 * (j - 20)]));
  const lat = Float64Array.from(cells, ([x, y]) => 90 - Math.hypot(x, y));
  const lon = Float64Array.from(cells, ([x, y]) => Math.atan2(y, x) / RADIANS);
  const coords = {
    lat: { dims: ["j", "i"], values: lat, attrs: {} },
    lon: { dims: ["j", "i"], values: lon, attrs: {} },
  };
  return createField({ dims: ["j", "i"], shape: [41, 41], coords, data: lat.map((y, k) => wave(lon[k], y)) });
}

/** The colour of the painted map at shares of its frame's width and height. Coasts and grid lines are left out. */
function painted(figure: Omit<MapFigure, "kind">) {
  const svg = renderSvg({ kind: "map", color, ...figure }, { width: 400 }).replace(/<use[^>]*>/g, "");
  const options = { font: { loadSystemFonts: false } };
  const borderAlone = svg.replace(/<(rect|image|path)(?![^>]*stroke-width="0.9")[^>]*>| clip-path="[^"]*"/g, "");
  const frame = new Resvg(borderAlone, options).getBBox()!;
  const { pixels, width } = new Resvg(svg, options).render();
  return (across: number, down: number) => {
    const at = 4 * (Math.floor(frame.y + down * frame.height) * width + Math.floor(frame.x + across * frame.width));
    return rgb(pixels[at], pixels[at + 1], pixels[at + 2]).formatHex();
  };
}

/** Compares with the formula wherever that is not close to the edge of a band. */
function expectWave(colorAt: ReturnType<typeof painted>, places: (readonly number[])[]) {
  const clear = places.filter(([, , lon, lat]) =>
    color.levels.every((level) => Math.abs(wave(lon, lat) - level) > 0.06),
  );
  expect(clear.length).toBeGreaterThan(15);
  for (const [across, down, lon, lat] of clear) {
    expect(colorAt(across, down), `${lon}°E ${lat}°N`).toBe(bands.colors[bandOf(bands, wave(lon, lat))]);
  }
}

const pairs = (xs: number[], ys: number[]) => xs.flatMap((x) => ys.map((y) => [x, y]));
const globe = regular(range(90, -91, -5), range(0, 360, 5));

describe("a map puts each value in its place", () => {
  it.each(["contours", "cells"] as const)("in %s on the plate carrée, right up to the seam", (style) => {
    const colorAt = painted({ panels: [{ field: globe }], projection: "plate-carree", style });
    const places = pairs([3, ...range(30, 360, 30), 357], range(-75, 80, 30));
    expectWave(
      colorAt,
      places.map(([lon, lat]) => [lon / 360, (90 - lat) / 180, lon, lat]),
    );
  });

  it("in one piece across the date line, from a file that is split there", () => {
    const field = regular(range(-30, 31, 5), [...range(-180, -69, 5), ...range(120, 180, 5)]);
    const places = pairs(range(125, 290, 10), [-25, 0, 25]);
    expectWave(
      painted({ panels: [{ field }] }),
      places.map(([lon, lat]) => [(lon - 120) / 170, (30 - lat) / 60, lon, lat]),
    );
  });

  it("on the Robinson projection", () => {
    // Robinson's table: the length of a parallel and its distance from the equator.
    const table = [
      [0, 1, 0],
      [30, 0.96, 0.372],
      [60, 0.7986, 0.7346],
      [-30, 0.96, -0.372],
      [-60, 0.7986, -0.7346],
    ];
    const places = table.flatMap(([lat, length, distance]) =>
      range(10, 360, 34).map((lon) => [0.5 + (length * (lon - 180)) / 360, 0.5 - distance / 2, lon, lat]),
    );
    expectWave(painted({ panels: [{ field: globe }] }), places);
  });

  /** Seen from above the pole, with Greenwich at the bottom of a northern map and at the top of a southern one. */
  const polarPlaces = (latitudes: number[], rim: number) =>
    pairs(range(0, 360, 30), latitudes).map(([lon, lat]) => {
      const radius = Math.tan(((90 - Math.abs(lat)) / 2) * RADIANS) / Math.tan(((90 - rim) / 2) * RADIANS) / 2;
      return [
        0.5 + radius * Math.sin(lon * RADIANS),
        0.5 + Math.sign(lat) * radius * Math.cos(lon * RADIANS),
        lon,
        lat,
      ];
    });

  it.each([1, -1])("round the pole of hemisphere %i", (sign) => {
    const field = regular(
      range(20, 91, 5).map((lat) => sign * lat),
      range(-180, 180, 5),
    );
    expectWave(
      painted({ panels: [{ field }] }),
      polarPlaces(
        [25, 50, 75].map((lat) => sign * lat),
        20,
      ),
    );
  });

  it("on a curvilinear grid over the pole, with grey beyond its edge", () => {
    const colorAt = painted({ panels: [{ field: polarGrid() }] });
    const rim = 90 - 40 * Math.SQRT2;
    expectWave(colorAt, polarPlaces([53, 65, 80], rim));
    expect(colorAt(0.5, 0.97)).toBe(MISSING_COLOR);
  });

  it("on the orthographic projection", () => {
    const colorAt = painted({ panels: [{ field: globe }], projection: "orthographic", centralLongitude: 30 });
    const places = pairs(range(-35, 100, 13), [-50, -22, 10, 45]).map(([lon, lat]) => {
      const x = Math.cos(lat * RADIANS) * Math.sin((lon - 30) * RADIANS);
      return [0.5 + x / 2, 0.5 - Math.sin(lat * RADIANS) / 2, lon, lat];
    });
    expectWave(colorAt, places);
  });

  it("and leaves masked cells grey", () => {
    const field = regular(range(0, 41, 2), range(0, 61, 2), (lon, lat) => (lon > 40 && lat > 20 ? NaN : 0.3));
    const colorAt = painted({ panels: [{ field }] });
    expect([colorAt(0.72, 0.4), colorAt(0.66, 0.4), colorAt(0.72, 0.52)]).toEqual([
      MISSING_COLOR,
      bands.colors[2],
      bands.colors[2],
    ]);
  });
});

describe("a map", () => {
  it("does not depend on the order of dimensions, the direction of latitude or the convention of longitude", () => {
    const draw = (field: Field) => renderSvg({ kind: "map", panels: [{ field }], color }, { width: 300 });
    const formula: Formula = (lon, lat) => wave((lon + 360) % 360, lat);
    const usual = draw(regular(range(20, 71, 10), range(-80, 41, 10), formula));
    const other = regular(range(70, 19, -10), [...range(0, 41, 10), ...range(280, 360, 10)], formula);
    expect(draw(transposeField(other, ["lon", "lat"]))).toBe(usual);
  });

  it("finds every cell of a grid again, wherever the grid starts", () => {
    fc.assert(
      fc.property(fc.integer({ min: -360, max: 360 }), fc.integer({ min: 2, max: 36 }), (west, count) => {
        const lon = range(count).map((i) => ((west + 10 * i + 540) % 360) - 180);
        const { geometry, values, columns } = createGridReader()(regular([10, 0], lon, (x, y) => 1000 * y + x));
        const position = { row: 0, column: 0 };
        for (const x of lon) {
          geometry.locate(x, 10, position);
          expect(values[position.row * columns + Math.round(position.column)]).toBe(10_000 + x);
        }
      }),
    );
  });

  it.each([
    [0, 360, -90, 90, "robinson"],
    [0, 360, -20, 20, "plate-carree"],
    [0, 360, 20, 90, "polar-stereographic"],
    [-180, 180, -80, -50, "polar-stereographic"],
    [-80, 40, 20, 90, "polar-stereographic"],
    [-80, 40, -20, 90, "orthographic"],
    [-15, 15, 30, 55, "plate-carree"],
  ])("of %i to %i°E, %i to %i°N is %s", (west, east, south, north, projection) => {
    const extent = { west, east, south, north };
    expect(defaultProjection(extent)).toBe(projection);
    expect(createView(extent, { kind: "map", panels: [] }, { width: 500, height: 300 }).height).toBeLessThan(300.001);
  });

  it("says so where a field is constant or wholly missing", () => {
    const draw = (value: number) =>
      renderSvg({ kind: "map", panels: [{ field: regular(range(5), range(5), () => value) }] });
    expect(draw(273.15)).toContain(">273.15 everywhere<");
    expect(draw(NaN)).toContain(">No data<");
    expect(draw(0) + draw(NaN)).not.toMatch(/NaN|undefined|Infinity/);
  });

  it("of 721 × 1440 cells of pure noise stays under 2 MB", () => {
    const coords = { lat: range(721).map((j) => j / 4 - 90), lon: range(1440).map((i) => i / 4) };
    const data = Float32Array.from({ length: 721 * 1440 }, createRandom().normal);
    const field = createField({ dims: ["lat", "lon"], coords, data });
    expect(renderSvg({ kind: "map", panels: [{ field }] }).length).toBeLessThan(2e6);
  });

  it("refuses a field that has more to it than one slice", () => {
    const coords = { level: [500, 850], lat: [0, 1], lon: [0, 1] };
    const field = createField({ dims: ["level", "lat", "lon"], coords, data: range(8) });
    expect(() => renderSvg({ kind: "map", panels: [{ field }] })).toThrow(failure("SHAPE_MISMATCH", /along level/));
  });
});
