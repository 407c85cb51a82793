/** For each cell, sums over cases of the forecast f, the persisted start p and the observation o. */
export type Agreement = Float64Array;

const [COUNT, F, P, O, FF, PP, OO, FO, PO, SUMS] = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9];

export function createAgreement(cells: number): Agreement {
  return new Float64Array(cells * SUMS);
}

/** Adds one case at the given cells. Where anything is missing, neither forecast is counted. */
export function addCase(
  sums: Agreement,
  cells: Int32Array,
  forecast: Float64Array,
  persisted: Float64Array,
  observed: Float64Array,
): void {
  for (let j = 0; j < cells.length; j++) {
    const f = forecast[j];
    const p = persisted[j];
    const o = observed[j];
    if (!Number.isFinite(p + o)) continue;
    const at = cells[j] * SUMS;
    sums[at + COUNT]++;
    sums[at + F] += f;
    sums[at + P] += p;
    sums[at + O] += o;
    sums[at + FF] += f * f;
    sums[at + PP] += p * p;
    sums[at + OO] += o * o;
    sums[at + FO] += f * o;
    sums[at + PO] += p * o;
  }
}

export interface Scores {
  readonly correlation: number;
  readonly rmse: number;
  readonly persistence: number;
  readonly persistenceRmse: number;
}

/** Over some cells, each with its weight and centred on its own means. */
export function scoresOf(sums: Agreement, cells: ArrayLike<number>, weights: ArrayLike<number>): Scores {
  const pooled = (term: (at: number) => number): number => {
    let sum = 0;
    for (let j = 0; j < cells.length; j++) if (sums[cells[j] * SUMS] > 0) sum += weights[j] * term(cells[j] * SUMS);
    return sum;
  };
  const scatter = (product: number, a: number, b: number): number =>
    pooled((at) => sums[at + product] - (sums[at + a] * sums[at + b]) / sums[at + COUNT]);
  const rmse = (square: number, product: number): number =>
    Math.sqrt(
      Math.max(
        0,
        pooled((at) => sums[at + square] - 2 * sums[at + product] + sums[at + OO]),
      ) / count,
    );
  const [count, observed] = [pooled((at) => sums[at + COUNT]), scatter(OO, O, O)];
  return {
    correlation: scatter(FO, F, O) / Math.sqrt(scatter(FF, F, F) * observed),
    rmse: rmse(FF, FO),
    persistence: scatter(PO, P, O) / Math.sqrt(scatter(PP, P, P) * observed),
    persistenceRmse: rmse(PP, PO),
  };
}
