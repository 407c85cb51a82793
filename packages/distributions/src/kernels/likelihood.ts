import { PIECE, SUMS, workspace } from "./workspace";

export { SUMS };

/** Where the sums keep the gradient and the Hessian (3 × 3, row after row). */
export const GRADIENT = 0;
export const HESSIAN = 3;

/**
 * The negative log-likelihood Σ log σ + (1 + ξ)s + k·e^(−s), where s is the reduced variate, and k is 1 for the GEV
 * and 0 for the GPD. Its derivatives by (μ, log σ, ξ) go into `sums`.
 */
export function negativeLogLikelihood(
  values: Float64Array,
  location: number,
  logScale: number,
  shape: number,
  k: number,
  sums: Float64Array,
): number {
  const space = workspace();
  let total = 0;
  for (let start = 0; start < values.length; start += PIECE) {
    const piece = values.length > PIECE ? values.subarray(start, start + PIECE) : values;
    space.values.set(piece);
    total += space.run.likelihood(space.valuesAddress, piece.length, location, logScale, shape, k, space.sumsAddress);
    if (start === 0) sums.set(space.sums);
    else for (let i = 0; i < SUMS; i++) sums[i] += space.sums[i];
  }
  return total;
}
