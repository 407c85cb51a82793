import type { Random } from "@climodes/core";

export const FAMILIES = ["gumbel", "clayton", "frank", "gaussian"] as const;
export type CopulaFamily = (typeof FAMILIES)[number];

/** The formulas of one family, for u and v strictly between 0 and 1 and a valid parameter θ. */
export interface Family {
  /** The valid parameters, in words. */
  readonly range: string;
  isValid(theta: number): boolean;
  /** The weakest dependence that it can describe, as Kendall's τ. */
  readonly lowestTau: number;
  /** What `logPdf` takes in place of u. A fit computes it once, not for every θ. */
  score(u: number): number;
  logPdf(x: number, y: number, theta: number): number;
  cdf(u: number, v: number, theta: number): number;
  /** P(U > u and V > v), where there is a better way than 1 − u − v + C. */
  survival?(u: number, v: number, theta: number): number;
  draw(random: Random, theta: number): [number, number];
  tau(theta: number): number;
  fromTau(tau: number): number;
  tailDependence(theta: number): { lower: number; upper: number };
}
