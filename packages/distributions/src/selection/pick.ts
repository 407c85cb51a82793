import { ClimodesError, shortNumber } from "@climodes/core";
import { checkPositive } from "../checks";
import { maximaOf, type BlockOptions } from "./block-maxima";
import type { BlockLength } from "./blocks";
import type { Coverage } from "./coverage";
import { pickFrom, type Extremes } from "./extremes";
import { peaksOf, type PeakOptions } from "./peaks";
import { noValues, type TidyRecord } from "./record";

export interface PickOptions extends Omit<BlockOptions, "block">, PeakOptions {
  /**
   * The blocks whose maxima are fitted, or "none" for the values themselves. By default "year" for a dated series
   * with several values a year, and otherwise "none".
   */
  readonly block?: BlockLength | "none";
  /** How many values make a year, where they have no dates: 365 for daily values, 12 for monthly maxima. */
  readonly perYear?: number;
}

/** More values a year than any choice of blocks would give. */
const RAW_SERIES_PER_YEAR = 53;

export function pickExtremes(record: TidyRecord, peaks: boolean, options: PickOptions): Extremes {
  if (peaks) return peaksOf(record, options);
  const block = options.block ?? (hasSeveralAYear(record.coverage) ? "year" : "none");
  if (block !== "none") return maximaOf(record, { ...options, block });
  const { coverage, values } = record;
  const perYear = options.perYear ?? (hasSeveralAYear(coverage) ? roundedIfNear(values.length / coverage.years) : 1);
  const picked = pickFrom(
    record,
    Array.from(values.keys()).filter((place) => values[place] > -Infinity),
  );
  return {
    ...picked,
    years: values.length / perYear,
    dropped: [],
    warnings: [...coverage.timeline.warnings, ...rawWarnings(perYear)],
  };
}

/** Undated values as the sample itself. It skips the work on time, which would cost more than the fit. */
export function plainSample(input: Float64Array, { minima = false, perYear = 1 }: PickOptions): Extremes {
  let rows = new Int32Array(input.length);
  for (let row = 0; row < rows.length; row++) rows[row] = row;
  if (input.includes(NaN)) rows = rows.filter((row) => !Number.isNaN(input[row]));
  const values = rows.length < input.length ? Float64Array.from(rows, (row) => input[row]) : input.slice();
  if (values.length === 0) throw noValues(input.length);
  const warnings = rawWarnings(checkPositive("perYear", perYear));
  if (values.length < input.length)
    warnings.push(`${input.length - values.length} of the ${input.length} values are missing and left out.`);
  return { values, rows, minima, years: values.length / perYear, dropped: [], warnings };
}

/** An option that would have no effect is refused, since whoever gave it expects another analysis. */
export function checkPickOptions(options: PickOptions, distribution: string, peaks: boolean): void {
  const names = peaks
    ? (["block", "startMonth", "minCoverage"] as const)
    : (["threshold", "thresholdQuantile", "years"] as const);
  for (const name of names) {
    if (options[name] === undefined || options[name] === "none") continue;
    const [takes, others] = peaks
      ? ["peaks over a threshold", "gev or gumbel"]
      : ["block maxima", "gpd or gpd-poisson"];
    const message = `The ${distribution} is fitted to ${takes}, so ${name} does not apply. Leave it out, or choose ${others}.`;
    throw new ClimodesError("INVALID_OPTION", message);
  }
}

export function hasSeveralAYear({ timeline, positions, years }: Coverage): boolean {
  return timeline.calendar !== undefined && positions.length > 1.5 * years;
}

function roundedIfNear(value: number): number {
  return Math.abs(value - Math.round(value)) < 0.03 * value ? Math.round(value) : value;
}

function rawWarnings(perYear: number): string[] {
  if (perYear <= RAW_SERIES_PER_YEAR) return [];
  return [
    `With ${shortNumber(perYear)} values a year this looks like a raw series, yet every value is fitted as a maximum. Take blocks (--block year), or peaks.`,
  ];
}
