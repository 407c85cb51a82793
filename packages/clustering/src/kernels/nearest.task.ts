import { copyIn, kernels, reserveTile } from "./load";

export interface NearestJob {
  readonly data: Float64Array;
  readonly cols: number;
  readonly centres: Float64Array;
  readonly metric: number;
  readonly chunkRows: number;
  readonly labels: Int32Array;
  /** Empty where the second nearest centres are not wanted. */
  readonly seconds: Int32Array;
  readonly distances: Float64Array;
}

export default function (job: NearestJob, chunk: number): void {
  const { run, reserve, f64, i32, scratch } = kernels();
  const { cols, chunkRows, metric } = job;
  const first = chunk * chunkRows;
  const count = Math.min(chunkRows, job.labels.length - first);
  scratch(() => {
    const [rows, centres] = [copyIn(job.data.subarray(first * cols, (first + count) * cols)), copyIn(job.centres)];
    const [labels, distances, tile] = [reserve(4 * count), reserve(8 * count), reserveTile(cols)];
    const seconds = job.seconds.length > 0 ? reserve(4 * count) : 0;
    run.nearestTwo(rows, count, cols, centres, job.centres.length / cols, metric, tile, labels, seconds, distances);
    job.labels.set(i32(labels, count), first);
    job.distances.set(f64(distances, count), first);
    if (seconds) job.seconds.set(i32(seconds, count), first);
  });
}
