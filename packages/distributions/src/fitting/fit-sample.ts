import { checkChoice, ClimodesError, shortNumber, type ProgressOptions } from "@climodes/core";
import type { Optimiser } from "@climodes/linalg";
import { checkFinite, checkPositive } from "../checks";
import { SUMS } from "../kernels/likelihood";

import type { Extremes } from "../selection/extremes";
import { bootstrap, resampleCovariance } from "./bootstrap";
import { boundEstimate, estimate, isAllFree, type Estimate, type Method, type Specification } from "./estimate";
import { isForPeaks, type DistributionName, type ExtremesFit, type FitParameters } from "./fit";
import { sampleWarnings, shapeWarnings } from "./fit-warnings";
import { LEAD, LOG_SCALE, LOWEST_SHAPE, sampleLikelihood, SHAPE, stretchCovariance, type Theta } from "./likelihood";

export interface EstimationOptions extends ProgressOptions {
  /** Maximum likelihood (the default) or L-moments. */
  readonly method?: Method;
  /** Parameters to hold at given values. */
  readonly fixed?: Partial<FitParameters>;
  /** Seeds the bootstrap that gives a fit by L-moments its standard errors. */
  readonly seed?: number;
}

export interface EstimationSettings extends EstimationOptions {
  readonly search?: Optimiser;
  /** Keeps the work on this thread. */
  readonly alone?: boolean;
}

export const FEWEST_VALUES = 5;

/** Fits the maxima or peaks that have been picked. A fit that is no true maximum is an error. */
export function fitSample(
  extremes: Extremes,
  distribution: DistributionName,
  options: EstimationSettings,
): ExtremesFit {
  const { values: sample, minima, years, threshold = 0 } = extremes;
  const sign = minima ? -1 : 1;
  const held = heldParameters(distribution, options);
  const specification = specify(distribution, options.method ?? "mle", held, sign);
  const { peaks, method } = specification;
  const sorted = (peaks || minima ? sample.map((x) => sign * (x - threshold)) : sample.slice()).sort();
  checkSample(sorted, peaks);

  const found = checkEstimate(estimate(sorted, specification, options.search), method);
  const { theta } = found;
  const scale = held.scale ?? Math.exp(theta[LOG_SCALE]);
  const logLikelihood = found.logLikelihood ?? -sampleLikelihood(sorted, peaks, theta, new Float64Array(SUMS));
  const warnings = extremes.warnings.concat(
    sampleWarnings(sorted),
    estimateWarnings(sorted, specification, found, logLikelihood),
  );
  const covariance = found.covariance ?? bootstrapCovariance(sorted, specification, theta, options, warnings);
  stretchCovariance(covariance, peaks ? 0 : sign, scale);

  const n = sorted.length;
  const location = peaks ? threshold : (held.location ?? sign * theta[LEAD]);
  const parameters = { location, scale, shape: theta[SHAPE] };
  const errors = {
    location: Math.sqrt(covariance[0]),
    scale: Math.sqrt(covariance[4]),
    shape: Math.sqrt(covariance[8]),
  };
  const heldNames = Object.keys(held) as (keyof FitParameters)[];
  const estimated = (peaks ? 2 : 3) - heldNames.length + (held.rate === undefined ? 0 : 1);
  return {
    distribution,
    method,
    minima,
    n,
    parameters: peaks ? { ...parameters, rate: held.rate ?? n / years } : parameters,
    standardErrors: peaks ? { ...errors, rate: held.rate === undefined ? Math.sqrt(n) / years : 0 } : errors,
    covariance,
    fixed: heldNames,
    logLikelihood,
    aic: 2 * estimated - 2 * logLikelihood,
    years: Number.isNaN(years) && held.rate ? n / held.rate : years,
    sample,
    rows: extremes.rows,
    time: extremes.time,
    dropped: extremes.dropped,
    warnings,
  };
}

/** The checked `fixed` option, with the shape that the Gumbel distribution implies. */
function heldParameters(distribution: DistributionName, { fixed }: EstimationOptions): Partial<FitParameters> {
  const held: Record<string, number> = distribution === "gumbel" ? { shape: 0 } : {};
  if (!fixed) return held;
  const names = [isForPeaks(distribution) ? "rate" : "location", "scale", ...("shape" in held ? [] : ["shape"])];
  for (const [name, value] of Object.entries(fixed)) {
    if (value === undefined) continue;
    checkChoice(`The fixed parameter of the ${distribution}`, name, names);
    held[name] = (name === "scale" || name === "rate" ? checkPositive : checkFinite)(`The fixed ${name}`, value);
  }
  if (!(held.shape <= LOWEST_SHAPE)) return held;
  throw new ClimodesError("INVALID_OPTION", `The fixed shape is ${held.shape}, but it must be above ${LOWEST_SHAPE}.`);
}

function specify(
  distribution: DistributionName,
  method: Method,
  held: Partial<FitParameters>,
  sign: number,
): Specification {
  const lead = held.rate === undefined ? sign * (held.location ?? NaN) : 0;
  const fixed = Float64Array.of(lead, Math.log(held.scale ?? NaN), held.shape ?? NaN);
  return { peaks: isForPeaks(distribution), method, fixed };
}

export function checkSample(sorted: Float64Array, peaks: boolean): void {
  const count = sorted.length;
  if (count < FEWEST_VALUES) {
    const wayOut = peaks ? "Choose a less extreme threshold" : "Use a longer record, or peaks over a threshold";
    const message = `A fit needs at least ${FEWEST_VALUES} ${peaks ? "peaks" : "values"}, and there are only ${count}. ${wayOut}.`;
    throw new ClimodesError("TOO_FEW_VALUES", message);
  }
  const lowest = sorted[0];
  const highest = sorted[count - 1];
  const rounding = 1e-14 * Math.abs(highest);
  for (let i = 1; i < count; i++) if (sorted[i] - lowest > rounding && highest - sorted[i] > rounding) return;
  const what = highest - lowest <= rounding ? "are all equal" : "take only two distinct values";
  const message = `The ${count} extremes ${what}, so no distribution can be fitted. Check the variable, and its code for missing values.`;
  throw new ClimodesError("INVALID_DATA", message);
}

function checkEstimate(found: Estimate, method: Method): Estimate {
  if (found.status === "converged") return found;
  let cause =
    "The fit did not converge: the likelihood has no maximum, as happens with few values, many equal ones or a wild outlier";
  if (found.status === "bound") {
    cause = `The fit ended on the shape's bound of ${LOWEST_SHAPE}, where the most extreme value seen would be the limit of what is possible`;
  }
  if (method === "lmoments") cause = "The L-moments match no distribution with a finite mean";
  const wayOut = method === "mle" ? "fit by L-moments (--method lmoments)" : "fit by maximum likelihood";
  throw new ClimodesError("NOT_CONVERGED", `${cause}. Check the data; then fix the shape, or ${wayOut}.`);
}

function estimateWarnings(
  sorted: Float64Array,
  { peaks, fixed }: Specification,
  { theta, mean }: Estimate,
  logLikelihood: number,
): string[] {
  const warnings = Number.isNaN(fixed[SHAPE]) ? shapeWarnings(theta[SHAPE]) : [];
  if (logLikelihood === -Infinity) {
    warnings.push(
      "Some of the values fitted are impossible under this fit, so do not rely on its levels. Try maximum likelihood.",
    );
  }
  if (mean !== undefined && theta[SHAPE] < 0 && isAllFree(fixed)) {
    const atBound = boundEstimate(sorted, mean, peaks).logLikelihood;
    if (atBound > logLikelihood) {
      const gain = shortNumber(atBound - logLikelihood, 2);
      warnings.push(
        `The maximum is only local: the log-likelihood is ${gain} higher on the shape's bound of ${LOWEST_SHAPE}.`,
      );
    }
  }
  return warnings;
}

function bootstrapCovariance(
  values: Float64Array,
  specification: Specification,
  theta: Theta,
  { seed, alone, onProgress, signal }: EstimationSettings,
  warnings: string[],
): Float64Array {
  const standard = Float64Array.of(0, 0, theta[SHAPE]);
  const fixed = standard.map((value, i) => (Number.isNaN(specification.fixed[i]) ? NaN : value));
  const resamples = bootstrap(
    { ...specification, fixed, values, theta: standard },
    { resamples: 500, seed, alone, onProgress, signal },
  );
  warnings.push(...resamples.warnings);
  return stretchCovariance(resampleCovariance(resamples.rows), Math.exp(theta[LOG_SCALE]), 1);
}
