import type { ExtremesFit, ReturnLevelOptions, ReturnLevels } from "@climodes/distributions";
import type { ReportContent } from "../../../report/content";
import type { NamedSeries } from "../read-series";
import { seriesFigure } from "../series-figure";
import { DISTRIBUTION_NAMES, INTERVAL_METHODS, REFERENCES, SHAPE_CONVENTION } from "../wording";
import { sampleName } from "./describe";
import { fitFigures } from "./figures";

export function fitReport(
  fit: ExtremesFit,
  { interval }: ReturnLevels,
  series: NamedSeries,
  options: ReturnLevelOptions,
): ReportContent {
  const threshold = fit.parameters.rate === undefined ? undefined : fit.parameters.location;
  const estimation =
    fit.method === "mle"
      ? "by maximum likelihood, with standard errors from the observed information"
      : "by L-moments, with standard errors from a parametric bootstrap";
  const rate =
    threshold === undefined
      ? ""
      : " The rate of peaks counts the time observed, without gaps, and its uncertainty is part of the intervals.";
  return {
    title: `Return levels of ${series.name}`,
    figures: [...fitFigures(fit, series, options), seriesFigure(series, fit.rows, sampleName(fit), threshold)],
    method: [
      `A ${DISTRIBUTION_NAMES[fit.distribution]} distribution was fitted to ${fit.n} ${sampleName(fit)} ${estimation}. ${SHAPE_CONVENTION}.`,
      `${levelDefinition(fit)} ${INTERVAL_METHODS[interval]}${rate}`,
      "The tests' p-values come from samples drawn from the fit and fitted anew, so they allow for the estimated parameters.",
      "All of this takes the extremes to be independent, and the climate not to change over the record or the period.",
    ],
    references: fit.method === "mle" ? [REFERENCES.coles] : [REFERENCES.coles, REFERENCES.hosking],
  };
}

export function levelDefinition({ distribution, minima }: Pick<ExtremesFit, "distribution" | "minima">): string {
  if (distribution === "gpd") return "The T-year level is passed once in T years on average.";
  return `The T-year level is the one that a year's ${minima ? "minimum falls below" : "maximum exceeds"} with probability 1/T.`;
}
