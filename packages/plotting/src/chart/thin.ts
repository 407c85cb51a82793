import { range } from "d3-array";
import type { Numbers } from "../figure/scales";
import type { Frame } from "./frame";

const COLUMNS_PER_PIXEL = 2;

/**
 * The positions of the values that can be seen. A long series keeps the lowest and the highest value of each curve in
 * each half pixel, so no peak is lost; and a gap, where that is all there is.
 */
export function visibleIndices(frame: Frame, x: Numbers, curves: readonly Numbers[]): number[] {
  if (x.length <= 2 * COLUMNS_PER_PIXEL * frame.width) return range(x.length);
  const kept: number[] = [];
  const columnOf = (i: number): number => Math.floor(frame.x(x[i]) * COLUMNS_PER_PIXEL);
  for (let start = 0, end = 1; start < x.length; start = end++) {
    const column = columnOf(start);
    while (end < x.length && columnOf(end) === column) end++;
    if (end - start === 1) {
      kept.push(start);
      continue;
    }
    const extremes = curves.flatMap((curve) => extremesWithin(curve, start, end));
    kept.push(...new Set(extremes.sort((a, b) => a - b)));
  }
  return kept;
}

function extremesWithin(values: Numbers, start: number, end: number): number[] {
  let [lowest, highest] = [start, start];
  for (let i = start; i < end; i++) {
    if (!Number.isFinite(values[i])) continue;
    if (!Number.isFinite(values[lowest])) lowest = highest = i;
    if (values[i] < values[lowest]) lowest = i;
    if (values[i] > values[highest]) highest = i;
  }
  return [lowest, highest];
}
