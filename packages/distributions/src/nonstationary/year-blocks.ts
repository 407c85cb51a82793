import { ClimodesError } from "@climodes/core";
import { ascendingOrder, mean } from "../numerics/order-statistics";
import { mapColumns } from "./observations";
import type { Conditions } from "./terms";

export interface YearBlocks extends Conditions {
  /** Whether the record has no covariates for that time, so that their means stand in. */
  readonly usesMeans: boolean;
}

/** The number of blocks in a year that lacks none. */
export function blocksPerYear(time: Float64Array): number {
  const counts = Int32Array.from(rowsByYear(time).values(), (rows) => rows.length).sort();
  return time.length < 1.5 * counts.length ? 1 : counts[Math.floor(0.9 * (counts.length - 1))];
}

/** The rows of each year that has all its blocks, from the first such year to the last. */
export function completeYears(time: Float64Array): Map<number, number[]> {
  const count = blocksPerYear(time);
  return new Map([...rowsByYear(time)].filter(([, rows]) => rows.length === count));
}

/** A year's blocks. One that the record lacks, in whole or in part, has them at the times of the nearest complete year. */
export function blocksOfYear(record: Conditions, year: number, complete = completeYears(record.time)): YearBlocks {
  const years = [...complete.keys()];
  const model = years[ascendingOrder(years.map((other) => Math.abs(other - year)))[0]];
  return conditionsAt(
    record,
    Float64Array.from(complete.get(model) ?? [], (row) => record.time[row] + year - model),
  );
}

/** A month, 1 to 12, as one block, at the time of year that the record's blocks of that month have. */
export function blockOfMonth(record: Conditions, year: number, month: number): YearBlocks {
  // The allowance is for times at a month's start that were rounded down, as 0.08 is.
  const phases = record.time
    .map((time) => time - Math.floor(time))
    .filter((phase) => Math.floor(12 * phase + 0.05) === month - 1);
  if (blocksPerYear(record.time) > 1 && phases.length > 0)
    return conditionsAt(record, Float64Array.of(year + mean(phases)));
  throw new ClimodesError(
    "EMPTY_SELECTION",
    `The record has no monthly maxima for month ${month}. Ask for annual levels, or fit months as blocks.`,
  );
}

function conditionsAt(record: Conditions, time: Float64Array): YearBlocks {
  const nearest = Array.from(time, (wanted) =>
    record.time.reduce(
      (best, other, row) => (Math.abs(other - wanted) < Math.abs(record.time[best] - wanted) ? row : best),
      0,
    ),
  );
  const usesMeans = nearest.some((row, i) => Math.abs(record.time[row] - time[i]) > 0.99);
  const covariates = mapColumns(record.covariates, (column) =>
    Float64Array.from(nearest, (row) => (usesMeans ? mean(column) : column[row])),
  );
  return { time, covariates, usesMeans };
}

function rowsByYear(time: Float64Array): Map<number, number[]> {
  const rows = new Map<number, number[]>();
  time.forEach((value, row) => rows.set(Math.floor(value), [...(rows.get(Math.floor(value)) ?? []), row]));
  return rows;
}
