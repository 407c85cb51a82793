import type { Objective } from "@climodes/linalg";

/**
 * Three working parameters serve every family: θ = (a, log σ, ξ). For maxima a is the location. For peaks, whose
 * values are excesses over the threshold, it is the logarithm of the expected count over the count observed.
 */
export type Theta = Float64Array;
export const [LEAD, LOG_SCALE, SHAPE] = [0, 1, 2];

/** Below it the likelihood has no maximum: it grows without end as the upper limit nears the largest value. */
export const LOWEST_SHAPE = -1;

/** Where the sums keep the gradient and the Hessian (3 × 3, row after row). */
export const [GRADIENT, HESSIAN, SUMS] = [0, 3, 12];

/**
 * The negative log-likelihood Σ log σ + (1 + ξ)s + k·e^(−s) of the values from `from` up to `to`, where s is the
 * reduced variate, and k is 1 for the GEV and 0 for the GPD. Its derivatives by (μ, log σ, ξ) go into `sums`.
 */
export function negativeLogLikelihood(
  values: Float64Array,
  from: number,
  to: number,
  location: number,
  logScale: number,
  shape: number,
  k: number,
  sums: Float64Array,
): number {
  if (!(shape > LOWEST_SHAPE)) return Infinity;
  const perScale = Math.exp(-logScale);
  // m, l and x stand for ∂/∂μ (times σ), ∂/∂log σ and ∂/∂ξ.
  // prettier-ignore
  let total = 0, m = 0, l = 0, x = 0, mm = 0, ml = 0, mx = 0, ll = 0, lx = 0, xx = 0;
  for (let i = from; i < to; i++) {
    const y = (values[i] - location) * perScale;
    const u = shape * y;
    if (!(u > -1)) return Infinity;
    const r = 1 / (1 + u);
    const yr = y * r;
    let s: number, sx: number, sxx: number;
    if (u > 1e-3 || u < -1e-3) {
      s = Math.log1p(u) / shape;
      sx = (yr - s) / shape;
      sxx = -(yr * yr + 2 * sx) / shape;
    } else {
      s = y * (1 - u * (1 / 2 - u * (1 / 3 - u * (1 / 4 - u / 5))));
      sx = y * y * (-1 / 2 + u * (2 / 3 - u * (3 / 4 - u * (4 / 5))));
      sxx = y * y * y * (2 / 3 - u * (3 / 2 - u * (12 / 5)));
    }
    const e = k === 0 ? 0 : k * Math.exp(-s);
    const g = 1 + shape - e;
    const cross = g * yr - e * sx - 1;
    const spread = e * yr + g * r;
    total += (1 + shape) * s + e;
    m -= g * r;
    l -= g * yr;
    x += s + g * sx;
    mm += (e - g * shape) * r * r;
    ml += spread * r;
    mx += cross * r;
    ll += spread * yr;
    lx += cross * yr;
    xx += (e * sx + 2) * sx + g * sxx;
  }
  sums[0] = m * perScale;
  sums[1] = l + to - from;
  sums[2] = x;
  sums[3] = mm * perScale * perScale;
  sums[4] = sums[6] = ml * perScale;
  sums[5] = sums[9] = mx * perScale;
  sums[7] = ll;
  sums[8] = sums[10] = lx;
  sums[11] = xx;
  return total + (to - from) * logScale;
}

/** The same for a whole sample at θ. For peaks it includes the Poisson count, as a term that is 0 at a = 0. */
export function sampleLikelihood(values: Float64Array, peaks: boolean, theta: Theta, sums: Float64Array): number {
  const count = values.length;
  if (!peaks) return negativeLogLikelihood(values, 0, count, theta[LEAD], theta[LOG_SCALE], theta[SHAPE], 1, sums);
  const sizes = negativeLogLikelihood(values, 0, count, 0, theta[LOG_SCALE], theta[SHAPE], 0, sums);
  sums[0] = count * Math.expm1(theta[LEAD]);
  sums[3] = count * Math.exp(theta[LEAD]);
  sums[4] = sums[5] = sums[6] = sums[9] = 0;
  return sizes + sums[0] - count * theta[LEAD];
}

/** The likelihood as a function of the free parameters, the others staying as they are in `start`. */
export function likelihoodObjective(values: Float64Array, peaks: boolean, start: Theta, free: number[]): Objective {
  const theta = start.slice();
  const sums = new Float64Array(SUMS);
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
