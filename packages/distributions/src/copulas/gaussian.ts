import { integrate } from "../numerics/integrate";
import { normalCdf, normalQuantile } from "../numerics/normal";
import type { Family } from "./family";

/** The dependence of two normal variates with the correlation ρ: none in the tails. */
export const gaussianFamily: Family = {
  range: "between -1 and 1",
  isValid: (rho) => Math.abs(rho) < 1,
  lowestTau: -1,
  score: normalQuantile,
  logPdf: (x, y, rho) =>
    -0.5 * Math.log1p(-rho * rho) + (rho * (2 * x * y - rho * (x * x + y * y))) / (2 * (1 - rho * rho)),
  cdf,
  survival: (u, v, rho) => cdf(1 - u, 1 - v, rho),
  draw({ normal }, rho) {
    const x = normal();
    return [normalCdf(x), normalCdf(rho * x + Math.sqrt(1 - rho * rho) * normal())];
  },
  tau: (rho) => (2 / Math.PI) * Math.asin(rho),
  fromTau: (tau) => Math.sin((Math.PI / 2) * tau),
  tailDependence: () => ({ lower: 0, upper: 0 }),
};

/** ∂C/∂ρ is the normal density (Plackett 1954). Integrating up from ρ = 0 or −1 adds only positive terms. */
function cdf(u: number, v: number, rho: number): number {
  const [x, y] = [normalQuantile(u), normalQuantile(v)];
  const density = (angle: number): number =>
    Math.exp(-(((x - y * Math.sin(angle)) / Math.cos(angle)) ** 2 + y * y) / 2) / (2 * Math.PI);
  const [start, known] = rho < 0 ? [-Math.PI / 2, Math.max(0, u + v - 1)] : [0, u * v];
  return known + integrate(density, start, Math.asin(rho));
}
