import { checkInteger, type ProgressOptions } from "@climodes/core";
import { findOptimiser } from "@climodes/linalg";
import { checkSample } from "../fitting/fit-sample";
import { sampleWarnings, shapeWarnings } from "../fitting/fit-warnings";
import type { Series } from "../selection/series";
import { designOf, withResiduals, type NonstationaryFit } from "./model";
import { observationsOf, type ObservationOptions } from "./observations";
import { regress, type Regression } from "./regression";
import { selectTerms } from "./select-terms";
import { checkTerms, harmonicOrder, PARAMETERS, type Terms } from "./terms";
import { blocksPerYear } from "./year-blocks";

/** `location`, `scale` and `shape` list each parameter's terms. Given none, and no `auto`, the location has the covariates. */
export interface NonstationaryOptions extends Partial<Terms>, ObservationOptions, ProgressOptions {
  /** Adds harmonics, trends and covariates to the terms given for as long as that lowers AIC. */
  readonly auto?: boolean;
  /** Keeps the automatic selection away from the shape. */
  readonly constantShape?: boolean;
  /** The highest harmonic that it tries. Default 4, or as many as the blocks of a year resolve. */
  readonly maxHarmonics?: number;
  /** A registered optimiser to search with. Newton's method, the default, always confirms the result. */
  readonly optimiser?: string;
}

/** Fits a GEV whose location, log scale and shape follow the seasons, a trend and covariates. A failed fit throws. */
export function fitNonstationary(data: Series, options: NonstationaryOptions = {}): NonstationaryFit {
  const { auto = false, minima = false, maxHarmonics = 4 } = options;
  const covariates = Object.keys(options.covariates ?? {});
  const hasChoice = auto || PARAMETERS.some((parameter) => options[parameter]);
  const terms = checkTerms(hasChoice ? options : { location: covariates }, covariates);
  const mayHaveHarmonics = checkInteger("maxHarmonics", maxHarmonics, 0) > 0 && auto;
  const { warnings, ...observations } = observationsOf(
    data,
    options,
    mayHaveHarmonics || Object.values(terms).flat().some(harmonicOrder),
  );
  const maxima = { ...observations, sample: observations.sample.map((x) => (minima ? -x : x)) };
  const sorted = maxima.sample.slice().sort();
  checkSample(sorted, false);

  const firstYear = Math.floor(observations.time[0]);
  const search = options.optimiser === undefined ? undefined : findOptimiser(options.optimiser);
  const fitTerms = (chosen: Terms): Regression => regress(maxima, chosen, firstYear, search);
  const candidates = {
    parameters: auto ? PARAMETERS.slice(0, options.constantShape ? 2 : 3) : [],
    covariates,
    harmonics: Math.min(maxHarmonics, Math.floor((blocksPerYear(observations.time) - 1) / 2)),
  };
  const { best, steps, warnings: selectionWarnings } = selectTerms(fitTerms(terms), candidates, fitTerms, options);

  const design = designOf({ terms: best.terms, firstYear }, observations);
  const signs = design.map(({ parameter }) => (minima && parameter === "location" ? -1 : 1));
  const size = design.length;
  const fit = withResiduals({
    ...observations,
    terms: best.terms,
    coefficients: design.map(({ parameter, name }, i) => {
      return {
        parameter,
        name,
        estimate: signs[i] * best.estimates[i],
        standardError: Math.sqrt(best.covariance[i * size + i]),
      };
    }),
    covariance: best.covariance.map((entry, i) => entry * signs[i % size] * signs[Math.floor(i / size)]),
    firstYear,
    minima,
    logLikelihood: best.logLikelihood,
    aic: best.aic,
    steps,
    warnings,
  });
  const shapes = fit.parameters.shape.slice().sort();
  warnings.push(
    ...sampleWarnings(sorted),
    ...selectionWarnings,
    ...shapeWarnings(shapes[0], shapes[shapes.length - 1]),
  );
  if (!hasChoice && covariates.length === 0)
    warnings.push("No terms are given, so the fit is stationary. Name some, or choose them with auto (--auto).");
  return fit;
}
