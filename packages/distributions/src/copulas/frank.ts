import { integrate } from "../numerics/integrate";
import { findRoot } from "../numerics/root";
import type { Family } from "./family";

/** C = −log(1 + (e^(−θu) − 1)(e^(−θv) − 1)/(e^(−θ) − 1))/θ: no tail dependence. At θ = 0 it is independence. */
export const frankFamily: Family = {
  range: "a finite number",
  isValid: () => true,
  lowestTau: -1,
  score: (u) => u,
  logPdf,
  cdf,
  survival: (u, v, theta) => cdf(1 - u, 1 - v, theta),
  draw({ uniform }, theta) {
    const [u, w, size] = [uniform(), uniform(), Math.abs(theta)];
    if (size < 1e-8) return [u, w];
    const v = u + (Math.log1p((1 - w) * Math.expm1(-size * u)) - Math.log1p(w * Math.expm1(-size * (1 - u)))) / size;
    return [u, theta < 0 ? 1 - v : v];
  },
  tau,
  fromTau: (wanted) =>
    Math.sign(wanted) * findRoot((theta) => tau(theta) - Math.abs(wanted), 0, 4 / (1 - Math.abs(wanted))),
  tailDependence: () => ({ lower: 0, upper: 0 }),
};

/** A negative θ mirrors v. */
function logPdf(u: number, v: number, theta: number): number {
  if (theta <= 0) return theta === 0 ? 0 : logPdf(u, 1 - v, -theta);
  return Math.log(-theta * Math.expm1(-theta)) - theta * Math.abs(u - v) - 2 * Math.log(denominator(u, v, theta));
}

function cdf(u: number, v: number, theta: number): number {
  if (theta === 0) return u * v;
  const ratio = Math.expm1(-theta * u) * (Math.expm1(-theta * v) / Math.expm1(-theta));
  if (Math.abs(ratio) < 0.5) return -Math.log1p(ratio) / theta;
  if (theta < 0) return u - cdf(u, 1 - v, -theta);
  return Math.min(u, v) - Math.log(-denominator(u, v, theta) / Math.expm1(-theta)) / theta;
}

/** (1 − e^(−θ) − (1 − e^(−θu))(1 − e^(−θv)))·e^(θ·min(u, v)), as a sum of two positive terms. */
function denominator(u: number, v: number, theta: number): number {
  const larger = Math.max(u, v);
  return -Math.expm1(-theta * larger) - Math.exp(-theta * Math.abs(u - v)) * Math.expm1(-theta * (1 - larger));
}

function tau(theta: number): number {
  const size = Math.abs(theta);
  if (size < 0.05) return theta / 9 - theta ** 3 / 900 + theta ** 5 / 52920;
  const debye = integrate((t) => t / Math.expm1(t), 0, Math.min(size, 50)) / size;
  return Math.sign(theta) * (1 - (4 * (1 - debye)) / size);
}
