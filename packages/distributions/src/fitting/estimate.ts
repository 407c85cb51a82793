import { nelderMead, newton, type Minimum, type Objective, type Optimiser } from "@climodes/linalg";
import { quickFit } from "../kernels/quick-fit";
import { exactShape, lMoments, matchMoments, roughShape, type LMoments } from "./l-moments";
import { LEAD, likelihoodObjective, LOG_SCALE, LOWEST_SHAPE, SHAPE, stretchCovariance, type Theta } from "./likelihood";

export type Method = "mle" | "lmoments";

/** What is to be estimated. */
export interface Specification {
  readonly peaks: boolean;
  readonly method: Method;
  /** θ, with NaN for each parameter that is free. */
  readonly fixed: Theta;
}

export interface Estimate {
  readonly theta: Theta;
  /** "bound": the likelihood rises all the way to the lowest shape, and θ is its limit there. */
  readonly status: "converged" | "bound" | "failed";
  /** Of θ, from the observed information: 3 × 3, row after row, with zeros for what is fixed. */
  readonly covariance?: Float64Array;
  readonly logLikelihood?: number;
  /** Of the values. */
  readonly mean?: number;
}

/** Beyond it a maximum is the spike that the GEV's likelihood has on the smallest value, not a fit. */
const HIGHEST_SHAPE = 4;
const NEAR_BOUND = LOWEST_SHAPE + 0.02;

/** Estimates θ from ascending maxima, or from ascending excesses over a threshold. */
export function estimate(sorted: Float64Array, specification: Specification, optimiser?: Optimiser): Estimate {
  const { peaks, method, fixed } = specification;
  const quick = method === "mle" && !optimiser && isAllFree(fixed) && quickFit(sorted, peaks);
  if (quick)
    return {
      status: "converged",
      theta: quick.theta,
      covariance: quick.covariance,
      logLikelihood: quick.logLikelihood,
      mean: quick.mean,
    };
  const moments = lMoments(sorted);
  if (method === "mle") return maximiseLikelihood(sorted, moments, specification, optimiser);
  const shape = Number.isNaN(fixed[SHAPE]) ? exactShape(moments, peaks) : fixed[SHAPE];
  const theta = matchMoments(moments, peaks, shape, fixed);
  return { theta, status: shape < 1 - 1e-9 && theta.every(Number.isFinite) ? "converged" : "failed" };
}

export function freeParameters(fixed: Theta): number[] {
  return [LEAD, LOG_SCALE, SHAPE].filter((i) => Number.isNaN(fixed[i]));
}

export function isAllFree(fixed: Theta): boolean {
  return Number.isNaN(fixed[LEAD]) && Number.isNaN(fixed[LOG_SCALE]) && Number.isNaN(fixed[SHAPE]);
}

/** Searches with any optimiser, but lets Newton finish: only its test tells a true maximum from a stall. */
export function searchThenConfirm(objective: Objective, start: Float64Array, optimiser: Optimiser = newton): Minimum {
  return newton.minimise(objective, optimiser === newton ? start : optimiser.minimise(objective, start).point);
}

/** The greatest likelihood at the lowest shape, where the upper limit is the largest value. */
export function boundEstimate(
  sorted: Float64Array,
  mean: number,
  peaks: boolean,
): Estimate & { readonly logLikelihood: number } {
  const count = sorted.length;
  const logScale = Math.log(sorted[count - 1] - (peaks ? 0 : mean));
  const theta = Float64Array.of(peaks ? 0 : mean, logScale, LOWEST_SHAPE);
  return { theta, status: "bound", logLikelihood: -count * (logScale + (peaks ? 0 : 1)) };
}

function maximiseLikelihood(
  sorted: Float64Array,
  moments: LMoments,
  { peaks, fixed }: Specification,
  optimiser?: Optimiser,
): Estimate {
  // In standard units every step of the search, and so its result, is the same whatever the data's units.
  const centre = peaks ? 0 : moments.mean;
  const unit = moments.spread;
  const values = new Float64Array(sorted.length);
  for (let i = 0; i < values.length; i++) values[i] = (sorted[i] - centre) / unit;
  const standard = { mean: (moments.mean - centre) / unit, spread: 1, skewness: moments.skewness };
  const standardFixed = rescale(fixed, peaks, -centre / unit, 1 / unit);
  const free = freeParameters(fixed);

  const shapes = [Math.min(0.7, Math.max(-0.5, roughShape(standard, peaks))), 0, 0.3];
  let endsAtBound = 0;
  for (let attempt = 0; attempt < shapes.length && endsAtBound < 2; attempt++) {
    const theta = startingPoint(values, standard, peaks, shapes[attempt], standardFixed);
    const start = new Float64Array(free.length);
    for (let i = 0; i < free.length; i++) start[i] = theta[free[i]];
    const objective = likelihoodObjective(values, peaks, theta, free);
    const found = searchThenConfirm(objective, start, [optimiser, newton, nelderMead][attempt]);
    for (let i = 0; i < free.length; i++) theta[free[i]] = found.point[i];
    if (found.inverseHessian && theta[SHAPE] < HIGHEST_SHAPE) {
      return {
        theta: rescale(theta, peaks, centre, unit),
        status: "converged",
        covariance: stretchCovariance(fullCovariance(found.inverseHessian, free), peaks ? 1 : unit, 1),
        logLikelihood: -found.value - values.length * Math.log(unit),
        mean: moments.mean,
      };
    }
    if (theta[SHAPE] < NEAR_BOUND) endsAtBound++;
  }
  return endsAtBound > 0 ? boundEstimate(sorted, moments.mean, peaks) : { theta: fixed, status: "failed" };
}

/** The L-moment estimate for this shape, widened until every value lies well inside its support. */
function startingPoint(values: Float64Array, moments: LMoments, peaks: boolean, shape: number, fixed: Theta): Theta {
  const isFree = (parameter: number): boolean => Number.isNaN(fixed[parameter]);
  const theta = matchMoments(moments, peaks, isFree(SHAPE) ? shape : Math.min(fixed[SHAPE], 0.7), fixed);
  if (!isFree(SHAPE)) theta[SHAPE] = fixed[SHAPE];
  for (let step = 0; step < 200; step++) {
    const scale = Math.exp(theta[LOG_SCALE]);
    const lowest = (values[0] - (peaks ? 0 : theta[LEAD])) / scale;
    const highest = (values[values.length - 1] - (peaks ? 0 : theta[LEAD])) / scale;
    const isTooHigh = theta[SHAPE] * highest < -0.95;
    if (!isTooHigh && theta[SHAPE] * lowest > -0.8 && lowest > -6) break;
    if (isFree(SHAPE)) theta[SHAPE] *= 0.8;
    if (isFree(LOG_SCALE)) theta[LOG_SCALE] += 0.1;
    else if (isFree(LEAD) && !peaks) theta[LEAD] += (isTooHigh ? 0.1 * highest : 0.1 * lowest) * scale;
  }
  return theta;
}

/** θ of shift + factor·X. */
function rescale(theta: Theta, peaks: boolean, shift: number, factor: number): Theta {
  const result = theta.slice();
  if (!peaks) result[LEAD] = shift + factor * theta[LEAD];
  result[LOG_SCALE] += Math.log(factor);
  return result;
}

/** With rows and columns of zeros for the fixed parameters. */
function fullCovariance(compact: Float64Array, free: number[]): Float64Array {
  if (free.length === 3) return compact;
  const covariance = new Float64Array(9);
  for (let i = 0; i < free.length; i++) {
    for (let j = 0; j < free.length; j++) covariance[3 * free[i] + free[j]] = compact[i * free.length + j];
  }
  return covariance;
}
