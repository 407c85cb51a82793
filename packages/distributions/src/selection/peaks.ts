import { ClimodesError, formatDate, listNames, shortNumber } from "@climodes/core";
import { checkFinite, checkFraction, checkPositive } from "../checks";
import { pearson, pearsonPValue } from "../numerics/correlation";
import { quantileOfSorted } from "../numerics/order-statistics";
import { seasonWarnings, spanOf, type Coverage } from "./coverage";
import { decluster, localMaxima, peakDistance } from "./decluster";
import { pickFrom, type Extremes } from "./extremes";
import { tidyRecord, type TidyRecord } from "./record";
import { plainSeries, type Series } from "./series";
import { searchThreshold } from "./threshold-search";
import { createTimeline, timeWarnings, type Distance } from "./timeline";

export interface DeclusterOptions {
  /** Peaks are more than this far apart; 0 keeps every value above the threshold. Default "48h", or 0 without dates. */
  readonly minDistance?: Distance;
  /** How many values make a year, where they have no dates. */
  readonly perYear?: number;
  /** The years observed, where the series does not show them: a list of storms, say. */
  readonly years?: number;
  /** Takes troughs below the threshold. */
  readonly minima?: boolean;
}

export interface PeakOptions extends DeclusterOptions {
  /** In the data's units, or "auto" (the default) for the choice of `selectThreshold`. */
  readonly threshold?: number | "auto";
  /** Sets the threshold at this quantile of the values instead: 0.99, or 0.01 for minima. */
  readonly thresholdQuantile?: number;
}

export interface Peaks extends Extremes {
  readonly threshold: number;
  /** Per year observed. */
  readonly rate: number;
  /** Pearson's r between each peak and those 1 to 5 later. It is near 0 for independent peaks. */
  readonly lagCorrelations: readonly { readonly lag: number; readonly r: number; readonly pValue: number }[];
}

/** The independent peaks above a threshold. */
export function peaksOverThreshold(series: Series, options: PeakOptions = {}): Peaks {
  const { values, time } = plainSeries(series);
  const timeline = createTimeline(values.length, time, options.perYear);
  return peaksOf(tidyRecord(values, timeline, options.minima ?? false), options);
}

export function peaksOf(record: TidyRecord, options: PeakOptions): Peaks {
  const { coverage, minima } = record;
  const distance = peakDistance(coverage, options.minDistance);
  const { threshold, warnings: searchWarnings } = thresholdOf(record, distance, options);
  const places = decluster(record, threshold, distance);
  if (places.length === 0) throw noExceedance(record, threshold);

  const picked = pickFrom(record, places);
  const years = options.years === undefined ? coverage.years : checkPositive("years", options.years);
  const lagCorrelations = [1, 2, 3, 4, 5].map((lag) => {
    const r = pearson(picked.values.subarray(0, -lag), picked.values.subarray(lag));
    return { lag, r, pValue: pearsonPValue(r, places.length - lag) };
  });
  const warnings = [...timeWarnings(coverage.timeline, options), ...seasonWarnings(coverage), ...searchWarnings];
  if (options.years === undefined) warnings.push(...rateWarnings(coverage));
  if (distance > 0) warnings.push(...cutOffWarnings(record, places, distance));
  const neighbours = places.filter((place, i) => place === places[i - 1] + 1).length;
  const isClustered = distance === 0 && neighbours > places.length * (0.15 + places.length / record.values.length);
  if (isClustered || (lagCorrelations[0].r > 0 && lagCorrelations[0].pValue < 0.01)) {
    const evidence = isClustered
      ? `${neighbours} of ${places.length} directly follow another`
      : `r = ${shortNumber(lagCorrelations[0].r, 2)} at lag 1`;
    warnings.push(
      `The peaks are not independent (${evidence}), so the intervals are too narrow. Raise minDistance (--min-distance), or look for a trend.`,
    );
  }
  return {
    ...picked,
    threshold: minima ? -threshold : threshold,
    years,
    rate: places.length / years,
    lagCorrelations,
    dropped: [],
    warnings,
  };
}

/** A quantile of the record's values, in its own sign. */
export function recordQuantile({ values }: TidyRecord, probability: number): number {
  return quantileOfSorted(values.filter(Number.isFinite).sort(), probability);
}

/** Where the search for a threshold starts unless told otherwise. */
export const START_QUANTILE = 0.9;

export function noExceedance({ values, minima }: TidyRecord, threshold: number): ClimodesError {
  const highest = values.reduce((most, value) => Math.max(most, value));
  if (highest > threshold) {
    const message =
      "The threshold is passed only beside gaps or at the ends of the record, where no peak is seen. Choose a milder one.";
    return new ClimodesError("TOO_FEW_VALUES", message);
  }
  const message = minima
    ? `No value is below the threshold ${-threshold}: the lowest is ${shortNumber(-highest, 7)}. Choose a higher threshold.`
    : `No value exceeds the threshold ${threshold}: the highest is ${shortNumber(highest, 7)}. Choose a lower threshold.`;
  return new ClimodesError("TOO_FEW_VALUES", message);
}

function thresholdOf(
  record: TidyRecord,
  distance: number,
  options: PeakOptions,
): { threshold: number; warnings: readonly string[] } {
  const { threshold = "auto", thresholdQuantile } = options;
  if (thresholdQuantile !== undefined) {
    if (options.threshold !== undefined) {
      throw new ClimodesError("INVALID_OPTION", "Both a threshold and a threshold quantile are given. Choose one.");
    }
    const probability = checkFraction("thresholdQuantile", thresholdQuantile);
    return { threshold: recordQuantile(record, record.minima ? 1 - probability : probability), warnings: [] };
  }
  if (threshold !== "auto")
    return { threshold: (record.minima ? -1 : 1) * checkFinite("The threshold", threshold), warnings: [] };
  const start = recordQuantile(record, START_QUANTILE);
  return searchThreshold(
    Float64Array.from(decluster(record, start, distance), (place) => record.values[place]).sort(),
    start,
  );
}

/** Gauges tend to fail in the very storms that matter. */
function cutOffWarnings(record: TidyRecord, places: number[], distance: number): string[] {
  const { values, rows, minima, coverage } = record;
  const { calendar } = coverage.timeline;
  const high = quantileOfSorted(Float64Array.from(places, (place) => values[place]).sort(), 0.75);
  const lost = localMaxima(record, high, distance).cutOff.map((place) => {
    const when = calendar ? `on ${formatDate(coverage.positions[place], calendar)}` : `in row ${rows[place] + 1}`;
    return `${shortNumber(minima ? -values[place] : values[place])} ${when}`;
  });
  if (lost.length === 0) return [];
  const cause = `Extreme values beside a gap or an end of the record are not counted, since their peak was not seen: ${listNames(lost)}`;
  return [`${cause}. Without them the levels may be too mild; fill in those storms if you can.`];
}

export function rateWarnings({ isIrregular, years, positions, timeline }: Coverage): string[] {
  const wayOut = "give the years observed (years, --years).";
  if (isIrregular)
    return [
      `The dates are uneven, so all ${shortNumber(years, 3)} years from the first to the last count as observed. If there are gaps, ${wayOut}`,
    ];
  const span = spanOf(positions) / timeline.yearLength;
  if (!(years < 0.6 * span)) return [];
  const cause = `The values cover only ${shortNumber(years, 3)} of the ${shortNumber(span, 3)} years that they span, and the rate of peaks counts only those`;
  return [`${cause}. If the missing values stand for calm times, ${wayOut}`];
}
