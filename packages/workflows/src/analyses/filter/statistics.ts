import type { FloatArray } from "@climodes/core";

export interface Statistics {
  /** A count. */
  readonly missing: number;
  readonly mean: number;
  /** Of the population. */
  readonly standardDeviation: number;
}

export function statisticsOf(values: FloatArray): Statistics {
  const origin = values.find(Number.isFinite) ?? NaN;
  let [count, sum, squares] = [0, 0, 0];
  for (let i = 0; i < values.length; i++) {
    const value = values[i] - origin;
    if (!Number.isFinite(value)) continue;
    count++;
    sum += value;
    squares += value * value;
  }
  const variance = Math.max(0, squares / count - (sum / count) ** 2);
  return { missing: values.length - count, mean: origin + sum / count, standardDeviation: Math.sqrt(variance) };
}
