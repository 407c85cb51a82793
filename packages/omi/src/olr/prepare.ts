import { checkInteger, ClimodesError, select, type Field } from "@climodes/core";
import { treatLeapDays, type LeapYearOptions } from "./calendar";
import { omiGrid, type GridOptions } from "./choose-grid";
import { checkAtLeastDaily, dailyMeans, type PreparedOlr } from "./daily-means";
import { withoutGaps } from "./gaps";
import { onGrid } from "./interpolate";
import { asField, mapAt, toField, toMaps, type Maps, type Olr } from "./maps";
import { asOutgoing, quantityOf, type QuantityOptions } from "./quantity";

export interface PrepareOptions extends GridOptions, LeapYearOptions, QuantityOptions {
  /** The dates to keep, ends included: ["1980", "2010"] means whole years. */
  readonly time?: readonly [string, string];
  /** The longest run of missing days to interpolate in time. Unless it is given, any missing value is an error. */
  readonly fillGaps?: number;
}

/**
 * Makes observations or model output what the method takes: daily means on the grid of the index, with no gaps, and
 * positive upward. Each conversion leaves a warning.
 */
export function prepareOlr(olr: Olr, options: PrepareOptions = {}): PreparedOlr {
  const warnings: string[] = [];
  return { olr: toField(prepareMaps(asField(olr), options, warnings)), warnings };
}

export function prepareMaps(given: Field, options: PrepareOptions, warnings: string[]): Maps {
  const longestGap = checkInteger("fillGaps", options.fillGaps ?? 0, 0);
  const quantity = quantityOf(given, options);
  const selected = select(given, { time: options.time });
  const grid = omiGrid(selected, options);
  warnings.push(...grid.warnings);

  const daily = treatLeapDays(dailyMeans(onGrid(selected, grid), warnings), options);
  checkHasDays(daily);
  const { maps, means } = withoutGaps(daily, longestGap, warnings);
  checkVaries(maps);
  return asOutgoing(maps, quantity, means.reduce((sum, mean) => sum + mean) / means.length, warnings);
}

/** The door of the single steps, which convert nothing: daily maps with no day or value missing. */
export function requireDailyMaps(olr: Olr, options: LeapYearOptions): Maps {
  const maps = treatLeapDays(toMaps(olr), options);
  checkHasDays(maps);
  const stepsPerDay = checkAtLeastDaily(maps.name, maps.time);
  if (stepsPerDay === 1) return withoutGaps(maps, 0, []).maps;
  const message = `${maps.name} has ${stepsPerDay} steps a day, but this step takes daily means. Call prepareOlr first.`;
  throw new ClimodesError("INVALID_TIME", message);
}

function checkHasDays({ name, time }: Maps): void {
  if (time.values.length > 0) return;
  throw new ClimodesError("TOO_FEW_VALUES", `${name} has no whole day. Give a daily record of at least 96 days.`);
}

function checkVaries(maps: Maps): void {
  const first = mapAt(maps, 0);
  if (maps.data.length === first.length || maps.data.some((value, i) => value !== first[i % first.length])) return;
  const message = `${maps.name} is the same on every day, so it has no MJO. Check the file and --var.`;
  throw new ClimodesError("NO_VALID_DATA", message);
}
