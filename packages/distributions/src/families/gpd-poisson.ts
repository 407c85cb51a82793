import { checkPositive } from "../checks";
import { integrate } from "../numerics/integrate";
import { located, type Distribution, type StandardForm } from "./distribution";
import { standardGev, type ExtremeParameters } from "./gev";
import { standardGpd } from "./gpd";
import { expanded } from "./reduced";

/**
 * The annual maximum of `rate` generalised Pareto peaks a year, F = exp(−λ(1 + ξy)^(−1/ξ)) from the threshold
 * (`location`) up. A year with no peak counts as the threshold itself, where `pdf` is that probability, exp(−λ).
 * A positive shape ξ is a heavy tail.
 */
export function gpdPoisson(parameters: Partial<ExtremeParameters> & { readonly rate?: number } = {}): Distribution {
  const { location = 0, scale = 1, shape = 0, rate = 1 } = parameters;
  return located(standardGpdPoisson(shape, checkPositive("The rate", rate)), location, scale);
}

function standardGpdPoisson(shape: number, rate: number): StandardForm {
  const peak = standardGpd(shape);
  const exceededSoOften = (count: number): number => expanded(Math.max(0, Math.log(rate / Math.abs(count))), shape);
  return {
    logPdf: (y) => (y === 0 ? -rate : Math.log(rate) + peak.logPdf(y) - rate * peak.survival(y)),
    cdf: (y) => (y < 0 ? 0 : Math.exp(-rate * peak.survival(y))),
    survival: (y) => (y < 0 ? 1 : -Math.expm1(-rate * peak.survival(y))),
    quantile: (p) => exceededSoOften(Math.log(p)),
    inverseSurvival: (p) => exceededSoOften(Math.log1p(-p)),
    atom: 0,
    ...moments(shape, rate),
  };
}

/** Those of the GEV that agrees above the threshold, less what that GEV has below it. */
function moments(shape: number, rate: number): { mean: number; variance: number } {
  const { mean: gevMean, variance: gevVariance } = standardGev(shape);
  const stretch = rate ** shape;
  const wholeMean = expanded(Math.log(rate), shape) + stretch * gevMean;
  const below = (power: number): number =>
    integrate((s) => expanded(-s, shape) ** power * rate * Math.exp(s - rate * Math.exp(s)), 0, Math.log1p(50 / rate));
  const shortfall = below(1);
  const variance = stretch ** 2 * gevVariance - below(2) + shortfall * (2 * wholeMean - shortfall);
  return { mean: wholeMean - shortfall, variance: shape < 0.5 ? variance : Infinity };
}
