import { checkChoice, ClimodesError, reportProgress, shortNumber, type ProgressOptions } from "@climodes/core";
import { shortSampleWarnings } from "../fitting/fit-warnings";
import { kendallTau, pearson } from "../numerics/correlation";
import { averageRanks } from "../numerics/order-statistics";
import { plainSeries, type Series } from "../selection/series";
import { formulasOf, type CopulaParameters } from "./copula";
import { FAMILIES, type CopulaFamily } from "./family";
import { HIGHEST_TAU, likeliestTau, pseudoLikelihood, rankStandardError } from "./pseudo-likelihood";

export interface CopulaOptions extends ProgressOptions {
  /** Default "auto": the family with the lowest AIC. */
  readonly family?: CopulaFamily | "auto";
  /** Maximum pseudo-likelihood (the default), or inversion of Kendall's τ. */
  readonly method?: "mle" | "tau";
}

export interface CopulaCandidate extends CopulaParameters {
  readonly logLikelihood: number;
  readonly aic: number;
}

export interface CopulaFit extends CopulaCandidate {
  readonly method: "mle" | "tau";
  /** Of the parameter, for independent pairs. NaN for the method "tau", and on the edge of the family's range. */
  readonly standardError: number;
  /** The data's own τ-b and rank correlation. */
  readonly kendallTau: number;
  readonly spearman: number;
  /** The complete pairs, and their average ranks over n + 1. */
  readonly n: number;
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly u: Float64Array;
  readonly v: Float64Array;
  /** Every family that was tried, the best first. */
  readonly candidates: readonly CopulaCandidate[];
  readonly warnings: readonly string[];
}

const FEWEST_PAIRS = 10;

/** Fits the dependence of two variables from their ranks alone. Pass the result to `copula` to use it. */
export function fitCopula(first: Series, second: Series, options: CopulaOptions = {}): CopulaFit {
  const wanted = checkChoice("family", options.family ?? "auto", [...FAMILIES, "auto"]);
  const method = checkChoice("method", options.method ?? "mle", ["mle", "tau"]);
  const { x, y, warnings } = completePairs(plainSeries(first).values, plainSeries(second).values);
  const [u, v] = [x, y].map(pseudoObservations);
  const tau = kendallTau(x, y);

  const families = wanted === "auto" ? FAMILIES : [wanted];
  const candidates = families.map((family, done) => {
    reportProgress(options, "Fitting copulas", done, families.length);
    const formulas = formulasOf(family);
    const likelihood = pseudoLikelihood(formulas, u, v);
    const best = method === "mle" && Math.abs(tau) < HIGHEST_TAU ? likeliestTau(formulas, likelihood) : tau;
    if (Math.abs(best) >= HIGHEST_TAU) {
      const message = `Kendall's τ is ${shortNumber(tau)}: one variable all but fixes the other, so there is no copula to fit. Check the two columns.`;
      throw new ClimodesError("INVALID_DATA", message);
    }
    const parameter = formulas.fromTau(Math.max(best, formulas.lowestTau));
    const logLikelihood = likelihood(parameter);
    return { family, parameter, logLikelihood, aic: 2 - 2 * logLikelihood };
  });
  const [best] = candidates.sort((a, b) => a.aic - b.aic);
  const formulas = formulasOf(best.family);
  const isOnEdge = formulas.tau(best.parameter) <= formulas.lowestTau;
  if (isOnEdge) {
    const cause = `The fit ended on the ${best.family} copula's bound, which is independence: it cannot describe these data (Kendall's τ is ${shortNumber(tau, 3)})`;
    warnings.push(`${cause}. The frank and gaussian copulas allow negative dependence.`);
  }
  const standardError = method === "mle" && !isOnEdge ? rankStandardError(formulas, u, v, best.parameter) : NaN;
  return {
    ...best,
    method,
    standardError,
    kendallTau: tau,
    spearman: pearson(u, v),
    n: x.length,
    x,
    y,
    u,
    v,
    candidates,
    warnings,
  };
}

export function pseudoObservations(values: Float64Array): Float64Array {
  return averageRanks(values).map((rank) => rank / (values.length + 1));
}

function completePairs(
  first: Float64Array,
  second: Float64Array,
): { x: Float64Array; y: Float64Array; warnings: string[] } {
  if (first.length !== second.length) {
    throw new ClimodesError(
      "SHAPE_MISMATCH",
      `The two variables have ${first.length} and ${second.length} values, but must come in pairs.`,
    );
  }
  const [x, y] = [first, second].map((values) => values.filter((_, i) => !Number.isNaN(first[i] + second[i])));
  if (x.length < FEWEST_PAIRS) {
    throw new ClimodesError(
      "TOO_FEW_VALUES",
      `A copula needs at least ${FEWEST_PAIRS} complete pairs, and there are ${x.length}.`,
    );
  }
  const warnings = shortSampleWarnings(x.length);
  if (x.length < first.length)
    warnings.push(`${first.length - x.length} of ${first.length} pairs lack a value and are left out.`);
  for (const [name, values] of [
    ["first", x],
    ["second", y],
  ] as const) {
    const counts = new Map<number, number>();
    for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
    if (counts.size === 1) {
      const message = `The ${name} variable is ${values[0]} throughout, so it has no ranks. Choose one that varies.`;
      throw new ClimodesError("INVALID_DATA", message);
    }
    const [value, count] = [...counts].reduce((most, entry) => (entry[1] > most[1] ? entry : most));
    if (count > values.length / 4)
      warnings.push(
        `The ${name} variable is ${value} in ${count} of ${values.length} pairs. So many equal ranks bias the fit.`,
      );
  }
  return { x, y, warnings };
}
