import { createRandom } from "@climodes/core";
import { lloyd, pieceRowsFor } from "./lloyd";
import { kernels, loadPieces } from "./load";
import { seedCentres } from "./seeding";

export interface RestartJob {
  readonly data: Float64Array;
  readonly cols: number;
  readonly k: number;
  readonly seed: number;
  /** Restart r draws from the stream `firstStream + r`, whichever thread runs it. */
  readonly firstStream: number;
  readonly start?: Float64Array;
  readonly maxIterations: number;
  /** For each restart: k centres, k sizes, the inertia, and 1 if it converged. */
  readonly centres: Float64Array;
  readonly sizes: Int32Array;
  readonly inertias: Float64Array;
  readonly converged: Uint8Array;
}

export default function (job: RestartJob, restart: number): void {
  const { data, cols, k } = job;
  const points = { rows: data.length / cols, cols, data };
  kernels().scratch(() => {
    const pieces = loadPieces(points, pieceRowsFor(k));
    const start = job.start ?? seedCentres(points, pieces, k, createRandom(job.seed, job.firstStream + restart));
    const result = lloyd(points, pieces, start, job.maxIterations);
    job.centres.set(result.centres, restart * k * cols);
    job.sizes.set(result.sizes, restart * k);
    job.inertias[restart] = result.inertia;
    job.converged[restart] = Number(result.converged);
  });
}
