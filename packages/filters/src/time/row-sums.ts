import type { FloatArray } from "@climodes/core";

/** Each cell's sum and count of the values that are not missing. */
export interface RowSums {
  readonly sums: Float64Array;
  readonly counts: Int32Array;
}

export function createRowSums(cols: number): RowSums {
  return { sums: new Float64Array(cols), counts: new Int32Array(cols) };
}

export function clearRowSums({ sums, counts }: RowSums): void {
  sums.fill(0);
  counts.fill(0);
}

/** Adds a row, or with a sign of −1 takes it out again. */
export function addRow({ sums, counts }: RowSums, data: FloatArray, row: number, sign: number = 1): void {
  const offset = row * sums.length;
  for (let cell = 0; cell < sums.length; cell++) {
    const value = data[offset + cell];
    if (!Number.isFinite(value)) continue;
    sums[cell] += sign * value;
    counts[cell] += sign;
  }
}

/** Writes the means as one row; NaN where fewer than `fewest` values were seen. */
export function writeMeans({ sums, counts }: RowSums, result: FloatArray, row: number, fewest: number = 1): void {
  const offset = row * sums.length;
  for (let cell = 0; cell < sums.length; cell++) {
    result[offset + cell] = counts[cell] >= fewest ? sums[cell] / counts[cell] : NaN;
  }
}

/** The rows that have each key, by rising key. Rows whose key is NaN are left out. */
export function groupRows(keys: Float64Array): [key: number, rows: number[]][] {
  const groups = new Map<number, number[]>();
  keys.forEach((key, row) => {
    if (!Number.isNaN(key) && !groups.get(key)?.push(row)) groups.set(key, [row]);
  });
  return [...groups].sort(([a], [b]) => a - b);
}
