import type { Objective } from "@climodes/linalg";
import { GRADIENT, HESSIAN, negativeLogLikelihood, SUMS } from "../kernels/likelihood";

/**
 * Three working parameters serve every family: θ = (a, log σ, ξ). For maxima a is the location. For peaks, whose
 * values are excesses over the threshold, it is the logarithm of the expected count over the count observed.
 */
export type Theta = Float64Array;
export const LEAD = 0;
export const LOG_SCALE = 1;
export const SHAPE = 2;

/** Below it the likelihood has no maximum: it grows without end as the upper limit nears the largest value. */
export const LOWEST_SHAPE = -1;

/** The negative log-likelihood at θ. For peaks it includes the Poisson count, as a term that is 0 at a = 0. */
export function sampleLikelihood(values: Float64Array, peaks: boolean, theta: Theta, sums: Float64Array): number {
  if (!(theta[SHAPE] > LOWEST_SHAPE)) return Infinity;
  const count = values.length;
  if (!peaks) return negativeLogLikelihood(values, theta[LEAD], theta[LOG_SCALE], theta[SHAPE], 1, sums);
  const sizes = negativeLogLikelihood(values, 0, theta[LOG_SCALE], theta[SHAPE], 0, sums);
  sums[0] = count * Math.expm1(theta[LEAD]);
  sums[3] = count * Math.exp(theta[LEAD]);
  sums[4] = sums[5] = sums[6] = sums[9] = 0;
  return sizes + sums[0] - count * theta[LEAD];
}

// Each evaluation reads these before the next begins, so all objectives can share them.
const sums = /* @__PURE__ */ new Float64Array(SUMS);

/** The likelihood as a function of the free parameters, the others staying as they are in `start`. */
export function likelihoodObjective(values: Float64Array, peaks: boolean, start: Theta, free: number[]): Objective {
  const theta = start.slice();

  const size = free.length;
  const value = (point: Float64Array): number => {
    for (let i = 0; i < size; i++) theta[free[i]] = point[i];
    return sampleLikelihood(values, peaks, theta, sums);
  };
  const derivatives = (point: Float64Array, gradient: Float64Array, hessian: Float64Array): number => {
    const result = value(point);
    for (let i = 0; i < size; i++) {
      gradient[i] = sums[GRADIENT + free[i]];
      for (let j = 0; j < size; j++) hessian[i * size + j] = sums[HESSIAN + 3 * free[i] + free[j]];
    }
    return result;
  };
  return { value, derivatives };
}

/** Changes a 3 × 3 covariance, in place, to that of the first two parameters times these factors. */
export function stretchCovariance(covariance: Float64Array, first: number, second: number): Float64Array {
  covariance[0] *= first * first;
  covariance[4] *= second * second;
  covariance[1] = covariance[3] *= first * second;
  covariance[2] = covariance[6] *= first;
  covariance[5] = covariance[7] *= second;
  return covariance;
}
