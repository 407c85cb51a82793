import { checkChoice, checkInteger, ClimodesError } from "@climodes/core";
import { checkFinite, checkFraction } from "../checks";

import { annualVariate, extrapolationWarnings, USUAL_PERIODS, type ReturnLevel } from "../fitting/return-levels";
import { propagatedError } from "../fitting/standard-model";
import { criticalValue } from "../numerics/normal";
import { mean } from "../numerics/order-statistics";

import { plainSeries, type Series } from "../selection/series";
import { aggregatedLevel, variatesOf } from "./aggregate";
import { parametersAt, type NonstationaryFit } from "./model";
import { decimalYears, mapColumns, type ObservationOptions } from "./observations";
import { profileLimits } from "./profile";
import type { Conditions } from "./terms";
import { blockOfMonth, blocksOfYear, blocksPerYear, completeYears } from "./year-blocks";

export interface NonstationaryLevelOptions {
  /** In years. Default 2, 5, 10, 20, 50 and 100. */
  readonly periods?: readonly number[];
  /** By default the last complete year of the record. */
  readonly year?: number;
  /** 1 to 12, for the levels of that month's maximum instead of the year's. */
  readonly month?: number;
  /** Values at which to hold covariates. The others are as they were in that year. */
  readonly at?: Readonly<Record<string, number>>;
  /** Default "profile". The delta method is quicker, but its limits are too mild for long periods. */
  readonly interval?: "delta" | "profile";
  /** Default 0.95. */
  readonly confidence?: number;
}

export interface NonstationaryLevels {
  readonly levels: readonly ReturnLevel[];
  readonly year: number;
  /** The mean, over the year's blocks, of each covariate that the model uses. The levels are conditional on them. */
  readonly covariates: Readonly<Record<string, number>>;
  readonly warnings: readonly string[];
}

/** The levels that one year's maximum exceeds with probability 1/T: Σ log F(z) over its blocks is log(1 − 1/T). */
export function nonstationaryReturnLevels(
  fit: NonstationaryFit,
  options: NonstationaryLevelOptions = {},
): NonstationaryLevels {
  const { periods = USUAL_PERIODS, month, at = {}, confidence = 0.95 } = options;
  const critical = criticalValue(checkFraction("confidence", confidence));
  const year = checkInteger("The year", options.year ?? Math.max(...completeYears(fit.time).keys()), -1e6, 1e6);
  const used = covariatesInUse(fit);
  for (const [name, value] of Object.entries(at))
    checkFinite(checkChoice("The covariate", name, Object.keys(fit.covariates)), value);
  const blocks =
    month === undefined ? blocksOfYear(fit, year) : blockOfMonth(fit, year, checkInteger("The month", month, 1, 12));
  const conditions = holding(blocks, at);
  const repeats = month === undefined ? 1 : Math.max(1, blocksPerYear(fit.time) / 12);

  const interval = checkChoice("interval", options.interval ?? "profile", ["delta", "profile"]);
  const warnings = extrapolationWarnings(periods, fit.n / blocksPerYear(fit.time));
  const levels = periods.map((period) => {
    const target = annualVariate(period) + Math.log(repeats);
    const { level, gradient } = aggregatedLevel(fit, conditions, target);
    const standardError = propagatedError(gradient, fit.covariance);
    const delta = [level - critical * standardError, level + critical * standardError];
    const [lower, upper] = interval === "profile" ? profileLimits(fit, conditions, target, critical) : delta;
    if (!Number.isFinite(upper - lower)) {
      warnings.push(
        `The profile likelihood gives no limit on one side of the ${period}-year level. Use fewer terms, or a shorter period.`,
      );
    }
    return { period, level, lower, upper, standardError };
  });
  const hasTrend = Object.values(fit.terms).flat().includes("trend");
  if (hasTrend && (year < fit.firstYear || year > fit.time[fit.n - 1]))
    warnings.push(`${year} lies outside the record, so the trend is extrapolated.`);
  const unknown = blocks.usesMeans ? used.filter((name) => !(name in at)) : [];
  if (unknown.length > 0)
    warnings.push(
      `The record has no ${unknown.join(", ")} for ${year}, so the mean stands in. Give values with at (--at).`,
    );
  return {
    levels,
    year,
    covariates: Object.fromEntries(used.map((name) => [name, mean(conditions.covariates[name])])),
    warnings,
  };
}

/** The return period in years of each value, for the annual maximum of its own year and at its own covariates. */
export function nonstationaryReturnPeriods(
  fit: NonstationaryFit,
  data: Series,
  options: Pick<ObservationOptions, "time" | "covariates"> = {},
): Float64Array {
  const { values, time: dates } = plainSeries(data);
  const time = options.time ?? (dates && decimalYears(dates.values, dates.calendar));
  const used = covariatesInUse(fit);
  const lacking =
    time?.length === values.length ? used.find((name) => options.covariates?.[name]?.length !== values.length) : "time";
  if (!time || lacking)
    throw new ClimodesError("SHAPE_MISMATCH", `The model needs the ${lacking} of each of the ${values.length} values.`);
  const years = new Map<number, Conditions>();
  return values.map((value, row) => {
    const year = Math.floor(time[row]);
    if (Number.isNaN(year + value)) return NaN;
    const blocks = years.get(year) ?? blocksOfYear(fit, year);
    years.set(year, blocks);
    const at = Object.fromEntries(used.map((name) => [name, options.covariates?.[name][row] ?? NaN]));
    const timesAYear = variatesOf(value, parametersAt(fit, holding(blocks, at)), fit.minima).reduce(
      (sum, s) => sum + Math.exp(-s),
      0,
    );
    return 1 / Math.abs(Math.expm1(-timesAYear));
  });
}

function covariatesInUse({ covariates, terms }: NonstationaryFit): string[] {
  return Object.keys(covariates).filter((name) => Object.values(terms).flat().includes(name));
}

function holding({ time, covariates }: Conditions, at: Readonly<Record<string, number>>): Conditions {
  return { time, covariates: mapColumns(covariates, (column, name) => column.map((value) => at[name] ?? value)) };
}
