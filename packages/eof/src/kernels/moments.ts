import { allocate, type FloatArray } from "@climodes/core";
import { parallelFor } from "@climodes/linalg";
import task from "../generated/add-moments.task";
import type { MomentsJob } from "./add-moments.task";

/** Running sums for each cell of a grid. */
export type Moments = Pick<MomentsJob, "origin" | "missing" | "sum" | "squares">;

/** Long runs of a row are copied fastest. */
const CELLS_PER_CHUNK = 3072;

export function emptyMoments(cells: number): Moments {
  const zeros = (): Float64Array => allocate(Float64Array, cells);
  return { origin: zeros().fill(NaN), missing: zeros(), sum: zeros(), squares: zeros() };
}

/** Adds the given rows of `values`. */
export function addRows(moments: Moments, values: FloatArray, rows: Int32Array): void {
  const width = moments.sum.length;
  const chunks = Math.ceil(width / CELLS_PER_CHUNK);
  const cellsPerChunk = Math.ceil(width / chunks);
  parallelFor(
    task,
    { ...moments, values, width, rows, cellsPerChunk },
    {
      chunks: Math.ceil(width / cellsPerChunk),
      writes: ["origin", "missing", "sum", "squares"],
      milliseconds: (width * rows.length) / 7e5,
    },
  );
}

export function hasValue(values: FloatArray, width: number, row: number): boolean {
  for (let i = row * width; i < (row + 1) * width; i++) if (!Number.isNaN(values[i])) return true;
  return false;
}
