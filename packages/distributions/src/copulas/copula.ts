import { checkChoice, checkInteger, ClimodesError, createRandom } from "@climodes/core";
import { checkPositive, checkProbability } from "../checks";
import { claytonFamily } from "./clayton";
import { FAMILIES, type CopulaFamily, type Family } from "./family";
import { frankFamily } from "./frank";
import { gaussianFamily } from "./gaussian";
import { gumbelFamily } from "./gumbel";

export interface CopulaParameters {
  readonly family: CopulaFamily;
  /** Gumbel: θ ≥ 1. Clayton: θ ≥ 0. Frank: any θ. Gaussian: the correlation ρ. */
  readonly parameter: number;
}

/** The joint distribution of two probabilities of non-exceedance, u and v. The density is 0 on the square's edge. */
export interface Copula extends CopulaParameters {
  readonly kendallTau: number;
  /** The limit of the probability that one is extreme, given that the other is. */
  readonly tailDependence: { readonly lower: number; readonly upper: number };
  pdf(u: number, v: number): number;
  logPdf(u: number, v: number): number;
  cdf(u: number, v: number): number;
  /** P(U > u and V > v). */
  survival(u: number, v: number): number;
  /** The mean years between events in which both exceed their levels, and in which either does. By default one event a year. */
  returnPeriods(u: number, v: number, options?: { readonly perYear?: number }): { and: number; or: number };
  random(count: number, options?: { readonly seed?: number }): { u: Float64Array; v: Float64Array };
}

export function formulasOf(family: CopulaFamily): Family {
  const families = { gumbel: gumbelFamily, clayton: claytonFamily, frank: frankFamily, gaussian: gaussianFamily };
  return families[checkChoice("family", family, FAMILIES)];
}

/** A copula with a given parameter. It also takes what `fitCopula` returns. */
export function copula({ family, parameter }: CopulaParameters): Copula {
  const formulas = formulasOf(family);
  if (!Number.isFinite(parameter) || !formulas.isValid(parameter)) {
    throw new ClimodesError(
      "INVALID_OPTION",
      `The ${family} copula's parameter is ${parameter}, but it must be ${formulas.range}.`,
    );
  }
  const isOnEdge = (u: number, v: number): boolean => [u, v].map(checkProbability).some((p) => p === 0 || p === 1);
  const logPdf = (u: number, v: number): number =>
    isOnEdge(u, v) ? -Infinity : formulas.logPdf(formulas.score(u), formulas.score(v), parameter);
  const cdf = (u: number, v: number): number => (isOnEdge(u, v) ? u * v : formulas.cdf(u, v, parameter));
  const survival = (u: number, v: number): number =>
    isOnEdge(u, v) ? (1 - u) * (1 - v) : Math.max(0, formulas.survival?.(u, v, parameter) ?? 1 - u - v + cdf(u, v));
  return {
    family,
    parameter,
    kendallTau: formulas.tau(parameter),
    tailDependence: formulas.tailDependence(parameter),
    pdf: (u, v) => Math.exp(logPdf(u, v)),
    logPdf,
    cdf,
    survival,
    returnPeriods(u, v, { perYear = 1 } = {}) {
      const both = survival(u, v);
      return { and: 1 / (checkPositive("perYear", perYear) * both), or: 1 / (perYear * (1 - u + (1 - v) - both)) };
    },
    random(count, { seed } = {}) {
      const random = createRandom(seed);
      const [u, v] = [0, 1].map(() => new Float64Array(checkInteger("The count", count, 0)));
      for (let i = 0; i < count; i++) [u[i], v[i]] = formulas.draw(random, parameter);
      return { u, v };
    },
  };
}
