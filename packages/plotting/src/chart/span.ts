import { SECONDS_PER_DAY } from "@climodes/core";
import type { Layer } from "../figure/chart";
import type { ChartAxis, Numbers } from "../figure/scales";
import { extentOf, type Interval } from "../scale/extent";
import { outerEdges } from "../surface/sample";
import { barSpacing, stackBars } from "./bars";
import type { Span } from "./frame";

const MARGIN = 0.05;

/** What an axis must span to show the layers: with a margin, but for curves along x, surfaces and the foot of bars. */
export function spanOf(axis: ChartAxis, side: "x" | "y", layers: readonly Layer[]): Span {
  const type = axis.type === "log" ? "log" : "linear";
  const floor = type === "log" ? 0 : -Infinity;
  const given = axis.domain ?? (axis.categories && ([-0.5, axis.categories.length - 0.5] as const));
  const isUsable = given?.every((end) => end > floor && end < Infinity);
  const domain = separate(given && isUsable ? given : fit(side, layers, floor), axis);
  return { type, domain: axis.reverse ? [domain[1], domain[0]] : domain };
}

function fit(side: "x" | "y", layers: readonly Layer[], floor: number): Interval {
  const surfaces = layers.filter((layer) => layer.type === "surface");
  const shown = surfaces.length > 0 ? surfaces : layers;
  const positions = shown.map((layer) => positionsOf(layer, side, layers));
  const extent = extentOf(positions.flat(), floor) ?? (floor === 0 ? [1, 10] : [0, 1]);
  const loose = extentOf(positions.filter((_, i) => needsMargin(shown[i], side)).flat(), floor);
  if (!loose) return extent;

  const ratio = (extent[1] / extent[0]) ** MARGIN;
  const margin = (extent[1] - extent[0]) * MARGIN;
  const [low, high] = floor === 0 ? [loose[0] / ratio, loose[1] * ratio] : [loose[0] - margin, loose[1] + margin];
  const restsOnZero = side === "y" && layers.some((layer) => layer.type === "bars") && extent[0] === 0;
  return [restsOnZero ? 0 : Math.min(extent[0], low), Math.max(extent[1], high)];
}

function needsMargin(layer: Layer, side: "x" | "y"): boolean {
  if (layer.type === "surface" || layer.type === "contours") return false;
  return side === "y" || !(layer.type === "band" || layer.type === "bars" || (layer.type === "line" && !layer.markers));
}

function positionsOf(layer: Layer, side: "x" | "y", layers: readonly Layer[]): Numbers[] {
  switch (layer.type) {
    case "rule":
      return [[layer[side] ?? []].flat()];
    case "segments":
      return side === "x" ? [layer.x1, layer.x2] : [layer.y1, layer.y2];
    case "band":
    case "errorBars":
      return side === "x" ? [layer.x] : [layer.lower, layer.upper];
    case "bars": {
      if (side === "y") return stackBars(layer, layers);
      const [first, last] = extentOf([layer.x]) ?? [NaN, NaN];
      return [[first - 0.6 * barSpacing(layer), last + 0.6 * barSpacing(layer)]];
    }
    case "surface":
      return [layer.style === "cells" || layer[side].length === 1 ? outerEdges(layer[side]) : layer[side]];
    default:
      return [layer[side]];
  }
}

/** Constant data still needs an axis. */
function separate([low, high]: Interval, axis: ChartAxis): Interval {
  if (Math.abs(high - low) > 1e-14 * Math.abs(high)) return [low, high];
  if (axis.type === "log") return [low / 2, low * 2];
  if (axis.calendar) return [low - SECONDS_PER_DAY, low + SECONDS_PER_DAY];
  const reach = axis.type === "integer" ? 1 : Math.abs(low) / 10 || 1;
  return [low - reach, low + reach];
}
