import type { ProgressOptions } from "@climodes/core";
import { parallelFor, type Matrix } from "@climodes/linalg";
import task from "../generated/restart.task";

/** Where one run of k-means ended. */
export interface Partition {
  readonly centres: Matrix;
  readonly sizes: Int32Array;
  readonly inertia: number;
  readonly converged: boolean;
}

export interface RestartOptions extends ProgressOptions {
  readonly k: number;
  readonly restarts: number;
  readonly seed: number;
  readonly firstStream?: number;
  /** Centres to start from, in place of k-means++. */
  readonly start?: Matrix;
  readonly maxIterations?: number;
}

const MAX_ITERATIONS = 10_000;

/** Runs k-means from many starts, on all threads. The points must have at least k distinct rows. */
export function runRestarts({ rows, cols, data }: Matrix, options: RestartOptions): Partition[] {
  const { k, restarts, seed, firstStream = 0, start, maxIterations = MAX_ITERATIONS, onProgress, signal } = options;
  const [centres, sizes] = [new Float64Array(restarts * k * cols), new Int32Array(restarts * k)];
  const [inertias, converged] = [new Float64Array(restarts), new Uint8Array(restarts)];
  parallelFor(
    task,
    { data, cols, k, seed, firstStream, start: start?.data, maxIterations, centres, sizes, inertias, converged },
    {
      chunks: restarts,
      writes: ["centres", "sizes", "inertias", "converged"],
      milliseconds: restarts * rows * k * (cols + 4) * 3e-6,
      stage: "Running k-means",
      onProgress,
      signal,
    },
  );
  return Array.from(inertias, (inertia, restart) => ({
    centres: { rows: k, cols, data: centres.subarray(restart * k * cols, (restart + 1) * k * cols) },
    sizes: sizes.subarray(restart * k, (restart + 1) * k),
    inertia,
    converged: converged[restart] === 1,
  }));
}
