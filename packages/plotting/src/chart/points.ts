import * as Plot from "@observablehq/plot";
import { rgb } from "d3-color";
import type { PointsLayer } from "../figure/chart";
import { bandOf, type ColorBands } from "../scale/color-bands";
import { clamp } from "../scale/extent";
import { CATEGORY_COLORS } from "../scale/palette";
import { imageElement } from "../svg/indexed-image";
import { element, translate } from "../svg/markup";
import { INK } from "../svg/text";
import { createFrame, type Frame } from "./frame";

/** More points than this are painted as an image, whose size does not grow with their number. */
const MOST_SYMBOLS = 1200;
const IMAGE_SCALE = 2;
/** The opacity of a pixel under 1, 2 or 3, 4 to 7, … points. */
const OPACITIES = [0.5, 0.65, 0.8, 0.9, 1];

interface Coloring {
  readonly palette: readonly string[];
  /** Negative or NaN for a point that has no colour. */
  indexOf(point: number): number;
}

export function drawPoints(frame: Frame, layer: PointsLayer, color: string, bands?: ColorBands): string {
  const { x, y } = layer;
  const radius =
    layer.radius ??
    clamp((0.16 * Math.sqrt(frame.width * frame.height)) / Math.sqrt(x.length), x.length < 20_000 ? 1.3 : 1, 3.2);
  const { palette, indexOf } = coloringOf(layer, color, bands);
  if (x.length > MOST_SYMBOLS) return paintCloud(frame, layer, radius, { palette, indexOf });
  const shown = Array.from(x, (_, i) => i).filter((i) => indexOf(i) >= 0);
  const paint = palette.length === 1 ? palette[0] : (i: number): string => palette[indexOf(i)];
  return frame.plot(Plot.dot(shown, { x: (i) => x[i], y: (i) => y[i], ...symbolStyle(layer, radius, paint) }));
}

export function pointSwatch(layer: PointsLayer, color: string): string {
  const span = { type: "linear", domain: [-1, 1] } as const;
  const paint = (layer.groups ?? layer.values) ? "#888888" : color;
  const dot = Plot.dot([[0, 0]], symbolStyle(layer, clamp(layer.radius ?? 3, 2.5, 4.5), paint));
  return translate(-5, -5, createFrame(span, span, 10, 10).plot(dot));
}

function symbolStyle(layer: PointsLayer, r: number, paint: string | ((point: number) => string)): Plot.DotOptions {
  const { symbol = "circle", opacity } = layer;
  const shared = { r, fillOpacity: opacity, strokeOpacity: opacity };
  if (symbol === "ring") return { ...shared, stroke: paint, strokeWidth: 1.2 };
  if (symbol === "cross") return { ...shared, symbol: "times", stroke: paint, strokeWidth: 1.5 };
  // A rim sets large points off from a cloud of their own colour, and pale ones from the page.
  const rim = (layer.groups ?? layer.values) ? INK : "#ffffff";
  return {
    ...shared,
    symbol,
    fill: paint,
    ...(r >= 2.5 && (layer.radius ?? layer.groups ?? layer.values) && { stroke: rim, strokeWidth: 0.6 }),
  };
}

function coloringOf({ groups, values }: PointsLayer, color: string, bands?: ColorBands): Coloring {
  if (values && bands) {
    return { palette: bands.colors, indexOf: (i) => (Number.isFinite(values[i]) ? bandOf(bands, values[i]) : -1) };
  }
  if (groups) return { palette: CATEGORY_COLORS, indexOf: (i) => Math.floor(groups[i]) % CATEGORY_COLORS.length };
  return { palette: [color], indexOf: () => 0 };
}

function paintCloud(frame: Frame, { x, y, opacity }: PointsLayer, radius: number, coloring: Coloring): string {
  const [columns, rows] = [frame.width, frame.height].map((length) => Math.ceil(length * IMAGE_SCALE));
  const counts = new Uint32Array(columns * rows);
  const colors = new Uint8Array(columns * rows);
  for (let point = 0; point < x.length; point++) {
    const i = Math.floor(frame.x(x[point]) * IMAGE_SCALE);
    const j = Math.floor(frame.y(y[point]) * IMAGE_SCALE);
    const color = coloring.indexOf(point);
    if (!(i >= 0 && i < columns && j >= 0 && j < rows && color >= 0)) continue;
    counts[j * columns + i]++;
    colors[j * columns + i] = color;
  }

  const shades = OPACITIES.slice(-Math.floor(255 / Math.max(1, coloring.palette.length)));
  const discs = growDiscs(counts, colors, columns, radius * IMAGE_SCALE);
  const pixels = discs.colors.map((color, k) => {
    const doublings = 31 - Math.clz32(discs.counts[k]);
    return doublings < 0 ? 0 : 1 + color * shades.length + Math.min(doublings, shades.length - 1);
  });
  const shaded = coloring.palette.flatMap((color) =>
    shades.map((alpha) => rgb(color).copy({ opacity: alpha }).formatRgb()),
  );
  const box = { left: 0, top: 0, width: columns / IMAGE_SCALE, height: rows / IMAGE_SCALE };
  const image = imageElement({ columns, rows, pixels, palette: ["rgba(255,255,255,0.001)", ...shaded] }, box);
  // The image is already faint where points are few, and outliers must stay visible.
  return element("g", { opacity: opacity && Math.max(0.6, opacity) }, image);
}

function growDiscs(
  counts: Uint32Array,
  colors: Uint8Array,
  columns: number,
  radius: number,
): { counts: Uint32Array; colors: Uint8Array } {
  const grown = { counts: new Uint32Array(counts.length), colors: new Uint8Array(counts.length) };
  const reach = Math.floor(radius);
  const halfWidths = Array.from({ length: 2 * reach + 1 }, (_, j) =>
    Math.floor(Math.sqrt((radius + 0.3) ** 2 - (j - reach) ** 2)),
  );
  counts.forEach((count, k) => {
    if (count === 0) return;
    const column = k % columns;
    halfWidths.forEach((half, j) => {
      const centre = k + (j - reach) * columns;
      if (centre < 0 || centre >= counts.length) return;
      for (let at = centre - Math.min(half, column); at <= centre + Math.min(half, columns - 1 - column); at++) {
        grown.counts[at] += count;
        grown.colors[at] = colors[k];
      }
    });
  });
  return grown;
}
