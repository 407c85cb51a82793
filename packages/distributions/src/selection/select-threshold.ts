import { checkInteger } from "@climodes/core";
import { checkFinite, checkFraction } from "../checks";
import { estimate } from "../fitting/estimate";
import { LOG_SCALE, SHAPE } from "../fitting/likelihood";
import { propagatedError } from "../fitting/standard-model";
import { countUpTo } from "../numerics/order-statistics";
import { decluster, peakDistance } from "./decluster";
import { FEWEST_PEAKS } from "./mean-excess";
import { noExceedance, peaksOf, recordQuantile, START_QUANTILE, type DeclusterOptions, type Peaks } from "./peaks";
import { tidyRecord } from "./record";
import { plainSeries, type Series } from "./series";
import { searchThreshold, type ThresholdSearch } from "./threshold-search";
import { createTimeline } from "./timeline";

export interface ThresholdOptions extends DeclusterOptions {
  /** The mildest threshold to consider. By default the 90th percentile of the values, or the 10th for minima. */
  readonly start?: number;
  /** The level of the two tests. Default 0.05. */
  readonly significance?: number;
  /** The fewest peaks from which a mean excess is taken. Default 10. */
  readonly minPeaks?: number;
}

/** A GPD fitted at one threshold. Above a valid threshold, shape and modified scale no longer change. */
export interface StabilityPoint {
  readonly threshold: number;
  readonly peaks: number;
  /** Positive for a heavy tail. */
  readonly shape: number;
  readonly shapeError: number;
  /** σ − ξ·(the threshold's distance from the chosen one): the scale carried to the chosen threshold. */
  readonly modifiedScale: number;
  readonly modifiedScaleError: number;
}

export interface ThresholdSelection extends ThresholdSearch {
  /** Those beyond the chosen threshold. */
  readonly peaks: Peaks;
  /** Thresholds at which the fit fails are left out. */
  readonly stability: readonly StabilityPoint[];
}

const STABILITY_POINTS = 30;
const FEWEST_FOR_STABILITY = 25;

/** Chooses a threshold from the mean excesses (Mínguez 2025), and gives the curves by which to judge the choice. */
export function selectThreshold(series: Series, options: ThresholdOptions = {}): ThresholdSelection {
  const { values, time } = plainSeries(series);
  const { minima = false, significance = 0.05, minPeaks = FEWEST_PEAKS } = options;
  checkFraction("significance", significance);
  checkInteger("minPeaks", minPeaks, 2);
  const sign = minima ? -1 : 1;
  const record = tidyRecord(values, createTimeline(values.length, time, options.perYear), minima);
  const start =
    options.start === undefined ? recordQuantile(record, START_QUANTILE) : sign * checkFinite("start", options.start);
  const places = decluster(record, start, peakDistance(record.coverage, options.minDistance));
  if (places.length === 0) throw noExceedance(record, start);

  const ascending = Float64Array.from(places, (place) => record.values[place]).sort();
  const search = searchThreshold(ascending, start, { significance, minPeaks });
  const peaks = peaksOf(record, { ...options, threshold: sign * search.threshold });
  return {
    ...search,
    threshold: peaks.threshold,
    trials: search.trials.map((trial) => ({ ...trial, threshold: sign * trial.threshold, slope: sign * trial.slope })),
    meanExcess: { ...search.meanExcess, thresholds: search.meanExcess.thresholds.map((threshold) => sign * threshold) },
    peaks,
    stability: stabilityOf(ascending, start, search.threshold).map((point) => ({
      ...point,
      threshold: sign * point.threshold,
    })),
    warnings: [...search.warnings, ...peaks.warnings],
  };
}

function stabilityOf(ascending: Float64Array, start: number, chosen: number): StabilityPoint[] {
  const last = ascending[ascending.length - 1 - FEWEST_FOR_STABILITY] ?? start;
  const thresholds = Array.from(
    { length: STABILITY_POINTS },
    (_, i) => start + ((last - start) * i) / (STABILITY_POINTS - 1),
  );
  return [...new Set(thresholds)].flatMap((threshold) => {
    const excesses = ascending.slice(countUpTo(ascending, threshold)).map((peak) => peak - threshold);
    const { theta, covariance } = estimate(excesses, {
      peaks: true,
      method: "mle",
      fixed: Float64Array.of(0, NaN, NaN),
    });
    if (!covariance) return [];
    const [scale, shape, rise] = [Math.exp(theta[LOG_SCALE]), theta[SHAPE], threshold - chosen];
    const [shapeError, modifiedScaleError] = [
      [0, 0, 1],
      [0, scale, -rise],
    ].map((gradient) => propagatedError(gradient, covariance));
    return [
      { threshold, peaks: excesses.length, shape, shapeError, modifiedScale: scale - shape * rise, modifiedScaleError },
    ];
  });
}
