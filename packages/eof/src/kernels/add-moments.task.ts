import type { FloatArray } from "@climodes/core";

export interface MomentsJob {
  readonly values: FloatArray;
  /** The length of a row of `values`. */
  readonly width: number;
  readonly rows: Int32Array;
  readonly cellsPerChunk: number;
  /** Each cell's first valid value, and NaN until there is one. Sums about it keep their digits. */
  readonly origin: Float64Array;
  readonly missing: Float64Array;
  readonly sum: Float64Array;
  readonly squares: Float64Array;
}

export default function addMoments(job: MomentsJob, chunk: number): void {
  const first = chunk * job.cellsPerChunk;
  const end = Math.min(job.width, first + job.cellsPerChunk);
  let row = 0;
  for (; row + 4 <= job.rows.length; row += 4) addFourRows(job, row, first, end);
  for (; row < job.rows.length; row++) {
    for (let cell = first; cell < end; cell++) addValue(job, cell, job.values[job.rows[row] * job.width + cell]);
  }
}

function addFourRows(job: MomentsJob, row: number, first: number, end: number): void {
  const { values, width, rows, origin, missing, sum, squares } = job;
  const [a, b, c, d] = [0, 1, 2, 3].map((i) => values.subarray(rows[row + i] * width, (rows[row + i] + 1) * width));
  for (let cell = first; cell < end; cell++) {
    const from = origin[cell];
    const p = a[cell] - from;
    const q = b[cell] - from;
    const r = c[cell] - from;
    const s = d[cell] - from;
    const total = p + q + (r + s);
    if (total === total) {
      sum[cell] += total;
      squares[cell] += p * p + q * q + (r * r + s * s);
    } else if (a[cell] !== a[cell] && b[cell] !== b[cell] && c[cell] !== c[cell] && d[cell] !== d[cell]) {
      missing[cell] += 4;
    } else {
      addValue(job, cell, a[cell]);
      addValue(job, cell, b[cell]);
      addValue(job, cell, c[cell]);
      addValue(job, cell, d[cell]);
    }
  }
}

function addValue({ origin, missing, sum, squares }: MomentsJob, cell: number, value: number): void {
  if (value !== value) {
    missing[cell]++;
    return;
  }
  if (origin[cell] !== origin[cell]) origin[cell] = value;
  const difference = value - origin[cell];
  sum[cell] += difference;
  squares[cell] += difference * difference;
}
