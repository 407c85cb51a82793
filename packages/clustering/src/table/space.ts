import { allocate, ClimodesError } from "@climodes/core";
import { rowOf, rowRange, zeros, type Matrix } from "@climodes/linalg";
import type { Columns, NumericColumn } from "./columns";
import { cosineOfDegrees, directionOf, sineOfDegrees } from "./direction";

export interface ClusterVariable {
  readonly name: string;
  readonly units?: string;
  /** In degrees. It has two features, its sine and its cosine, where any other variable has one. */
  readonly directional: boolean;
}

/** Where distances are measured: feature j becomes (value − offsets[j]) / spans[j], or 0 where the span is 0. */
export interface Space {
  readonly variables: readonly ClusterVariable[];
  readonly offsets: Float64Array;
  readonly spans: Float64Array;
}

/** The rows that have no missing value. */
export interface CompleteRows {
  readonly points: Matrix;
  /** How many rows the input has. */
  readonly total: number;
  /** Each point's row in the input, where some rows were left out. */
  readonly kept?: Int32Array;
}

/** Squares of larger values would overflow. */
const LARGEST = 1e140;
const BAND_ROWS = 1024;

export function featureNames(variables: readonly ClusterVariable[]): string[] {
  return variables.flatMap(({ name, directional }) => (directional ? [`${name}_sin`, `${name}_cos`] : [name]));
}

/** The unscaled features of the complete rows. */
export function toFeatures({ rows, columns }: Columns, variables: readonly ClusterVariable[]): CompleteRows {
  const isMissing = new Uint8Array(rows);
  const all = zeros(rows, featureNames(variables).length);
  // Bands of rows keep both the reads and the writes within the cache.
  for (let start = 0; start < rows; start += BAND_ROWS) {
    const band = rowRange(all, start, Math.min(start + BAND_ROWS, rows));
    for (let j = 0, feature = 0; j < columns.length; j++, feature++) {
      copyColumn(columns[j], start, band, feature, isMissing);
      if (variables[j].directional) splitDirection(band, feature++);
    }
  }
  return isMissing.includes(1) ? withoutRows(all, isMissing) : { points: all, total: rows };
}

/** Whether a matrix can serve as points as it is. */
export function isComplete({ data }: Matrix): boolean {
  for (let at = 0; at < data.length; at++) if (!(Math.abs(data[at]) <= LARGEST)) return false;
  return true;
}

function copyColumn(
  { name, values, stride }: NumericColumn,
  start: number,
  { rows, cols, data }: Matrix,
  feature: number,
  isMissing: Uint8Array,
): void {
  for (let i = 0; i < rows; i++) {
    const value = values[(start + i) * stride];
    data[i * cols + feature] = value;
    if (Math.abs(value) <= LARGEST) continue;
    if (!Number.isNaN(value)) {
      const message = `${name} is ${value} in row ${start + i}, so distances cannot be measured. Remove the row, or mark the value as missing.`;
      throw new ClimodesError("NOT_FINITE", message);
    }
    isMissing[start + i] = 1;
  }
}

function splitDirection({ cols, data }: Matrix, feature: number): void {
  for (let at = feature; at < data.length; at += cols) {
    data[at + 1] = cosineOfDegrees(data[at]);
    data[at] = sineOfDegrees(data[at]);
  }
}

function withoutRows({ rows, cols, data }: Matrix, isMissing: Uint8Array): CompleteRows {
  const kept = allocate(Int32Array, rows);
  let count = 0;
  for (let row = 0; row < rows; row++) {
    if (isMissing[row]) continue;
    for (let j = 0; j < cols; j++) data[count * cols + j] = data[row * cols + j];
    kept[count++] = row;
  }
  return {
    points: { rows: count, cols, data: data.subarray(0, count * cols) },
    total: rows,
    kept: kept.subarray(0, count),
  };
}

export function scaleInPlace({ cols, data }: Matrix, { offsets, spans }: Space): void {
  if (offsets.every((offset, j) => offset === 0 && spans[j] === 1)) return;
  for (let start = 0; start < data.length; start += cols) {
    for (let j = 0; j < cols; j++) data[start + j] = spans[j] === 0 ? 0 : (data[start + j] - offsets[j]) / spans[j];
  }
}

/** Rows in the variables' own units, with directions in 0..360. */
export function unscale(points: Matrix, { variables, offsets, spans }: Space): number[][] {
  return Array.from({ length: points.rows }, (_, i) => {
    const features = rowOf(points, i).map((value, j) => offsets[j] + value * spans[j]);
    let next = 0;
    return variables.map(({ directional }) =>
      directional ? directionOf(features[next++], features[next++]) : features[next++],
    );
  });
}

/** The input's row for a point. */
export function inputRow({ kept }: CompleteRows, point: number): number {
  return kept ? kept[point] : point;
}

/** One value for each row of the input, with NaN for the rows left out. */
export function alignToInput({ total, kept }: CompleteRows, values: Int32Array | Float64Array, plus = 0): Float64Array {
  const aligned = allocate(Float64Array, total);
  if (kept) aligned.fill(NaN);
  for (let i = 0; i < values.length; i++) aligned[kept ? kept[i] : i] = values[i] + plus;
  return aligned;
}
