import type { TimeAxis } from "@climodes/core";
import type { ChartAxis } from "@climodes/plotting";

export function evenlySpaced(from: number, to: number, count: number): number[] {
  return Array.from({ length: count }, (_, i) => from + ((to - from) * i) / (count - 1));
}

/** Return periods for a curve: close together near the shortest, where it bends. */
export function curvePeriods(shortest: number, longest: number, count: number = 30): number[] {
  return evenlySpaced(0, 1, count).map((fraction) => shortest * (longest / shortest) ** (fraction ** 1.5));
}

/** i/(n + 1) for i from 1 to n. */
export function plottingPositions(count: number): Float64Array {
  return new Float64Array(count).map((_, i) => (i + 1) / (count + 1));
}

/** From the mildest value to the most extreme. */
export function bySeverity(values: Float64Array, minima: boolean): Float64Array {
  const ascending = values.slice().sort();
  return minima ? ascending.reverse() : ascending;
}

/** Dates, or else row numbers from 1. */
export function alongTime({ values, time }: { values: Float64Array; time?: TimeAxis }): {
  axis: ChartAxis;
  x: Float64Array;
} {
  return time
    ? { axis: { calendar: time.calendar }, x: time.values }
    : { axis: { label: "Row" }, x: values.map((_, i) => i + 1) };
}
