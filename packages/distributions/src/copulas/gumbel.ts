import type { Family } from "./family";

/** C = exp(−(x^θ + y^θ)^(1/θ)) with x = −log u: large values come together. */
export const gumbelFamily: Family = {
  range: "at least 1",
  isValid: (theta) => theta >= 1,
  lowestTau: 0,
  score: (u) => Math.log(-Math.log(u)),
  logPdf(logX, logY, theta) {
    const logNorm = logOfNorm(logX, logY, theta);
    const norm = Math.exp(logNorm);
    return (
      Math.exp(logX) +
      Math.exp(logY) -
      norm +
      (theta - 1) * (logX + logY - 2 * logNorm) +
      Math.log1p((theta - 1) / norm)
    );
  },
  cdf: (u, v, theta) => Math.exp(-normOf(u, v, theta)),
  survival: (u, v, theta) => 1 - u + (1 - v) + Math.expm1(-normOf(u, v, theta)),
  // Marshall and Olkin (1988), with Kanter's formula for the positive stable variate that both share.
  draw({ uniform }, theta) {
    const [alpha, angle] = [1 / theta, Math.PI * uniform()];
    const mixing = (Math.sin((1 - alpha) * angle) / -Math.log(uniform())) ** (1 - alpha);
    const shared = (Math.sin(alpha * angle) ** alpha / Math.sin(angle)) * mixing;
    const one = (): number => Math.exp(-((-Math.log(uniform())) ** alpha) / shared);
    return [one(), one()];
  },
  tau: (theta) => 1 - 1 / theta,
  fromTau: (tau) => 1 / (1 - tau),
  tailDependence: (theta) => ({ lower: 0, upper: 2 - 2 ** (1 / theta) }),
};

function logOfNorm(logX: number, logY: number, theta: number): number {
  return Math.max(logX, logY) + Math.log1p(Math.exp(-theta * Math.abs(logX - logY))) / theta;
}

function normOf(u: number, v: number, theta: number): number {
  return Math.exp(logOfNorm(gumbelFamily.score(u), gumbelFamily.score(v), theta));
}
