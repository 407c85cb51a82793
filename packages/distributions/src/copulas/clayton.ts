import type { Family } from "./family";

/** C = (u^−θ + v^−θ − 1)^(−1/θ): small values come together. At θ = 0 it is independence. */
export const claytonFamily: Family = {
  range: "at least 0",
  isValid: (theta) => theta >= 0,
  lowestTau: 0,
  score: (u) => -Math.log(u),
  logPdf: (x, y, theta) => Math.log1p(theta) + (1 + theta) * (x + y) - (1 + 2 * theta) * minusLogCdf(x, y, theta),
  cdf: (u, v, theta) => Math.exp(-minusLogCdf(-Math.log(u), -Math.log(v), theta)),
  draw({ uniform }, theta) {
    const [u, w] = [uniform(), uniform()];
    if (theta === 0) return [u, w];
    return [u, u * (u ** theta + Math.expm1((-theta / (1 + theta)) * Math.log(w))) ** (-1 / theta)];
  },
  tau: (theta) => theta / (theta + 2),
  fromTau: (tau) => (2 * tau) / (1 - tau),
  tailDependence: (theta) => ({ lower: 2 ** (-1 / theta), upper: 0 }),
};

/** With the larger power taken out, which would overflow. */
function minusLogCdf(x: number, y: number, theta: number): number {
  if (theta === 0) return x + y;
  const [small, large] = x < y ? [x, y] : [y, x];
  return large + Math.log1p(-Math.exp(theta * (small - large)) * Math.expm1(-theta * small)) / theta;
}
