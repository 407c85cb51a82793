import { reduced } from "../families/reduced";
import type { Observations } from "./observations";
import type { SelectionStep } from "./select-terms";
import { columnsOf, PARAMETERS, type Column, type Conditions, type Parameter, type Terms } from "./terms";

export interface Coefficient {
  /** The coefficients of "scale" add up to its logarithm. */
  readonly parameter: Parameter;
  /** "intercept", "trend" (per year), "harmonic1.cos", "harmonic1.sin", …, or a covariate's name. */
  readonly name: string;
  readonly estimate: number;
  readonly standardError: number;
}

/** A GEV whose location, log scale and shape are linear in some terms. A positive shape is a heavy tail. */
export interface NonstationaryFit extends Observations {
  readonly terms: Terms;
  readonly coefficients: readonly Coefficient[];
  /** Of the coefficients, row after row. */
  readonly covariance: Float64Array;
  /** The year from whose start the trend counts. */
  readonly firstYear: number;
  readonly minima: boolean;
  readonly n: number;
  readonly logLikelihood: number;
  readonly aic: number;
  /** The parameters at each maximum, in the data's units. */
  readonly parameters: Readonly<Record<Parameter, Float64Array>>;
  /** The maxima on the Gumbel scale: standard Gumbel variates if the model holds. */
  readonly residuals: Float64Array;
  /** What the automatic selection added, in order. */
  readonly steps: readonly SelectionStep[];
  readonly warnings: readonly string[];
}

export type Predictor = Pick<NonstationaryFit, "terms" | "coefficients" | "firstYear">;

/** The column that each coefficient multiplies under these conditions. */
export function designOf(
  { terms, firstYear }: Omit<Predictor, "coefficients">,
  conditions: Conditions,
): (Column & { parameter: Parameter })[] {
  return PARAMETERS.flatMap((parameter) =>
    columnsOf(terms[parameter], conditions, firstYear).map((column) => ({ ...column, parameter })),
  );
}

export function parametersAt(model: Predictor, conditions: Conditions): NonstationaryFit["parameters"] {
  const [location, scale, shape] = PARAMETERS.map(() => new Float64Array(conditions.time.length));
  const sums = { location, scale, shape };
  designOf(model, conditions).forEach(({ parameter, values }, j) => {
    values.forEach((value, i) => (sums[parameter][i] += model.coefficients[j].estimate * value));
  });
  return { location, scale: scale.map(Math.exp), shape };
}

/** Adds what follows from the coefficients and the observations. */
export function withResiduals(fit: Omit<NonstationaryFit, "parameters" | "residuals" | "n">): NonstationaryFit {
  const parameters = parametersAt(fit, fit);
  const { location, scale, shape } = parameters;
  const sign = fit.minima ? -1 : 1;
  const residuals = fit.sample.map(
    (x, i) => reduced((sign * (x - location[i])) / scale[i], shape[i]) - Math.log(fit.weights[i]),
  );
  return { ...fit, n: residuals.length, parameters, residuals };
}
