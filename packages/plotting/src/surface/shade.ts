import { bandOf, type ColorBands } from "../scale/color-bands";
import { extentOf } from "../scale/extent";
import { MISSING_COLOR } from "../scale/palette";
import { imageElement } from "../svg/indexed-image";
import { element } from "../svg/markup";
import { polygonPath, rectanglePath, type Point } from "../svg/path";
import { FONT_SIZE, text } from "../svg/text";
import { ringsAbove } from "./rings";
import { cellSize, meshOver, nearestValue, sampleSurface } from "./sample";
import type { Grid, Mesh, Sample, Surface } from "./sample";

const CONTOUR_STEP = 1.5;
const IMAGE_STEP = 0.5;
/** Changes of colour for each point of the mesh, beyond which shapes would be larger and slower than an image. */
const ROUGHEST = 0.55;

/** Filled contours or cells over the whole frame, and a little beyond. Missing values are grey. */
export function shadeSurface(surface: Surface, bands: ColorBands, style: "contours" | "cells"): string {
  const { width, height, grid } = surface;
  if (!extentOf([grid.values])) {
    const note = text("No data", width / 2, height / 2, { size: FONT_SIZE.label, bold: true, halo: true });
    return element("path", { d: rectanglePath(0, 0, width, height), fill: MISSING_COLOR }) + note;
  }
  const fine = meshOver(surface, IMAGE_STEP);
  if (style === "cells" || cellSize(surface) < CONTOUR_STEP) {
    const { row, column } = surface.positions(fine);
    const reach = Math.floor(IMAGE_STEP / cellSize(surface) / 2);
    return paintImage(fine, bands, (k) => valueWithin(grid, row[k], column[k], reach));
  }
  const sample = sampleSurface(surface, meshOver(surface, CONTOUR_STEP));
  if (roughness(sample, bands) < ROUGHEST) return fillContours(sample, bands);
  const { values, coverage } = sampleSurface(surface, fine);
  return paintImage(fine, bands, (k) => (coverage[k] < 0.5 ? NaN : values[k]));
}

/** Each colour covers all that reaches its level, over the colours below, so that no hairline shows between them. */
function fillContours({ mesh, values, coverage }: Sample, bands: ColorBands): string {
  const fill = (rings: Point[][], color: string): string =>
    rings.length > 0 ? element("path", { d: rings.map(polygonPath).join(""), fill: color }) : "";
  const [least, greatest] = (extentOf([values]) ?? [0, 0]).map((value) => bandOf(bands, value));
  const spread = spreadIntoGaps(values, mesh.columns);
  const whole = rectanglePath(mesh.left, mesh.top, mesh.columns * mesh.step, mesh.rows * mesh.step);
  const layers = [element("path", { d: whole, fill: bands.colors[least] })];
  for (let band = least + 1; band <= greatest; band++) {
    layers.push(fill(ringsAbove(spread, mesh, bands.edges[band]), bands.colors[band]));
  }
  const gaps = coverage.map((weight) => 1 - weight);
  layers.push(fill(ringsAbove(gaps, mesh, 0.5), MISSING_COLOR));
  return element("g", { "fill-rule": "evenodd" }, ...layers);
}

/** Carries values one point further, under the grey, which then hides the edges of all the colours. */
function spreadIntoGaps(values: Float64Array, columns: number): Float64Array {
  const neighbours = [-1, 1, -columns, columns];
  return values.map((value, k) => {
    if (!Number.isNaN(value)) return value;
    for (const offset of neighbours) if (Number.isFinite(values[k + offset])) return values[k + offset];
    return NaN;
  });
}

function roughness({ values, mesh }: Sample, bands: ColorBands): number {
  const band = values.map((value) => (Number.isNaN(value) ? -1 : bandOf(bands, value)));
  let changes = 0;
  for (let k = mesh.columns; k < band.length; k++) {
    changes += Math.abs(band[k] - band[k - 1]) + Math.abs(band[k] - band[k - mesh.columns]);
  }
  return changes / band.length;
}

/** Where a pixel covers many cells, any that has a value colours it, so that sparse data does not vanish. */
function valueWithin(grid: Grid, row: number, column: number, reach: number): number {
  let value = nearestValue(grid, row, column);
  for (let j = -reach; j <= reach && Number.isNaN(value); j++) {
    for (let i = -reach; i <= reach && Number.isNaN(value); i++) value = nearestValue(grid, row + j, column + i);
  }
  return value;
}

function paintImage(mesh: Mesh, bands: ColorBands, valueAt: (point: number) => number): string {
  const { left, top, step, columns, rows } = mesh;
  const pixels = new Uint8Array(columns * rows);
  for (let k = 0; k < pixels.length; k++) {
    const value = valueAt(k);
    pixels[k] = Number.isNaN(value) ? 0 : 1 + bandOf(bands, value);
  }
  const palette = [MISSING_COLOR, ...bands.colors];
  return imageElement({ columns, rows, pixels, palette }, { left, top, width: columns * step, height: rows * step });
}
