import { checkChoice, ClimodesError, createRandom } from "@climodes/core";
import { checkFraction } from "../checks";
import { isForPeaks, type DistributionName, type ExtremesFit } from "../fitting/fit";
import { chooseDistribution, type FitOptions } from "../fitting/fit-options";
import { fitSample } from "../fitting/fit-sample";
import { kendallTau, pearson, spearman } from "../numerics/correlation";
import type { Extremes } from "../selection/extremes";
import { hasSeveralAYear, pickExtremes } from "../selection/pick";
import { tidyRecord, type TidyRecord } from "../selection/record";
import { plainSeries, type PlainSeries, type Series } from "../selection/series";
import { createTimeline } from "../selection/timeline";
import { correctMaxima } from "./correct-maxima";

export interface CorrectionOptions extends Omit<FitOptions, "block" | "optimiser"> {
  /** What is fitted to the historical series. Default "gev", or "gpd-poisson" where a threshold is given; "gpd" means the same. */
  readonly distribution?: DistributionName;
  /** The simulation is corrected where the test's p-value is below this. Default 0.05. */
  readonly significance?: number;
  /** Where the sorted maxima go: to the plotting positions i/(n + 1) (the default), or to sorted uniform draws. */
  readonly probabilities?: "plotting-position" | "uniform";
  /** The weather type of every value of both series. Each type is then fitted, tested and corrected by itself. */
  readonly types?: { readonly historical: ArrayLike<number | string>; readonly simulated: ArrayLike<number | string> };
}

/** The test and correction of one weather type, or of the whole series. */
export interface CorrectionGroup {
  readonly type?: number | string;
  /** Of the historical series. */
  readonly fit: ExtremesFit;
  /** Cramér-von Mises's W² for the simulated annual maxima against the fit. */
  readonly statistic: number;
  readonly pValue: number;
  readonly corrected: boolean;
  /** The simulation's annual maxima, in order of time, before and after. */
  readonly maxima: Float64Array;
  readonly correctedMaxima: Float64Array;
}

export interface Correction {
  /** The simulation, row for row; unchanged where the test did not reject. */
  readonly values: Float64Array;
  /** Whether any value changed. */
  readonly corrected: boolean;
  /** The smallest among the groups. */
  readonly pValue: number;
  /** A weather type that could not be fitted is left out, left unchanged and named in `warnings`. */
  readonly groups: readonly CorrectionGroup[];
  /** Between the simulation and its correction. */
  readonly correlations: { readonly spearman: number; readonly kendall: number; readonly pearson: number };
  readonly warnings: readonly string[];
}

/** Gives a simulated series the annual maxima of a historical one, and keeps the order of its values. */
export function correctExtremes(historical: Series, simulated: Series, options: CorrectionOptions = {}): Correction {
  const { minima = false, significance = 0.05, probabilities = "plotting-position", types } = options;
  checkFraction("significance", significance);
  checkChoice("probabilities", probabilities, ["plotting-position", "uniform"]);
  const chosen = chooseDistribution(options);
  const distribution = chosen === "gpd" ? "gpd-poisson" : chosen;
  const [past, simulation] = [plainSeries(historical), plainSeries(simulated)];
  const [pastRecord, record] = [
    recordOf(past, types?.historical, options),
    recordOf(simulation, types?.simulated, options),
  ];
  const sign = minima ? -1 : 1;
  const values = simulation.values.slice();
  const warnings = new Set<string>();

  const correctGroup = (type: number | string | undefined, stream: number): CorrectionGroup => {
    const [ownPast, own] = [restrict(pastRecord, types?.historical, type), restrict(record, types?.simulated, type)];
    const picked = isForPeaks(distribution) ? pickExtremes(ownPast, true, options) : annualMaxima(ownPast, options);
    const fit = fitSample(picked, distribution, options);
    if (Number.isNaN(fit.years))
      throw new ClimodesError(
        "INVALID_OPTION",
        "The values have no dates. Give the number of values a year (perYear, --per-year).",
      );
    const annual = annualMaxima(own, { ...options, minDistance: 0 });
    const lowest = own.values.reduce((low, x) => (x < low && x > -Infinity ? x : low), Infinity);
    const random = probabilities === "uniform" ? createRandom(options.seed, stream) : undefined;
    const { map, statistic, pValue } = correctMaxima(
      fit,
      annual.values.map((x) => sign * x).sort(),
      lowest,
      significance,
      random,
    );
    const correct = (x: number): number => (map ? sign * map(sign * x) : x);
    simulation.values.forEach((x, row) => (values[row] = types?.simulated[row] === type ? correct(x) : values[row]));

    const of = type === undefined ? "" : `, type ${type}`;
    for (const warning of fit.warnings) warnings.add(`Historical${of}: ${warning}`);
    for (const warning of annual.warnings) warnings.add(`Simulated: ${warning}`);
    if (map && map(lowest) !== lowest)
      warnings.add(
        `Simulated${of}: the mildest values had to move too, to keep the order. Check that both series have the same units and datum.`,
      );
    return {
      type,
      fit,
      statistic,
      pValue,
      corrected: map !== undefined,
      maxima: annual.values,
      correctedMaxima: annual.values.map(correct),
    };
  };
  const groups = types ? forEachType(types.simulated, correctGroup, warnings) : [correctGroup(undefined, 0)];

  const [before, after] = [simulation.values, values].map((series) => series.filter((x) => !Number.isNaN(x)));
  return {
    values,
    corrected: groups.some(({ corrected }) => corrected),
    pValue: Math.min(...groups.map(({ pValue }) => pValue)),
    groups,
    correlations: {
      spearman: spearman(before, after),
      kendall: kendallTau(before, after),
      pearson: pearson(before, after),
    },
    warnings: [...warnings],
  };
}

function recordOf(
  { values, time }: PlainSeries,
  types: ArrayLike<unknown> | undefined,
  options: CorrectionOptions,
): TidyRecord {
  if (types && types.length !== values.length) {
    throw new ClimodesError(
      "SHAPE_MISMATCH",
      `A series has ${values.length} values, but ${types.length} weather types.`,
    );
  }
  return tidyRecord(values, createTimeline(values.length, time, options.perYear), options.minima ?? false);
}

/** The days of other types still count as observed, but can be no maximum. */
function restrict(record: TidyRecord, types: ArrayLike<unknown> | undefined, type: unknown): TidyRecord {
  if (!types) return record;
  const values = record.values.map((x, place) => (types[record.rows[place]] === type ? x : -Infinity));
  if (values.some(Number.isFinite)) return { ...record, values };
  throw new ClimodesError("TOO_FEW_VALUES", "It has no values in one of the series.");
}

/** Values that have neither dates nor `perYear`, or one date a year, are annual maxima already. */
function annualMaxima(record: TidyRecord, options: CorrectionOptions): Extremes {
  const isRaw = hasSeveralAYear(record.coverage) || (!record.coverage.timeline.calendar && (options.perYear ?? 1) > 1);
  return pickExtremes(record, false, { ...options, block: isRaw ? "year" : "none" });
}

function forEachType(
  labels: ArrayLike<number | string>,
  correct: (type: number | string, index: number) => CorrectionGroup,
  warnings: Set<string>,
): CorrectionGroup[] {
  const types = [...new Set(Array.from(labels))].filter((type) => type !== "" && !Number.isNaN(type));
  types.sort((a, b) => Number(a) - Number(b) || Number(a > b) - Number(a < b));
  const groups = types.flatMap((type, index) => {
    try {
      return [correct(type, index)];
    } catch (error) {
      if (!(error instanceof ClimodesError) || error.code === "INVALID_OPTION" || error.code === "CANCELLED")
        throw error;
      warnings.add(`Type ${type} is left uncorrected. ${error.message}`);
      return [];
    }
  });
  if (groups.length > 0) return groups;
  throw new ClimodesError(
    "NO_VALID_DATA",
    `No weather type could be fitted. ${[...warnings][0] ?? "All types are missing."}`,
  );
}
