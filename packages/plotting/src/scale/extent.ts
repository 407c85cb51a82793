import type { Numbers } from "../figure/scales";

export type Interval = readonly [number, number];

/** The least and greatest of the finite values that exceed `floor`, if there are any. */
export function extentOf(arrays: readonly Numbers[], floor: number = -Infinity): Interval | undefined {
  let [least, greatest] = [Infinity, -Infinity];
  for (const values of arrays) {
    for (let i = 0; i < values.length; i++) {
      const value = values[i];
      if (!(value > floor && value < Infinity)) continue;
      if (value < least) least = value;
      if (value > greatest) greatest = value;
    }
  }
  return least <= greatest ? [least, greatest] : undefined;
}

const SAMPLE_SIZE = 20_000;
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/** The finite values, ascending; of long arrays, an evenly spread sample that keeps out of step with a grid's rows. */
export function sortedSample(arrays: readonly Numbers[]): Float64Array {
  const share = Math.ceil(SAMPLE_SIZE / arrays.length);
  const sample = arrays.flatMap((values) => {
    if (values.length <= share) return Array.from(values);
    return Array.from({ length: share }, (_, i) => values[Math.floor(((i * GOLDEN_RATIO) % 1) * values.length)]);
  });
  return Float64Array.from(sample.filter(Number.isFinite)).sort();
}

export function quantile(sorted: Float64Array, probability: number): number {
  return sorted[Math.round(probability * (sorted.length - 1))];
}

export function clamp(value: number, least: number, greatest: number): number {
  return Math.min(greatest, Math.max(least, value));
}
