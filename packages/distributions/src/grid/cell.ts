import { ClimodesError, type ErrorCode } from "@climodes/core";
import { isForPeaks, type DistributionName } from "../fitting/fit";
import type { FitOptions } from "../fitting/fit-options";
import { fitSample } from "../fitting/fit-sample";
import { shortSampleWarnings } from "../fitting/fit-warnings";
import { hasLevel, levelsOf, type ReturnLevelOptions } from "../fitting/return-levels";
import { pickExtremes } from "../selection/pick";
import { tidyRecord } from "../selection/record";
import { toNumbers } from "../selection/series";
import type { Timeline } from "../selection/timeline";

/** By their number in the map `status`. From "no_data" on, a cell has no parameters and no levels. */
export const STATUSES = ["fitted", "doubtful", "no_data", "too_few_values", "unusable_values", "no_maximum"] as const;
export type CellStatus = (typeof STATUSES)[number];

/** The maps of a cell's row, after its status. Three more follow for each period: level, lower and upper. */
export const QUANTITIES = [
  "location",
  "scale",
  "shape",
  "rate",
  "location_error",
  "scale_error",
  "shape_error",
  "n",
  "years",
  "log_likelihood",
];

const FAILURES: Partial<Record<ErrorCode, CellStatus>> = {
  NO_VALID_DATA: "no_data",
  TOO_FEW_VALUES: "too_few_values",
  INVALID_DATA: "unusable_values",
  NOT_FINITE: "unusable_values",
  NOT_CONVERGED: "no_maximum",
};

/** Plain data, which threads can share. */
export interface CellSettings extends Omit<FitOptions & ReturnLevelOptions, "onProgress" | "signal" | "optimiser"> {
  readonly distribution: DistributionName;
  readonly periods: readonly number[];
  /** Warnings that the dates alone cause, and that so single out no cell. */
  readonly sharedWarnings: readonly string[];
}

export interface CellFit {
  readonly status: CellStatus;
  readonly row: readonly number[];
  /** Why the cell is not simply "fitted". */
  readonly reasons: readonly string[];
}

export function fitCell(values: Float64Array, timeline: Timeline, settings: CellSettings): CellFit {
  // Half of a grid may be land, and errors are slow to make.
  if (values.every(Number.isNaN)) return { status: "no_data", row: [], reasons: [] };
  try {
    return fitOrThrow(toNumbers(values), timeline, settings);
  } catch (error) {
    const status = error instanceof ClimodesError && FAILURES[error.code];
    if (status) return { status, row: [], reasons: [(error as Error).message] };
    throw error;
  }
}

function fitOrThrow(values: Float64Array, timeline: Timeline, settings: CellSettings): CellFit {
  const { distribution, periods, sharedWarnings, minima = false } = settings;
  const extremes = pickExtremes(tidyRecord(values, timeline, minima), isForPeaks(distribution), settings);
  const fit = fitSample(extremes, distribution, { ...settings, alone: true });
  const { levels } = levelsOf(fit, {
    ...settings,
    periods: periods.filter((period) => hasLevel(fit, period)),
    alone: true,
  });
  const { parameters, standardErrors: errors, n, years, logLikelihood } = fit;
  const row = [
    parameters.location,
    parameters.scale,
    parameters.shape,
    parameters.rate ?? NaN,
    errors.location,
    errors.scale,
    errors.shape,
    n,
    years,
    logLikelihood,
  ];
  for (const period of periods) {
    const found = levels.find((level) => level.period === period);
    row.push(found?.level ?? NaN, found?.lower ?? NaN, found?.upper ?? NaN);
  }
  const [short] = shortSampleWarnings(n);
  const reasons = fit.warnings.filter((warning) => warning !== short && !sharedWarnings.includes(warning));
  return { status: reasons.length > 0 ? "doubtful" : "fitted", row, reasons };
}
