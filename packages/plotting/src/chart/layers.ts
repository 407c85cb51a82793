import { checkChoice, ClimodesError } from "@climodes/core";
import * as Plot from "@observablehq/plot";
import { range } from "d3-array";
import { lab } from "d3-color";
import type { Layer, LineLayer, RuleLayer } from "../figure/chart";
import type { Numbers } from "../figure/scales";
import { colorSwatch, type LegendEntry } from "../key/legend";
import type { ColorBands } from "../scale/color-bands";
import { drawIsolines, roundLevels } from "../surface/isolines";
import { shadeSurface } from "../surface/shade";
import { element } from "../svg/markup";
import { arrowPath, linePath } from "../svg/path";
import { createPlacement } from "../svg/placement";
import { drawBars } from "./bars";
import type { Frame } from "./frame";
import { chartSurface, densityPath } from "./gridded";
import { drawLabels } from "./labels";
import { layerColors } from "./layer-colors";
import { drawPoints, pointSwatch } from "./points";
import { visibleIndices } from "./thin";

const TYPES = "line points band errorBars bars rule segments labels density contours surface".split(" ");
const [BAND_OPACITY, SPAN_OPACITY, DASHES] = [0.22, 0.14, "5 3"];

export function checkLayer(layer: Layer): void {
  checkChoice("A layer's type", layer.type, TYPES);
  if (layer.type === "rule") return;
  const isGrid = layer.type === "surface" || layer.type === "contours";
  const arrays = Object.entries(layer).filter(([, value]) => Array.isArray(value) || ArrayBuffer.isView(value));
  const lengths = arrays.map(([key, values]) => `${key} has ${(values as Numbers).length}`);
  const fits = isGrid
    ? layer.values.length === layer.x.length * layer.y.length
    : new Set(arrays.map(([, values]) => (values as Numbers).length)).size === 1;
  if (fits) return;
  const needed = isGrid ? "one value for each pair of x and y" : "arrays of one length";
  throw new ClimodesError(
    "SHAPE_MISMATCH",
    `A layer of the type "${layer.type}" needs ${needed}: ${lengths.join(", ")}.`,
  );
}

export function drawLayers(frame: Frame, layers: readonly Layer[], bands?: ColorBands): string {
  const colors = layerColors(layers);
  const claim = createPlacement({ left: 1, top: 1, width: frame.width - 2, height: frame.height - 2 });
  const drawn = layers.map((layer, position) => {
    const color = colors[position];
    switch (layer.type) {
      case "line":
        return drawLine(frame, layer, color);
      case "points":
        return drawPoints(frame, layer, color, bands);
      case "bars":
        return drawBars(frame, layer, layers, color);
      case "rule":
        return drawRule(frame, layer, color);
      case "labels":
        return drawLabels(frame, layer, color, claim);
      case "band": {
        const { x, lower, upper, opacity = BAND_OPACITY } = layer;
        const channels = { x: at(x), y1: withinReach(frame, lower), y2: withinReach(frame, upper) };
        return frame.plot(Plot.areaY(visibleIndices(frame, x, [lower, upper]), { ...channels, fill: color, opacity }));
      }
      case "errorBars": {
        const { x, lower, upper } = layer;
        const cap = Math.min(3.5, frame.width / x.length / 4);
        const bars = Array.from(x, (_, i) => {
          const [middle, foot, top] = [
            frame.x(x[i]),
            ...[lower, upper].map((end) => frame.y(withinReach(frame, end)(i))),
          ];
          const corners = [foot, top].flatMap((y) => [0, -cap, cap, 0].map((dx) => ({ x: middle + dx, y })));
          return Number.isFinite(middle + foot + top) ? linePath(corners, 0) : "";
        });
        return stroked(bars.join(""), layer, color);
      }
      case "segments": {
        const segments = range(layer.x1.length).map((i) => {
          const from = { x: frame.x(layer.x1[i]), y: frame.y(layer.y1[i]) };
          const to = { x: frame.x(layer.x2[i]), y: frame.y(layer.y2[i]) };
          if (!Number.isFinite(from.x + from.y + to.x + to.y)) return "";
          return layer.arrows ? arrowPath(from, to) : linePath([from, to]);
        });
        return stroked(segments.join(""), layer, color);
      }
      case "density":
        return stroked(densityPath(frame, layer), layer, color);
      case "contours":
        return drawIsolines(chartSurface(frame, layer), layer.levels ?? roundLevels([layer.values]), {
          ...layer,
          color,
        });
      case "surface":
        return bands ? shadeSurface(chartSurface(frame, layer), bands, layer.style ?? "contours") : "";
    }
  });
  return drawn.join("");
}

/** One entry for each name, in which the swatches of its layers lie over one another. */
export function legendOf(layers: readonly Layer[]): LegendEntry[] {
  const colors = layerColors(layers);
  const swatches = new Map<string, Set<string>>();
  layers.forEach((layer, i) => {
    if (layer.type === "surface" || layer.type === "labels" || layer.name === undefined) return;
    swatches.set(layer.name, (swatches.get(layer.name) ?? new Set()).add(swatchOf(layer, colors[i])));
  });
  return [...swatches].map(([name, parts]) => ({ name, swatch: [...parts].join("") }));
}

function swatchOf(layer: Exclude<Layer, { type: "surface" | "labels" }>, color: string): string {
  if (layer.type === "points") return pointSwatch(layer, color);
  if (layer.type === "band") return colorSwatch(color, layer.opacity ?? BAND_OPACITY);
  if (layer.type === "bars") return colorSwatch(color, layer.opacity);
  if (layer.type === "errorBars") return stroked("M-3.5-6h7M0-6v12M-3.5 6h7", layer, color);
  if (layer.type === "rule" && typeof (layer.x ?? layer.y) === "object") {
    return colorSwatch(color, layer.opacity ?? SPAN_OPACITY);
  }
  const marker = layer.type === "line" && layer.markers ? element("circle", { r: 2.6, fill: color }) : "";
  const backing = lab(color).l > 92 ? colorSwatch("#777777") : "";
  return backing + stroked("M-11 0h22", { ...layer, width: Math.max(1.5, layer.width ?? 0) }, color) + marker;
}

function at(values: Numbers): (i: number) => number {
  return (i) => values[i];
}

/** An open-ended interval, or one that falls below zero on a logarithmic axis, runs off the frame. */
function withinReach({ y, height }: Frame, values: Numbers): (i: number) => number {
  const [low, high] = [y.invert(3 * height), y.invert(-2 * height)].sort((a, b) => a - b);
  return (i) => Math.min(high, Math.max(low, values[i]));
}

function stroked(d: string, style: Pick<LineLayer, "width" | "dashed" | "opacity">, stroke: string): string {
  const { width = 1.1, dashed, opacity } = style;
  const attributes = { "stroke-width": width, "stroke-dasharray": dashed && DASHES, "stroke-opacity": opacity };
  return element("path", { d, fill: "none", stroke, "stroke-linejoin": "round", ...attributes });
}

function drawLine(frame: Frame, layer: LineLayer, color: string): string {
  const { x, y, dashed, opacity, markers } = layer;
  const shown = visibleIndices(frame, x, [y]);
  const isDense = shown.length > frame.width;
  const channels = { x: at(x), y: at(y), opacity };
  const style = {
    stroke: color,
    strokeWidth: layer.width ?? (isDense ? 0.8 : 1.5),
    strokeDasharray: dashed ? DASHES : undefined,
    strokeLinecap: dashed ? "butt" : "round",
    strokeLinejoin: isDense ? "bevel" : "round",
  };
  const hasDots = (markers && !isDense) || x.length === 1;
  const dots = hasDots ? Plot.dot(shown, { ...channels, r: shown.length > 60 ? 1.6 : 2.6, fill: color }) : null;
  return frame.plot(Plot.line(shown, { ...channels, ...style }), dots);
}

function drawRule(frame: Frame, layer: RuleLayer, color: string): string {
  const rules = (["x", "y"] as const).map((side) => {
    const ends = [layer[side] ?? []].flat().map((value) => frame[side](value));
    if (ends.length === 0 || !ends.every(Number.isFinite)) return "";
    const across = (pixel: number): { x: number; y: number }[] =>
      side === "x" ? [0, frame.height].map((y) => ({ x: pixel, y })) : [0, frame.width].map((x) => ({ x, y: pixel }));
    if (ends.length === 1) return stroked(linePath(across(ends[0])), { width: 0.9, ...layer }, color);
    const d = linePath([...across(ends[0]), ...across(ends[1]).reverse()], 0);
    return element("path", { d, fill: color, opacity: layer.opacity ?? SPAN_OPACITY });
  });
  return rules.join("");
}
