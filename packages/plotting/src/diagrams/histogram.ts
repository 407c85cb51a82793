import { checkInteger } from "@climodes/core";
import * as Plot from "@observablehq/plot";
import { blur, range, tickStep } from "d3-array";
import type { Chart } from "../chart/draw-chart";
import type { HistogramFigure } from "../figure/diagrams";
import type { Numbers } from "../figure/scales";
import { clamp, extentOf, quantile, sortedSample } from "../scale/extent";

export interface Histogram {
  readonly start: number;
  readonly step: number;
  /** Their integral is 1. */
  readonly densities: Float64Array;
}

export function histogramChart({ values, label, bins, curves }: HistogramFigure): Chart {
  const units = /\(([^()]+)\)$/.exec(label ?? "")?.[1];
  const yLabel = units ? `Density (per ${units})` : "Density";
  const extent = extentOf([values]);
  if (!extent) return { x: { label }, y: { label: yLabel }, layers: [] };
  const { start, step, densities } = histogram(values, bins);
  const lines =
    curves ?? (extent[0] < extent[1] ? [{ name: "Kernel estimate", ...kernelDensity(values, extent) }] : []);
  const tallest = Math.max(...densities);
  // A density may be unbounded at the end of its support.
  const top = clamp(extentOf(lines.map(({ y }) => y))?.[1] ?? 0, tallest, 2 * tallest);
  const edges = { x1: (i: number) => start + i * step, x2: (i: number) => start + (i + 1) * step };
  const bars = Plot.rect(range(densities.length), {
    ...edges,
    y1: 0,
    y2: densities,
    fill: "#b9cbd9",
    stroke: "#ffffff",
    strokeWidth: 0.6,
  });
  return {
    x: { label, domain: [start - step / 2, start + (densities.length + 0.5) * step] },
    y: { label: yLabel, domain: [0, 1.06 * top] },
    background: (frame) => frame.plot(bars),
    layers: lines.map((line) => ({ type: "line", ...line, width: 1.8 })),
  };
}

/** Bins with round edges, by default about as many as the rule of Freedman and Diaconis gives. */
export function histogram(values: Numbers, bins?: number): Histogram {
  const [low, high] = extentOf([values]) ?? [0, 1];
  const sample = sortedSample([values]);
  const usual = ((high - low) * Math.cbrt(values.length)) / (2 * interquartileRange(sample));
  const count = bins === undefined ? clamp(usual || 1, 7, 60) : checkInteger("bins", bins, 1, 1000);
  const step = high > low ? tickStep(low, high, count) : Math.abs(low) / 10 || 1;
  const start = Math.floor(low / step + 1e-9) * step;
  return { start, step, densities: densityIn(values, start, step, Math.floor((high - start) / step + 1e-9) + 1) };
}

function densityIn(values: Numbers, start: number, step: number, bins: number): Float64Array {
  const counts = new Float64Array(bins);
  let total = 0;
  for (let i = 0; i < values.length; i++) {
    if (!Number.isFinite(values[i])) continue;
    // Values rounded to the bins' own edges, as measurements often are, must all fall the same way.
    counts[clamp(Math.floor((values[i] - start) / step + 1e-9), 0, bins - 1)]++;
    total++;
  }
  return counts.map((count) => count / total / step);
}

/** With Silverman's bandwidth. Three box filters of radius r come close to a Gaussian of variance r (r + 1). */
function kernelDensity(values: Numbers, [low, high]: readonly [number, number]): { x: Numbers; y: Numbers } {
  const spread = interquartileRange(sortedSample([values])) / 1.34 || (high - low) / 4;
  const bandwidth = 0.9 * spread * values.length ** -0.2;
  const [start, step] = [low - 3 * bandwidth, (high - low + 6 * bandwidth) / 400];
  const y = densityIn(values, start, step, 400);
  blur(y, Math.sqrt((bandwidth / step) ** 2 + 0.25) - 0.5);
  return { x: range(400).map((i) => start + (i + 0.5) * step), y };
}

function interquartileRange(sorted: Float64Array): number {
  return quantile(sorted, 0.75) - quantile(sorted, 0.25);
}
