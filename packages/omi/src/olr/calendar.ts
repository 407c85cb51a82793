import { checkChoice, checkInteger, ClimodesError, dateOf, dayOfYear, formatDate, parseTime } from "@climodes/core";
import { SECONDS_PER_DAY, select, squeeze, timeOf, type Calendar, type Field, type TimeAxis } from "@climodes/core";
import { daysIn, windowAround, type Seasons } from "../eofs/window";
import { takeSteps, toField, toMaps, type Maps, type Olr } from "./maps";

const TREATMENTS = ["original", "strict", "none"] as const;

export interface LeapYearOptions {
  /**
   * `original` (the default) counts a window in days of the year and wraps at 365, as the published index does.
   * `strict` counts it in dates. `none` removes 29 February first. Calendars without leap days need no treatment.
   */
  readonly leapYears?: (typeof TREATMENTS)[number];
}

export function checkLeapYears({ leapYears = "original" }: LeapYearOptions): (typeof TREATMENTS)[number] {
  return checkChoice("leapYears", leapYears, TREATMENTS);
}

export function yearLengthOf(calendar: Calendar): number {
  if (calendar === "360_day") return 360;
  return calendar === "noleap" ? 365 : 366;
}

export function seasonsOf({ values, calendar }: TimeAxis, options: LeapYearOptions): Seasons {
  const daysOfYear = Int16Array.from(values, (time) => dayOfYear(time, calendar));
  return { daysOfYear, yearLength: yearLengthOf(calendar), strict: checkLeapYears(options) === "strict" };
}

/** The maps without 29 February where the options say so. Their dates stay, on the noleap calendar. */
export function treatLeapDays(maps: Maps, options: LeapYearOptions): Maps {
  const { values, calendar } = maps.time;
  if (checkLeapYears(options) !== "none" || yearLengthOf(calendar) < 366) return maps;
  const dates = Array.from(values, (time) => dateOf(time, calendar));
  const steps = [...dates.keys()].filter((i) => dates[i].month !== 2 || dates[i].day !== 29);
  const times = Float64Array.from(steps, (i) => timeOf(dates[i], "noleap"));
  return { ...takeSteps(maps, steps), time: { values: times, calendar: "noleap" } };
}

/** The record without 29 February, as time × latitude × longitude on the noleap calendar. */
export function removeLeapDays(olr: Olr): Field {
  return toField(treatLeapDays(toMaps(olr), { leapYears: "none" }));
}

/** The days within `halfWidth` (60 unless given) of a day of the year, in every year of a daily record. */
export function dayOfYearWindow(
  olr: Olr,
  centre: number,
  options: LeapYearOptions & { halfWidth?: number } = {},
): Field {
  const maps = treatLeapDays(toMaps(olr), options);
  const seasons = seasonsOf(maps.time, options);
  checkInteger("The day of the year", centre, 1, seasons.yearLength);
  if (options.halfWidth !== undefined) checkInteger("halfWidth", options.halfWidth, 0, 179);
  return toField(takeSteps(maps, daysIn(windowAround(seasons, centre, options.halfWidth))));
}

/** The latitude × longitude map of a date, such as "2011-11-25". Of several steps on that day, it is the first. */
export function mapForDate(olr: Olr, date: string): Field {
  const maps = toMaps(olr);
  const { values, calendar } = maps.time;
  const start = parseTime(date, calendar);
  const step = values.findIndex((time) => time >= start && time < startOfDay(start) + SECONDS_PER_DAY);
  if (step >= 0) return squeeze(toField(takeSteps(maps, [step])), ["lat", "lon"]);
  const message = `${maps.name} has no map for ${date}: it runs from ${describePeriod(maps.time)}. Choose a date within that.`;
  throw new ClimodesError("EMPTY_SELECTION", message);
}

/** The maps within two dates, ends included. */
export function withinPeriod(maps: Maps, period?: readonly [string, string]): Maps {
  if (!period) return maps;
  const { time, name } = maps;
  const positions = { dims: ["time"], shape: [time.values.length], data: time.values.map((_, i) => i) };
  const steps = select(
    { ...positions, name, attrs: {}, coords: { time: toField(maps).coords.time } },
    { time: period },
  );
  return takeSteps(maps, Array.from(steps.data));
}

export function startOfDay(time: number): number {
  return Math.floor(time / SECONDS_PER_DAY) * SECONDS_PER_DAY;
}

/** "1979-01-01 to 2012-12-31". */
export function describePeriod({ values, calendar }: TimeAxis): string {
  return [values[0], values[values.length - 1]].map((time) => formatDate(time, calendar)).join(" to ");
}
