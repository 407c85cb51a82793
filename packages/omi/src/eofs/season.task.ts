import { createRandom, DEFAULT_SEED } from "@climodes/core";
import type { Samples } from "../band-passed";
import { kernels, pairSpace, type Pair, type PairSpace } from "../kernels/pairs";
import { loadStretches } from "../kernels/window-operator";
import { withKeyDays } from "./key-days";
import { leadingPairSolver } from "./leading-pair";
import { mergeSpans, windowAround, type Seasons } from "./window";
import { windowWeights } from "./window-weights";

export interface SeasonJob extends Seasons, Samples {
  readonly probe: Float64Array;
  /** Brings the record's values near 1, and so within the range of single precision. */
  readonly scale: number;
  /** The days of the year to solve are `count` from `first` on, and each chunk takes `chunkLength` of them. */
  readonly first: number;
  readonly count: number;
  readonly chunkLength: number;
  /** Output: for each of those days, two maps, their two eigenvalues of XᵀX, and its trace. */
  readonly eofs: Float64Array;
  readonly eigenvalues: Float64Array;
  readonly traces: Float64Array;
}

/** How many days a guess is extrapolated from. More would magnify their own errors. */
const PREDECESSORS = 8;

/** The EOF pairs of a few weeks of the year, whose windows overlap and whose pairs differ little. */
export default function solveSeason(job: SeasonJob, chunk: number): void {
  const { cols: cells, scale, chunkLength } = job;
  const offset = chunk * chunkLength;
  const windows = Array.from({ length: Math.min(chunkLength, job.count - offset) }, (_, day) =>
    windowAround(job, job.first + offset + day),
  );
  const stretches = withKeyDays(mergeSpans(windows.flat()), job.probe);

  kernels().scratch(() => {
    const space = pairSpace(cells);
    const operatorOf = loadStretches(space, job, stretches, scale);
    const solve = leadingPairSolver(space, createRandom(DEFAULT_SEED, chunk));
    const pairs = space.reserve(windows.length);
    windows.forEach((window, day) => {
      const pair = space.at(pairs, day);
      extrapolatePlane(space, pairs, day);
      const operator = operatorOf(windowWeights(stretches, window));
      job.traces[offset + day] = operator.trace / scale ** 2;
      solve(operator, pair).forEach((value, k) => {
        job.eigenvalues[2 * (offset + day) + k] = value / scale ** 2;
        job.eofs.set(space.view(pair, k), (2 * (offset + day) + k) * cells);
      });
    });
  });
}

/**
 * Guesses a day's pair from the days before. Their vectors may flip or turn within their plane, but the projection on
 * that plane changes smoothly, so it is yesterday's pair under each projection that is extrapolated, by a polynomial.
 */
function extrapolatePlane(space: PairSpace, pairs: Pair, day: number): void {
  const count = Math.min(day, PREDECESSORS);
  for (let back = 1, weight = count; back <= count; weight *= (back - count) / ++back) {
    const earlier = space.at(pairs, day - back);
    const coefficients = space.overlaps(earlier, 1, space.at(pairs, day - 1)).map((overlap) => weight * overlap);
    space.add(earlier, coefficients, space.at(pairs, day));
  }
}
