import { checkChoice, ClimodesError, shortNumber } from "@climodes/core";
import { checkFraction, checkPositive } from "../checks";
import { reduced } from "../families/reduced";
import { criticalValue } from "../numerics/normal";
import { bootstrap, bootstrapInterval, type BootstrapOptions } from "./bootstrap";
import { isForPeaks, type ExtremesFit } from "./fit";
import { profileInterval } from "./profile";
import { levelAt, levelDerivatives, propagatedError, standardModel, type StandardModel } from "./standard-model";

const INTERVALS = ["delta", "profile", "bootstrap"] as const;
export type Interval = (typeof INTERVALS)[number];
export const USUAL_PERIODS = [2, 5, 10, 20, 50, 100];

/** A period of more than this many records earns a warning. */
const FARTHEST_EXTRAPOLATION = 4;

export interface ReturnLevelOptions extends BootstrapOptions {
  /** In years. Default 2, 5, 10, 20, 50 and 100, less any whose level lies below the threshold. */
  readonly periods?: readonly number[];
  /** Default "profile", or "bootstrap" for a fit by L-moments. */
  readonly interval?: Interval;
  /** Default 0.95. */
  readonly confidence?: number;
}

/** In the data's units; the period is in years. */
export interface ReturnLevel {
  readonly period: number;
  readonly level: number;
  readonly lower: number;
  readonly upper: number;
  readonly standardError: number;
}

export interface ReturnLevels {
  readonly levels: readonly ReturnLevel[];
  readonly interval: Interval;
  readonly confidence: number;
  readonly warnings: readonly string[];
}

/**
 * The T-year levels with their intervals. The annual maximum exceeds the level with probability 1/T; for "gpd"
 * alone, peaks exceed it once in T years on average. Intervals for peaks include the uncertainty of their rate.
 */
export function returnLevels(fit: ExtremesFit, options: ReturnLevelOptions = {}): ReturnLevels {
  return levelsOf(fit, options);
}

/** `alone` keeps the work on this thread. */
export function levelsOf(fit: ExtremesFit, options: ReturnLevelOptions & { readonly alone?: boolean }): ReturnLevels {
  const { confidence = 0.95 } = options;
  const interval = chooseInterval(fit.method, options.interval);
  const critical = criticalValue(checkFraction("confidence", confidence));
  const periods = options.periods ?? USUAL_PERIODS.filter((period) => hasLevel(fit, period));
  const variates = periods.map((period) => checkedVariate(fit, period));
  const model = standardModel(fit);
  const resamples = interval === "bootstrap" ? bootstrap(model, options) : undefined;

  const { location, scale } = fit.parameters;
  const inUnits = (y: number): number => location + (fit.minima ? -scale : scale) * y;
  const levels = variates.map((s, i) => {
    const [level, error] = levelWithError(model, s);
    let limits = [level - critical * error, level + critical * error];
    if (interval === "profile") limits = profileInterval(model, s, critical);
    if (resamples) limits = bootstrapInterval(model, resamples.rows, s, confidence);
    const [lower, upper] = limits.map(inUnits).sort((a, b) => a - b);
    return { period: periods[i], level: inUnits(level), lower, upper, standardError: scale * error };
  });
  const warnings = [...(resamples?.warnings ?? []), ...extrapolationWarnings(periods, fit.years)];
  const open = levels.find(({ lower, upper }) => !Number.isFinite(upper - lower));
  if (open) warnings.push(`The data sets no limit to the ${open.period}-year level: its interval is open-ended.`);
  return { levels, interval, confidence, warnings };
}

/**
 * The return period of each value in years: the inverse of `returnLevels`. It is infinite beyond the fit's upper
 * limit, and NaN for a missing value or one that does not reach the threshold.
 */
export function returnPeriods(fit: ExtremesFit, values: ArrayLike<number>): Float64Array {
  const perYear = checkedPerYear(fit);
  return Float64Array.from(values, (value) => periodOf(value, fit, perYear));
}

export function periodOf(
  value: number,
  { distribution, minima, parameters }: Pick<ExtremesFit, "distribution" | "minima" | "parameters">,
  perYear: number,
): number {
  const y = (minima ? parameters.location - value : value - parameters.location) / parameters.scale;
  if (Number.isNaN(y) || (y < 0 && isForPeaks(distribution))) return NaN;
  const timesAYear = perYear * Math.exp(-reduced(y, parameters.shape));
  return 1 / (distribution === "gpd" ? timesAYear : Math.abs(Math.expm1(-timesAYear)));
}

export function chooseInterval(method: ExtremesFit["method"], wanted?: Interval): Interval {
  const interval = checkChoice("interval", wanted ?? (method === "mle" ? "profile" : "bootstrap"), INTERVALS);
  if (interval !== "profile" || method === "mle") return interval;
  const message = "A profile interval needs a fit by maximum likelihood. With L-moments, use the bootstrap interval.";
  throw new ClimodesError("INVALID_OPTION", message);
}

/** The reduced variate of the annual maximum's T-year level. */
export function annualVariate(period: number): number {
  if (checkPositive("The return period", period) > 1) return -Math.log(-Math.log1p(-1 / period));
  const cause = "the annual maximum would have to exceed it with a probability of 1 or more";
  const wayOut = "Ask for more than 1 year, or fit peaks over a threshold with the gpd.";
  const message = `A return period of ${period} ${period === 1 ? "year" : "years"} has no level: ${cause}. ${wayOut}`;
  throw new ClimodesError("INVALID_OPTION", message);
}

export function extrapolationWarnings(periods: readonly number[], years: number): string[] {
  const far = periods.filter((period) => period > FARTHEST_EXTRAPOLATION * years);
  if (far.length === 0) return [];
  return [
    `Return periods far beyond the record of ${shortNumber(years, 3)} years (${far.join(", ")}) are extrapolation: ` +
      "the interval covers sampling error, but not a tail that differs from the fitted one.",
  ];
}

function levelWithError({ theta, peaks, covariance }: StandardModel, s: number): [number, number] {
  return [levelAt(theta, peaks, s), propagatedError(levelDerivatives(theta, peaks, s).gradient, covariance)];
}

function variateOf(fit: ExtremesFit, period: number): number {
  const yearly =
    fit.distribution === "gpd" ? Math.log(checkPositive("The return period", period)) : annualVariate(period);
  return yearly + Math.log(checkedPerYear(fit));
}

export function hasLevel(fit: ExtremesFit, period: number): boolean {
  return variateOf(fit, period) > 0 || !isForPeaks(fit.distribution);
}

function checkedVariate(fit: ExtremesFit, period: number): number {
  if (hasLevel(fit, period)) return variateOf(fit, period);
  const cause = `With ${shortNumber(checkedPerYear(fit), 3)} peaks a year, the ${period}-year level does not pass the threshold`;
  throw new ClimodesError("INVALID_OPTION", `${cause}. Ask for a longer period, or take more peaks.`);
}

function checkedPerYear({ parameters, n, years }: ExtremesFit): number {
  const perYear = parameters.rate ?? n / years;
  if (perYear > 0) return perYear;
  const cause = "The values have no dates, so the rate of peaks is unknown and there are no return periods";
  throw new ClimodesError("INVALID_OPTION", `${cause}. Give the number of values a year (perYear, --per-year).`);
}
