import type { FloatArray } from "@climodes/core";

export const RELIABILITY_BINS = 11;

/** Sums over cases, for one variable and one target. */
export interface Tally {
  /** At each cell: the cases that were observed, those that passed the threshold, and the hits among those. */
  readonly observed: Float64Array;
  readonly scored: Float64Array;
  readonly hits: Float64Array;
  /** At each cell: the ranked probability scores of the forecasts and of climatology. */
  readonly score: Float64Array;
  readonly reference: Float64Array;
  /** For the last case: 1 for a hit, 0 for a miss, and NaN where it was not scored. */
  readonly latest: Float64Array;
  /** For the top category, by its probability to the nearest tenth: the weight, weight · probability and weight · event. */
  readonly reliability: Float64Array;
}

export function createTally(cells: number): Tally {
  const [observed, scored, hits, score, reference] = [0, 0, 0, 0, 0].map(() => new Float64Array(cells));
  const [latest, reliability] = [new Float64Array(cells).fill(NaN), new Float64Array(3 * RELIABILITY_BINS)];
  return { observed, scored, hits, score, reference, latest, reliability };
}

export interface Case {
  /** The places of the cells in the maps of probabilities. The other arrays are by cell. */
  readonly cells: Int32Array;
  readonly areas: Float64Array;
  /** The probabilities of the top and the bottom category. With two categories there is only the first. */
  readonly upper: FloatArray;
  readonly lower?: FloatArray;
  readonly observed: Float64Array;
  /** The observations' upper tercile, where there are three categories. */
  readonly edges?: Float64Array;
  readonly threshold: number;
}

export function tallyCase(tally: Tally, { cells, areas, upper, lower, observed, edges, threshold }: Case): void {
  const { reliability } = tally;
  const chance = lower ? 1 / 3 : 1 / 2;
  for (let j = 0; j < cells.length; j++) {
    const top = upper[cells[j]];
    const value = observed[j];
    tally.latest[j] = NaN;
    if (areas[j] === 0 || !Number.isFinite(top + value)) continue;
    const bottom = lower ? lower[cells[j]] : 1 - top;
    const middle = 1 - top - bottom;
    const isTop = value > (edges ? edges[j] : 0) ? 1 : 0;
    const isBottom = edges ? Number(value < -edges[j]) : 1 - isTop;
    const bin = 3 * Math.round(top * (RELIABILITY_BINS - 1));
    reliability[bin] += areas[j];
    reliability[bin + 1] += areas[j] * top;
    reliability[bin + 2] += areas[j] * isTop;
    tally.observed[j]++;
    const likeliest = Math.max(top, bottom, middle);
    if (likeliest < threshold) continue;
    let hit = isTop;
    if (likeliest > top) hit = likeliest === bottom ? isBottom : 1 - isTop - isBottom;
    tally.scored[j]++;
    tally.hits[j] += hit;
    tally.latest[j] = hit;
    // Cumulative probabilities: that of the first two of three categories is 1 − top.
    tally.score[j] += (top - isTop) ** 2 + (lower ? (bottom - isBottom) ** 2 : 0);
    tally.reference[j] += (chance - isTop) ** 2 + (lower ? (chance - isBottom) ** 2 : 0);
  }
}
