import { allocate } from "@climodes/core";
import { parallelFor, rowOf, toMatrix, type Matrix } from "@climodes/linalg";
import task from "../generated/nearest.task";

export const DISTANCES = ["euclidean", "manhattan", "chebyshev", "cosine"] as const;
export type Distance = (typeof DISTANCES)[number];

export interface Nearest {
  /** Each point's nearest centre, from 0. A tie goes to the first. */
  readonly labels: Int32Array;
  /** The next nearest, where it was asked for. */
  readonly seconds: Int32Array;
  /** To the nearest centre; squared, if Euclidean. For the cosine they only rank one point's centres. */
  readonly distances: Float64Array;
}

const OPERATIONS_PER_CHUNK = 1 << 21;

export function findNearest(
  points: Matrix,
  centres: Matrix,
  { distance = "euclidean", second = false }: { distance?: Distance; second?: boolean } = {},
): Nearest {
  const { rows, cols, data } = points;
  const [labels, seconds] = [allocate(Int32Array, rows), allocate(Int32Array, second ? rows : 0)];
  const distances = allocate(Float64Array, rows);
  // Among centres of unit length, the nearest is the one at the smallest angle.
  const isCosine = distance === "cosine";
  const [metric, targets] = isCosine ? [0, unitRows(centres)] : [DISTANCES.indexOf(distance), centres];
  const chunkRows = 8 * Math.min(Math.ceil(OPERATIONS_PER_CHUNK / 8 / centres.data.length) + 3, 1024);
  parallelFor(
    task,
    { data, cols, centres: targets.data, metric, chunkRows, labels, seconds, distances },
    {
      chunks: Math.ceil(rows / chunkRows),
      writes: ["labels", "seconds", "distances"],
      milliseconds: rows * centres.rows * (cols + 2) * 2.5e-7,
    },
  );
  return { labels, seconds, distances };
}

/** Each row at unit length. A row of zeros stays so. */
export function unitRows(matrix: Matrix): Matrix {
  const result = toMatrix(matrix);
  for (let i = 0; i < result.rows; i++) {
    const row = rowOf(result, i);
    const length = Math.sqrt(row.reduce((sum, value) => sum + value * value, 0)) || 1;
    for (let j = 0; j < row.length; j++) row[j] /= length;
  }
  return result;
}
