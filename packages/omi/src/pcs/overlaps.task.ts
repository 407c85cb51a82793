import type { Samples } from "../band-passed";
import { spansWhere } from "../eofs/window";
import { kernels, pairSpace } from "../kernels/pairs";
import { withDays } from "../kernels/samples";

export interface OverlapsJob extends Samples {
  /** Pairs of maps, and for each day the one that it is multiplied with. */
  readonly pairs: Float64Array;
  readonly pairOfDay: Int16Array;
  readonly pairsInChunk: number;
  /** Output: each day's dot product with both maps of its pair. */
  readonly first: Float64Array;
  readonly second: Float64Array;
}

/** Takes a few weeks of every year, so that their pairs stay in the cache. */
export default function overlapWithPairs(job: OverlapsJob, chunk: number): void {
  const { cols, pairOfDay, pairsInChunk } = job;
  const offset = chunk * pairsInChunk;
  const maps = job.pairs.subarray(2 * offset * cols, 2 * (offset + pairsInChunk) * cols);
  kernels().scratch(() => {
    const space = pairSpace(cols);
    const pairs = space.reserve(pairsInChunk);
    for (let i = 0; i * cols < maps.length; i++) space.view(pairs, i).set(maps.subarray(i * cols, (i + 1) * cols));
    const isOwn = (pair: number): boolean => pair >= offset && pair < offset + pairsInChunk;
    for (const span of spansWhere(pairOfDay, isOwn)) {
      withDays(space, job, span, (days) => {
        for (let day = span.start; day < span.end; day++) {
          [job.first[day], job.second[day]] = days.overlaps(day, space.at(pairs, pairOfDay[day] - offset));
        }
      });
    }
  });
}
