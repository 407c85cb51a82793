import { ClimodesError, formatDate, listNames, SECONDS_PER_DAY, timeStep } from "@climodes/core";
import type { Field, TimeAxis } from "@climodes/core";
import { resample } from "@climodes/filters";
import { startOfDay } from "./calendar";
import { takeSteps, toField, toMaps, type Maps, type Olr } from "./maps";
import { undoRunningSums } from "./running-sums";

/** A record after some step, with what the user should know of that step. */
export interface PreparedOlr {
  /** Time × latitude × longitude. */
  readonly olr: Field;
  readonly warnings: string[];
}

/**
 * Averages the steps of each day, by their time stamps or else their bounds. Sums that run on from the start of a
 * forecast are taken apart first. A day with under half of its steps is left out.
 */
export function dailyOlr(olr: Olr): PreparedOlr {
  const warnings: string[] = [];
  return { olr: toField(dailyMeans(toMaps(olr), warnings)), warnings };
}

export function dailyMeans(given: Maps, warnings: string[]): Maps {
  const { name, time } = given;
  const stepsPerDay = checkAtLeastDaily(name, time);
  const days = time.values.map(startOfDay);
  if (days.every((day, i) => day !== days[i - 1])) return { ...given, time: { ...time, values: days } };

  const means = resample(toField(undoRunningSums(given, warnings)), { to: "1D", precision: "double" });
  warnings.push(`${name} has ${stepsPerDay} steps a day, which were averaged to daily means.`);
  const partial = means.incomplete.map(({ start }) => start);
  if (partial.length > 0) {
    warnings.push(`${name} lacks steps on ${listNames(partial, 5)}. A day counts if it has at least half of them.`);
  }
  const sparse = new Set(means.incomplete.flatMap(({ start, steps, expected }) => (2 * steps < expected ? start : [])));
  const kept = [...means.time.values.keys()].filter(
    (day) => !sparse.has(formatDate(means.time.values[day], time.calendar)),
  );
  return takeSteps({ ...given, time: means.time, data: means.data.data }, kept);
}

/** Returns how many steps a day has. */
export function checkAtLeastDaily(name: string, time: TimeAxis): number {
  const { unit, size } = timeStep(time) ?? { unit: "second", size: SECONDS_PER_DAY };
  if (unit === "second" && size < 1.5 * SECONDS_PER_DAY) return Math.max(1, Math.round(SECONDS_PER_DAY / size));
  const months = size === 1 ? "is monthly" : `has a step of ${size} months`;
  const step = unit === "month" ? months : `has a step of ${Math.round(size / SECONDS_PER_DAY)} days`;
  const message = `${name} ${step}, but the MJO index needs daily data, or finer, to resolve periods of 20 to 96 days. Use a daily file.`;
  throw new ClimodesError("INVALID_TIME", message);
}
