import { expanded, reduced } from "../families/reduced";
import { levelDerivatives } from "../fitting/standard-model";
import { findRoot } from "../numerics/root";
import { designOf, parametersAt, type NonstationaryFit, type Predictor } from "./model";
import { PARAMETERS, type Conditions } from "./terms";

/** The level of the maximum of some blocks at the reduced variate `target`, and its gradient by the coefficients. */
export function aggregatedLevel(
  fit: Predictor & { readonly minima: boolean },
  conditions: Conditions,
  target: number,
): { level: number; gradient: number[] } {
  const parameters = parametersAt(fit, conditions);
  const { location, scale, shape } = parameters;
  const sign = fit.minima ? -1 : 1;
  // The level lies between that of the severest block alone and that of a year of such blocks.
  const severest = (s: number): number =>
    sign * Math.max(...location.map((centre, i) => sign * centre + scale[i] * expanded(s, shape[i])));
  const [mild, severe] = [severest(target), severest(target + Math.log(location.length))];
  const surplus = (fraction: number): number =>
    target +
    Math.log(
      variatesOf(mild + fraction * (severe - mild), parameters, fit.minima).reduce((sum, s) => sum + Math.exp(-s), 0),
    );
  const level = surplus(0) > 0 && mild !== severe ? mild + findRoot(surplus, 0, 1 + 1e-9) * (severe - mild) : mild;

  // It moves as the blocks' own quantiles do, each weighted by its density there.
  const variates = variatesOf(level, parameters, fit.minima);
  const densities = variates.map((s, i) => (Number.isFinite(s) ? Math.exp(-(1 + shape[i]) * s) / scale[i] : 0));
  const total = densities.reduce((sum, density) => sum + density);
  const slopes = Array.from(variates, (s, i) => levelDerivatives([0, Math.log(scale[i]), shape[i]], false, s).gradient);
  const gradient = designOf(fit, conditions).map(({ parameter, values }) => {
    const index = PARAMETERS.indexOf(parameter);
    const sum = densities.reduce(
      (sum, density, i) => (density > 0 ? sum + density * slopes[i][index] * values[i] : sum),
      0,
    );
    return ((parameter === "location" ? 1 : sign) * sum) / total;
  });
  return { level, gradient };
}

export function variatesOf(
  value: number,
  { location, scale, shape }: NonstationaryFit["parameters"],
  minima: boolean,
): Float64Array {
  return location.map((centre, i) => reduced((minima ? centre - value : value - centre) / scale[i], shape[i]));
}
