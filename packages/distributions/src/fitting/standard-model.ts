import { expanded, expandedByShape } from "../families/reduced";
import type { Specification } from "./estimate";
import { isForPeaks, type ExtremesFit } from "./fit";
import { LEAD, LOG_SCALE, SHAPE, stretchCovariance, type Theta } from "./likelihood";

/** A fit in its own units, (x − location)/scale with minima turned into maxima, so that θ = (0, 0, ξ). */
export interface StandardModel extends Specification {
  readonly values: Float64Array;
  readonly theta: Theta;
  readonly covariance: Float64Array;
}

export function standardModel(fit: ExtremesFit): StandardModel {
  const { location, scale, shape } = fit.parameters;
  const peaks = isForPeaks(fit.distribution);
  const sign = fit.minima ? -1 : 1;
  const theta = Float64Array.of(0, 0, shape);
  const names = [peaks ? "rate" : "location", "scale", "shape"] as const;
  const covariance = stretchCovariance(fit.covariance.slice(), sign / scale, 1 / scale);
  if (peaks && !fit.fixed.includes("rate")) covariance[0] = 1 / fit.n;
  return {
    peaks,
    method: fit.method,
    fixed: theta.map((value, i) => (fit.fixed.includes(names[i]) ? value : NaN)),
    values: fit.sample.map((x) => (sign * (x - location)) / scale).sort(),
    theta,
    covariance,
  };
}

/** The level at the reduced variate s. */
export function levelAt(theta: ArrayLike<number>, peaks: boolean, s: number): number {
  const scale = Math.exp(theta[LOG_SCALE]);
  return peaks ? scale * expanded(s + theta[LEAD], theta[SHAPE]) : theta[LEAD] + scale * expanded(s, theta[SHAPE]);
}

/** The gradient and Hessian of that level by θ. */
export function levelDerivatives(
  theta: ArrayLike<number>,
  peaks: boolean,
  s: number,
): { gradient: number[]; hessian: number[] } {
  const [scale, shape] = [Math.exp(theta[LOG_SCALE]), theta[SHAPE]];
  const variate = peaks ? s + theta[LEAD] : s;
  const height = scale * expanded(variate, shape);
  const [first, second] = expandedByShape(variate, shape);
  const slope = peaks ? scale * Math.exp(shape * variate) : 0;
  return {
    gradient: [peaks ? slope : 1, height, scale * first],
    // prettier-ignore
    hessian: [
      shape * slope, slope, variate * slope,
      slope, height, scale * first,
      variate * slope, scale * first, scale * second,
    ],
  };
}

/** The delta method: √(g′Cg). */
export function propagatedError(gradient: ArrayLike<number>, covariance: ArrayLike<number>): number {
  let variance = 0;
  for (let i = 0; i < gradient.length; i++) {
    for (let j = 0; j < gradient.length; j++)
      variance += gradient[i] * gradient[j] * covariance[i * gradient.length + j];
  }
  return Math.sqrt(variance);
}
