import { standardGevMean } from "../families/gev-moments";
import { expanded } from "../families/reduced";
import { findRoot } from "../numerics/root";
import { LEAD, LOG_SCALE, SHAPE, type Theta } from "./likelihood";

export interface LMoments {
  readonly mean: number;
  /** λ₂, half the mean difference between two values. */
  readonly spread: number;
  /** τ₃ = λ₃/λ₂. */
  readonly skewness: number;
}

/** The unbiased sample L-moments of ascending values (Hosking 1990). */
export function lMoments(sorted: Float64Array): LMoments {
  const last = sorted.length - 1;
  // prettier-ignore
  let b0 = 0, b1 = 0, b2 = 0;
  for (let i = 0; i <= last; i++) {
    // Measuring from the smallest value keeps the digits of data with a large offset.
    const x = sorted[i] - sorted[0];
    b0 += x;
    b1 += x * i;
    b2 += x * i * (i - 1);
  }
  b0 /= last + 1;
  b1 /= (last + 1) * last;
  b2 /= (last + 1) * last * (last - 1);
  return { mean: sorted[0] + b0, spread: 2 * b1 - b0, skewness: (6 * b2 - 6 * b1 + b0) / (2 * b1 - b0) };
}

/** The shape that matches the L-moments; for the GEV, the approximation of Hosking, Wallis and Wood (1985). */
export function roughShape({ mean, spread, skewness }: LMoments, peaks: boolean): number {
  if (peaks) return 2 - mean / spread;
  const c = 2 / (3 + skewness) - Math.LN2 / Math.log(3);
  return -c * (7.859 + 2.9554 * c);
}

export function exactShape(moments: LMoments, peaks: boolean): number {
  if (peaks) return roughShape(moments, peaks);
  const mismatch = (shape: number): number =>
    (2 * expanded(Math.log(3), shape)) / expanded(Math.LN2, shape) - 3 - moments.skewness;
  // The approximation is within 0.001 for usual shapes, and within 0.1 down to −3.
  const rough = roughShape(moments, peaks);
  const isNear = mismatch(rough - 0.01) < 0 && mismatch(rough + 0.01) > 0;
  return isNear ? findRoot(mismatch, rough - 0.01, rough + 0.01) : findRoot(mismatch, -60, 1.01);
}

/** θ with this shape that matches the first two L-moments. Parameters that are numbers in `fixed` stay so. */
export function matchMoments({ mean, spread }: LMoments, peaks: boolean, shape: number, fixed: Theta): Theta {
  const theta = fixed.slice();
  theta[SHAPE] = shape;
  const standardMean = peaks ? 1 / (1 - shape) : standardGevMean(shape);
  if (Number.isNaN(theta[LOG_SCALE])) {
    const scale = peaks ? mean / standardMean : spread / (expanded(Math.LN2, shape) * (1 + shape * standardMean));
    theta[LOG_SCALE] = Math.log(scale);
  }
  if (Number.isNaN(theta[LEAD])) theta[LEAD] = peaks ? 0 : mean - Math.exp(theta[LOG_SCALE]) * standardMean;
  return theta;
}
