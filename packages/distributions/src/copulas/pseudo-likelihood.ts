import { ascendingOrder, mean } from "../numerics/order-statistics";
import type { Family } from "./family";

/** Kendall's τ beyond which two variables are one. */
export const HIGHEST_TAU = 0.995;

const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** The log-likelihood of pseudo-observations as a function of the parameter. */
export function pseudoLikelihood(family: Family, u: Float64Array, v: Float64Array): (theta: number) => number {
  const [x, y] = [u.map((p) => family.score(p)), v.map((p) => family.score(p))];
  return (theta) => {
    let sum = 0;
    for (let i = 0; i < x.length; i++) sum += family.logPdf(x[i], y[i], theta);
    return sum;
  };
}

/** The τ at which the likelihood is greatest, by golden section: on that scale every family's range is finite. */
export function likeliestTau(family: Family, likelihood: (theta: number) => number): number {
  const at = (tau: number): { tau: number; value: number } => ({ tau, value: likelihood(family.fromTau(tau)) });
  let [low, high] = [Math.max(family.lowestTau, -HIGHEST_TAU), HIGHEST_TAU];
  const ends = [at(low), at(high)];
  let [left, right] = [at(high - GOLDEN * (high - low)), at(low + GOLDEN * (high - low))];
  while (high - low > 1e-8) {
    if (left.value > right.value) [high, right, left] = [right.tau, left, at(right.tau - GOLDEN * (right.tau - low))];
    else [low, left, right] = [left.tau, right, at(left.tau + GOLDEN * (high - left.tau))];
  }
  return (ends.find(({ value }) => value >= left.value) ?? left).tau;
}

/** The estimate's standard error, which allows for ranks standing in for the margins (Genest, Ghoudi and Rivest 1995). */
export function rankStandardError(family: Family, u: Float64Array, v: Float64Array, theta: number): number {
  const count = u.length;
  const step = 1e-5 * Math.max(1, Math.abs(theta));
  const logPdf = (a: number, b: number, at: number): number => family.logPdf(family.score(a), family.score(b), at);
  const score = (a: number, b: number): number =>
    (logPdf(a, b, theta + step) - logPdf(a, b, theta - step)) / (2 * step);
  const influence = u.map((a, i) => score(a, v[i]));
  const curvature =
    mean(u.map((a, i) => logPdf(a, v[i], theta + step) + logPdf(a, v[i], theta - step) - 2 * logPdf(a, v[i], theta))) /
    step ** 2;
  for (const [margin, alongU] of [
    [u, 1],
    [v, 0],
  ] as const) {
    let above = 0;
    for (const i of ascendingOrder(margin).reverse()) {
      const shift = 1e-3 * Math.min(margin[i], 1 - margin[i]);
      const [du, dv] = [alongU * shift, (1 - alongU) * shift];
      above += (score(u[i] + du, v[i] + dv) - score(u[i] - du, v[i] - dv)) / (2 * shift * count);
      influence[i] += above;
    }
  }
  const centre = mean(influence);
  return Math.sqrt(mean(influence.map((x) => (x - centre) ** 2)) / count) / Math.abs(curvature);
}
