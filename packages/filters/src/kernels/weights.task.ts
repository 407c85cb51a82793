import { blockOf, loadRows, reserveRows, storeRows, type ColumnJob } from "./block";
import { kernels, place } from "./load";

export interface WeightsJob extends ColumnJob {
  /** An odd number, centred on the row that they make. */
  readonly weights: Float64Array;
}

/** Writes the rows whose whole window lies within the record. */
export default function convolveBlock(job: WeightsJob, chunk: number): void {
  const block = blockOf(job, chunk);
  const [{ run, scratch }, { stride, width }] = [kernels(), block];
  const taps = job.weights.length;
  const [whole, perTile] = [job.rows - taps + 1, Math.max(taps, 256)];
  scratch(() => {
    const [weights, source, target] = [
      place(job.weights),
      reserveRows(block, perTile + taps),
      reserveRows(block, perTile),
    ];
    for (let start = 0; start < whole; start += perTile) {
      const count = Math.min(perTile, whole - start);
      loadRows(job, block, start, count + taps - 1, source);
      run.combineRows(target, stride, source, stride, count, weights, taps, stride, width);
      storeRows(job, block, start + (taps >> 1), count, target);
    }
  });
}
