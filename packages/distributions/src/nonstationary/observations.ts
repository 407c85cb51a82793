import { ClimodesError, dateOf, SECONDS_PER_DAY, type Calendar, type TimeAxis } from "@climodes/core";
import { mean } from "../numerics/order-statistics";
import { blocksOf, maximaOf, type BlockOptions } from "../selection/block-maxima";
import type { BlockLength } from "../selection/blocks";
import { monthOf, monthStart } from "../selection/coverage";
import { tidyRecord, type TidyRecord } from "../selection/record";
import { plainSeries, toNumbers, type Series } from "../selection/series";
import { createTimeline } from "../selection/timeline";
import type { Conditions } from "./terms";

export interface ObservationOptions extends Omit<BlockOptions, "block" | "perYear"> {
  /** Each value's time in years, such as 1980.5, where the data has no dates. */
  readonly time?: ArrayLike<number>;
  /** One value for each value of the data. Where blocks are taken, a block has their mean. */
  readonly covariates?: Readonly<Record<string, ArrayLike<number>>>;
  /** The length of each maximum's block relative to the usual one, k: its distribution function is Fᵏ. */
  readonly weights?: ArrayLike<number>;
  /**
   * For dated values. By default "none" for at most one value a month; otherwise "month" where the model may have
   * harmonics, and "year" where it may not.
   */
  readonly block?: BlockLength | "none";
}

/** Maxima with their conditions, none of them missing. */
export interface Observations extends Conditions {
  readonly sample: Float64Array;
  readonly weights: Float64Array;
}

const MOST_MAXIMA_A_YEAR = 13;

export function observationsOf(
  data: Series,
  options: ObservationOptions,
  isSeasonal: boolean,
): Observations & { warnings: string[] } {
  const { values, time: dates } = plainSeries(data);
  const aligned = (name: string, column: ArrayLike<number>): Float64Array => {
    if (column.length === values.length) return toNumbers(column);
    throw new ClimodesError("SHAPE_MISMATCH", `There are ${values.length} values, but ${column.length} of ${name}.`);
  };
  const covariates = mapColumns(options.covariates ?? {}, (column, name) => aligned(name, column));
  const weights = options.weights ? aligned("the weights", options.weights) : values.map(() => 1);
  if (weights.some((weight) => weight <= 0))
    throw new ClimodesError("INVALID_DATA", "Every weight must be above 0. Leave out the blocks that have none.");

  if (dates && !options.time) {
    const record = tidyRecord(values, createTimeline(values.length, dates, undefined), options.minima ?? false);
    const isRaw = record.values.length > MOST_MAXIMA_A_YEAR * record.coverage.years;
    const block = options.block ?? (isRaw ? (["year", "month"] as const)[Number(isSeasonal)] : "none");
    if (block === "none")
      return complete(
        { sample: values, time: decimalYears(blockTimes(dates, record), dates.calendar), covariates, weights },
        [],
      );
    if (options.weights)
      throw new ClimodesError("INVALID_OPTION", "Weights belong to maxima, but this is a raw series. Leave them out.");
    return fromBlocks(record, dates.calendar, covariates, { ...options, block });
  }
  if (!options.time) {
    throw new ClimodesError("AXIS_NOT_FOUND", "The values have no dates. Give their time in years (time, --time-var).");
  }
  if ((options.block ?? "none") !== "none") {
    throw new ClimodesError(
      "INVALID_OPTION",
      "Blocks need dates. With a time in years, the values must be the maxima themselves.",
    );
  }
  return complete({ sample: values, time: aligned("the time", options.time), covariates, weights }, []);
}

/** 1980.5 for the middle of 1980. */
export function decimalYears(times: Float64Array, calendar: Calendar): Float64Array {
  return times.map((time) => {
    if (Number.isNaN(time)) return NaN;
    const { year } = dateOf(time, calendar);
    const [start, end] = [monthStart(12 * year, calendar), monthStart(12 * year + 12, calendar)];
    return year + (time - start) / (end - start);
  });
}

export function mapColumns<Column>(
  columns: Readonly<Record<string, Column>>,
  change: (column: Column, name: string) => Float64Array,
): Record<string, Float64Array> {
  return Object.fromEntries(Object.entries(columns).map(([name, column]) => [name, change(column, name)]));
}

/** Monthly maxima may be stamped with their month's first or last day; the seasons need its middle. */
function blockTimes({ values, calendar }: TimeAxis, { coverage }: TidyRecord): Float64Array {
  if (coverage.isIrregular || Math.abs(coverage.step / SECONDS_PER_DAY - 30) > 2) return values;
  const middle = (month: number): number => (monthStart(month, calendar) + monthStart(month + 1, calendar)) / 2;
  return values.map((time) => (Number.isNaN(time) ? NaN : middle(monthOf(time, calendar))));
}

function fromBlocks(
  record: TidyRecord,
  calendar: Calendar,
  covariates: Conditions["covariates"],
  options: BlockOptions,
): Observations & { warnings: string[] } {
  const { values, middles, warnings } = maximaOf(record, options);
  const kept = new Set(middles);
  const blocks = blocksOf(record.coverage, options).blocks.filter(({ middle }) => kept.has(middle));
  const blockMeans = (column: Float64Array): Float64Array =>
    Float64Array.from(blocks, ({ start, end }) =>
      mean(Array.from(record.rows.subarray(start, end), (row) => column[row]).filter(Number.isFinite)),
    );
  const time = decimalYears(middles, calendar);
  return complete(
    { sample: values, time, covariates: mapColumns(covariates, blockMeans), weights: values.map(() => 1) },
    warnings,
  );
}

function complete(
  { sample, time, covariates, weights }: Observations,
  warnings: readonly string[],
): Observations & { warnings: string[] } {
  const columns = [sample, time, weights, ...Object.values(covariates)];
  const rows = [...sample.keys()].filter((row) => columns.every((column) => !Number.isNaN(column[row])));
  rows.sort((a, b) => time[a] - time[b]);
  const keep = (column: Float64Array): Float64Array => Float64Array.from(rows, (row) => column[row]);
  const lost = `${sample.length - rows.length} of ${sample.length} maxima are left out, for a missing value, time or covariate.`;
  return {
    sample: keep(sample),
    time: keep(time),
    covariates: mapColumns(covariates, keep),
    weights: keep(weights),
    warnings: rows.length < sample.length ? [...warnings, lost] : [...warnings],
  };
}
