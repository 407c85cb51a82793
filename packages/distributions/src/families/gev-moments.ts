import { logGamma } from "../numerics/gamma";
import { expanded } from "./reduced";

const EULER = 0.5772156649015329;
/** ζ(2) to ζ(9): log Γ(1 − ξ) = γξ + Σ ζ(k)ξᵏ/k. */
const ZETA = [
  1.6449340668482264, 1.2020569031595942, 1.0823232337111381, 1.03692775514337, 1.0173430619844492, 1.008349277381923,
  1.0040773561979444, 1.0020083928260821,
];
const SERIES_REACH = 0.015;

/** (Γ(1 − ξ) − 1)/ξ, the mean of the standard GEV. */
export function standardGevMean(shape: number): number {
  if (shape >= 1) return Infinity;
  if (Math.abs(shape) > SERIES_REACH) return Math.expm1(logGamma(1 - shape)) / shape;
  return expanded(EULER + shape * zetaSeries(shape), shape);
}

/** (Γ(1 − 2ξ) − Γ(1 − ξ)²)/ξ², the variance of the standard GEV. */
export function standardGevVariance(shape: number): number {
  if (shape >= 0.5) return Infinity;
  const excess =
    Math.abs(shape) > SERIES_REACH
      ? (logGamma(1 - 2 * shape) - 2 * logGamma(1 - shape)) / shape ** 2
      : 4 * zetaSeries(2 * shape) - 2 * zetaSeries(shape);
  return (1 + shape * standardGevMean(shape)) ** 2 * expanded(excess, shape ** 2);
}

function zetaSeries(shape: number): number {
  return ZETA.reduceRight((sum, zeta, i) => sum * shape + zeta / (i + 2), 0);
}
