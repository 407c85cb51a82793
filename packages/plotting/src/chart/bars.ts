import * as Plot from "@observablehq/plot";
import type { BarsLayer, Layer } from "../figure/chart";
import { cssColor } from "../scale/palette";
import type { Frame } from "./frame";
import { visibleIndices } from "./thin";

/** The least distance between two bars, in the units of x. */
export function barSpacing({ x }: BarsLayer): number {
  const sorted = Float64Array.from(x).sort();
  const spacing = sorted.reduce(
    (least, value, i) => (value > sorted[i - 1] ? Math.min(least, value - sorted[i - 1]) : least),
    Infinity,
  );
  return spacing === Infinity ? 1 : spacing;
}

/** The foot and the top of each bar. A stacked bar stands on the earlier ones of its sign. */
export function stackBars(layer: BarsLayer, layers: readonly Layer[]): [Float64Array, Float64Array] {
  const earlier = layers.slice(0, layers.indexOf(layer)).filter((other) => other.type === "bars");
  const below = layer.stacked ? earlier.filter((other) => other.stacked) : [];
  const feet = Float64Array.from(layer.y, (value, i) =>
    below.reduce((sum, other) => sum + (other.y[i] < 0 === value < 0 ? other.y[i] || 0 : 0), 0),
  );
  return [feet, feet.map((foot, i) => foot + layer.y[i])];
}

export function drawBars(frame: Frame, layer: BarsLayer, layers: readonly Layer[], color: string): string {
  const { x, y, groups, negativeColor, opacity } = layer;
  const beside = layer.stacked ? [layer] : layers.filter((other) => other.type === "bars" && !other.stacked);
  const spacing = barSpacing(layer);
  const pixels = Math.abs(frame.x(x[0] + spacing) - frame.x(x[0]));
  const width = ((pixels < 4 ? 1 : 0.8) * spacing) / beside.length;
  const offset = (beside.indexOf(layer) - beside.length / 2) * width;
  const [feet, tops] = stackBars(layer, layers);
  const footOf = (i: number): number => (Number.isNaN(frame.y(feet[i])) ? frame.y.invert(frame.height) : feet[i]);
  const colorOf = (i: number): string => {
    if (groups) return cssColor(groups[i]);
    return y[i] < 0 && negativeColor !== undefined ? cssColor(negativeColor) : color;
  };

  const shown = visibleIndices(frame, x, [tops]).filter((i) => Number.isFinite(tops[i]));
  const heights = { y1: footOf, y2: (i: number) => tops[i], opacity };
  if (pixels < 1) return frame.plot(Plot.ruleX(shown, { x: (i) => x[i], ...heights, stroke: colorOf }));
  return frame.plot(
    Plot.rect(shown, { x1: (i) => x[i] + offset, x2: (i) => x[i] + offset + width, ...heights, fill: colorOf }),
  );
}
