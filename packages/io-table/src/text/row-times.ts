import { ClimodesError, timeOf, type Calendar, type TimeAxis } from "@climodes/core";
import type { Reading } from "./options";

/** The date of each row. A row without one has NaN for its year. */
export interface RowDates {
  readonly year: Float64Array;
  readonly month: Float64Array;
  readonly day: Float64Array;
  /** Seconds after midnight. */
  readonly clock: Float64Array;
}

/** As POSIX has it, 69 is 1969 and 68 is 2068. */
const CENTURY_PIVOT = 69;

export function emptyDates(rows: number): RowDates {
  const filled = (value: number): Float64Array => new Float64Array(rows).fill(value);
  return { year: filled(NaN), month: filled(1), day: filled(1), clock: filled(0) };
}

export function toTimeAxis(dates: RowDates, where: (row: number) => string, reading: Reading): TimeAxis {
  const { year, month, day, clock } = dates;
  const calendar = reading.calendar ?? impliedCalendar(dates, reading);
  const values = new Float64Array(year.length).fill(NaN);
  let midnight = NaN;
  for (let row = 0; row < values.length; row++) {
    if (Number.isNaN(year[row] + month[row] + day[row] + clock[row])) continue;
    const isNewDay =
      Number.isNaN(values[row - 1] ?? NaN) ||
      day[row] !== day[row - 1] ||
      month[row] !== month[row - 1] ||
      year[row] !== year[row - 1];
    try {
      if (isNewDay) midnight = timeOf({ year: year[row], month: month[row], day: day[row] }, calendar);
    } catch (cause) {
      const date = `day ${day[row]} of month ${month[row]} of ${year[row]}, which the ${calendar} calendar lacks`;
      const wayOut = "Correct it, or give the right --date-order or --calendar.";
      throw new ClimodesError("INVALID_TIME", `${where(row)} has ${date}. ${wayOut}`, { cause });
    }
    values[row] = midnight + clock[row];
  }
  return { values, calendar };
}

/** Gives years of two digits their century, in place, so that a record may run from 50 through 99 into 00. */
export function addCenturies(years: Float64Array, reading: Reading): void {
  let later = NaN;
  for (let row = years.length - 1; row >= 0; row--) {
    if (years[row] < 100) {
      years[row] += years[row] < CENTURY_PIVOT ? 2000 : 1900;
      if (years[row] - later > 50) years[row] -= 100;
    }
    if (!Number.isNaN(years[row])) later = years[row];
  }
  const span = `${later} to ${years.findLast(Number.isFinite)}`;
  reading.warnings.push(`${reading.name} has years of two digits, read as ${span}. If that is wrong, write all four.`);
}

function impliedCalendar({ month, day }: RowDates, reading: Reading): Calendar {
  const has = (wantedMonth: number, wantedDay: number): boolean =>
    day.some((value, row) => value === wantedDay && month[row] === wantedMonth);
  if (day.includes(31) || !has(2, 30) || !has(2, 29)) return "standard";
  reading.warnings.push(`${reading.name} has a 30 February and no 31st, so its calendar was taken to be 360_day.`);
  return "360_day";
}
