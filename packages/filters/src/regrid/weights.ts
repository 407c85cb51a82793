import type { FloatArray } from "@climodes/core";

/** Called for each source cell that contributes to a target cell. */
export type AddWeight = (target: number, source: number, weight: number) => void;

/** Target cell i draws on the entries from `starts[i]` up to `starts[i + 1]`, whose weights sum to 1. */
export interface Weights {
  readonly starts: Int32Array;
  readonly sources: Int32Array;
  readonly shares: Float64Array;
}

/** With `largestOnly`, each target cell takes the one source that weighs most. */
export function collectWeights(targets: number, largestOnly: boolean, visit: (add: AddWeight) => void): Weights {
  const entries = { targets: [] as number[], sources: [] as number[], weights: [] as number[] };
  const starts = new Int32Array(targets + 1);
  const totals = new Float64Array(targets);
  visit((target, source, weight) => {
    if (!(weight > 0)) return;
    entries.targets.push(target);
    entries.sources.push(source);
    entries.weights.push(weight);
    totals[target] += weight;
    starts[target + 1] = largestOnly ? 1 : starts[target + 1] + 1;
  });
  for (let i = 0; i < targets; i++) starts[i + 1] += starts[i];
  const [sources, shares] = [new Int32Array(starts[targets]), new Float64Array(starts[targets])];
  const next = starts.slice();
  entries.targets.forEach((target, i) => {
    const share = entries.weights[i] / totals[target];
    const place = largestOnly ? starts[target] : next[target]++;
    if (share <= shares[place]) return;
    sources[place] = entries.sources[i];
    shares[place] = share;
  });
  return { starts, sources, shares: largestOnly ? shares.fill(1) : shares };
}

/** One map. Missing sources are left out, unless those that remain weigh less than `minCoverage`. */
export function applyWeights(weights: Weights, map: FloatArray, minCoverage: number, result: FloatArray): void {
  const { starts, sources, shares } = weights;
  for (let target = 0; target < result.length; target++) {
    let sum = 0;
    let covered = 0;
    for (let i = starts[target]; i < starts[target + 1]; i++) {
      const value = map[sources[i]];
      if (Number.isNaN(value)) continue;
      sum += shares[i] * value;
      covered += shares[i];
    }
    result[target] = covered > minCoverage - 1e-9 ? sum / covered : NaN;
  }
}
