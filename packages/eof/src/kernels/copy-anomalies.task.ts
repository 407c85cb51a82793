import type { FloatArray } from "@climodes/core";

export interface CopyJob {
  readonly values: FloatArray;
  /** The length of a row of `values`. */
  readonly width: number;
  readonly rows: Int32Array;
  readonly cells: Int32Array;
  readonly rowsPerChunk: number;
  /** What is taken from each of the cells. */
  readonly offset: Float64Array;
  /** What stands in for each cell's missing values. */
  readonly substitute: Float64Array;
  readonly target: Float64Array;
  readonly targetWidth: number;
  readonly firstColumn: number;
}

export default function copyAnomalies(job: CopyJob, chunk: number): void {
  const end = Math.min(job.rows.length, (chunk + 1) * job.rowsPerChunk);
  for (let row = chunk * job.rowsPerChunk; row < end; row++) copyRow(job, row);
}

function copyRow(job: CopyJob, row: number): void {
  const { values, width, rows, cells, offset, substitute, target } = job;
  const from = rows[row] * width;
  const to = row * job.targetWidth + job.firstColumn;
  for (let i = 0; i < cells.length; i++) {
    const value = values[from + cells[i]];
    target[to + i] = (value === value ? value : substitute[i]) - offset[i];
  }
}
