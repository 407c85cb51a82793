import betainc from "@stdlib/math-base-special-betainc";
import type { CellSums } from "./cell-sums";

/** Spells of a type are long forgotten after this many steps. */
const LONGEST_LAG = 120;

/**
 * Two-sided p-values, types × cells, of the pooled t-test between a type's steps and all others. Persistent
 * types and a persistent field lower the effective number of steps (Bretherton et al. 1999).
 */
export function typePValues(sums: CellSums, labels: Float64Array, k: number, steps: Float64Array): Float64Array {
  const cells = sums.mean.length;
  const memories = Array.from({ length: k }, (_, type) => occurrenceAutocorrelation(labels, type + 1, steps));
  return sums.typeSums.map((sum, at) => {
    const cell = at % cells;
    const [inside, count] = [sums.typeCounts[at], sums.count[cell]];
    if (inside === 0 || inside === count || count < 3) return NaN;
    if (sums.squares[cell] === 0) return 1;
    const explained = (sum * sum * count) / (inside * (count - inside) * sums.squares[cell]);
    const lagOne = Math.max(0, Math.min(sums.lagOne[cell], 1));
    const inflation =
      1 + 2 * memories[Math.floor(at / cells)].reduceRight((total, memory) => lagOne * (memory + total), 0);
    const freedom = Math.max(count / Math.max(inflation, 1) - 2, 1);
    return betainc(Math.max(0, 1 - explained), freedom / 2, 0.5);
  });
}

/** Of the series that is 1 during a type and 0 otherwise, at lags 1, 2, … */
function occurrenceAutocorrelation(labels: Float64Array, type: number, steps: Float64Array): Float64Array {
  const share = labels.filter((label) => label === type).length / labels.length;
  const centred = labels.map((label) => Number(label === type) - share);
  const products = new Float64Array(LONGEST_LAG);
  for (let i = 0; i < labels.length; i++) {
    for (let j = i + 1; j < labels.length && j <= i + LONGEST_LAG; j++) {
      const lag = Math.abs(steps[j] - steps[i]);
      if (lag >= 1 && lag <= LONGEST_LAG) products[lag - 1] += centred[i] * centred[j];
    }
  }
  return products.map((product) => product / (labels.length * share * (1 - share)));
}

/** The largest p-value that holds the false discovery rate at `rate` (Benjamini and Hochberg 1995), or −1. */
export function falseDiscoveryThreshold(pValues: Float64Array, rate: number): number {
  const sorted = pValues.filter((p) => !Number.isNaN(p)).sort();
  return sorted.findLast((p, rank) => p <= (rate * (rank + 1)) / sorted.length) ?? -1;
}
