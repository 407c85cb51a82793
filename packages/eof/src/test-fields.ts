import { createField, createRandom, timeOf, type Field, type TimeAxis } from "@climodes/core";

/** Inputs for this package's tests. */

export function months(count: number, firstYear: number = 2000): TimeAxis {
  const at = (i: number): number =>
    timeOf({ year: firstYear + Math.floor(i / 12), month: (i % 12) + 1, day: 1 }, "standard");
  return { values: Float64Array.from({ length: count }, (_, i) => at(i)), calendar: "standard" };
}

/** Rows from `rank` random patterns of falling strength, with a mean of 5 and white noise. */
export function redRows(rows: number, cols: number, rank: number, noise: number, seed: number = 1): number[][] {
  const { normal } = createRandom(seed);
  const patterns = Array.from({ length: rank }, () => Array.from({ length: cols }, normal));
  return Array.from({ length: rows }, () => {
    const amplitudes = patterns.map((_, k) => normal() / (k + 1));
    return Array.from({ length: cols }, (_, j) =>
      patterns.reduce((sum, own, k) => sum + amplitudes[k] * own[j], 5 + noise * normal()),
    );
  });
}

export interface GridSettings {
  readonly name?: string;
  readonly steps?: number;
  readonly lat?: number[];
  readonly lon?: number[];
  readonly rank?: number;
  readonly noise?: number;
  readonly seed?: number;
}

export function redField(settings: GridSettings = {}): Field {
  const {
    name = "sst",
    steps = 36,
    lat = [-60, -20, 10, 50],
    lon = [0, 90, 180, 270],
    rank = 5,
    noise = 0.1,
    seed,
  } = settings;
  const data = redRows(steps, lat.length * lon.length, rank, noise, seed).flat();
  return createField({
    name,
    dims: ["time", "lat", "lon"],
    coords: { time: months(steps), lat, lon },
    attrs: { units: "K" },
    data,
  });
}

/** A copy with each value changed. */
export function changed(field: Field, change: (value: number, step: number, cell: number) => number): Field {
  const cells = field.data.length / field.shape[0];
  return {
    ...field,
    data: Float64Array.from(field.data, (value, i) => change(value, Math.floor(i / cells), i % cells)),
  };
}

export function columnOf({ shape: [rows], data }: Field, column: number): number[] {
  return Array.from({ length: rows }, (_, row) => data[(row * data.length) / rows + column]);
}

/** With the divisor n − 1, from its definition. */
export function covariance(a: readonly number[], b: readonly number[]): number {
  const [meanA, meanB] = [a, b].map((values) => values.reduce((x, y) => x + y) / values.length);
  return a.reduce((sum, value, i) => sum + (value - meanA) * (b[i] - meanB), 0) / (a.length - 1);
}

export function correlation(a: readonly number[], b: readonly number[]): number {
  return covariance(a, b) / Math.sqrt(covariance(a, a) * covariance(b, b));
}
