import { ClimodesError } from "../error";
import { dayNumber, daysInMonth, type Calendar } from "./calendar";
import { dateOf, SECONDS_PER_DAY } from "./date";
import { parseTime } from "./parse";

const SECONDS_IN: readonly [RegExp, number][] = [
  [/^(weeks?)$/, 7 * SECONDS_PER_DAY],
  [/^(days?|d)$/, SECONDS_PER_DAY],
  [/^(hours?|hrs?|h)$/, 3600],
  [/^(minutes?|mins?)$/, 60],
  [/^(seconds?|secs?|s)$/, 1],
  [/^(milliseconds?|millisecs?|msecs?|ms)$/, 1e-3],
  [/^(microseconds?|microsecs?|usecs?|us)$/, 1e-6],
  [/^(nanoseconds?|ns)$/, 1e-9],
  [/^common_years?$/, 365 * SECONDS_PER_DAY],
];
const MONTHS_IN: readonly [RegExp, number][] = [
  [/^(months?|mons?)$/, 1],
  [/^(years?|yrs?)$/, 12],
];
const RELATIVE = /^\s*(\w+)\s+(?:since|after|from|ref)\s+(.+)$/i;
/** CDO's absolute time axis: 19790101.5 is noon on that day. */
const ABSOLUTE = /^\s*day as %Y%m%d(\.%f)?\s*$/;
/** Beyond about 30 million years a Float64 no longer holds whole seconds with room to spare. */
const FARTHEST_TIME = 1e15;

/** Whether a `units` attribute describes dates, as "days since 1970-01-01" does. */
export function isTimeUnits(units: string): boolean {
  return ABSOLUTE.test(units) || (RELATIVE.test(units) && /\s-?\d/.test(units));
}

/**
 * CF time values as seconds since 1970-01-01 on the same calendar. Months and years are calendar
 * months and years. Values that miss a round time by no more than their storage explains are put on it.
 */
export function decodeTimes(values: ArrayLike<number>, units: string, calendar: Calendar): Float64Array {
  const toTime = timeDecoder(units, calendar);
  const precision = values instanceof Float32Array ? 2 ** -23 : 2 ** -50;
  return Float64Array.from(values, (value) => {
    if (Number.isNaN(value)) return NaN;
    const time = toTime(value);
    if (!(Math.abs(time) < FARTHEST_TIME)) {
      throw new ClimodesError(
        "INVALID_TIME",
        `The time ${value} ${units} is beyond any calendar. Check the time axis.`,
      );
    }
    const stored = Number.isInteger(value) || ABSOLUTE.test(units);
    return snap(time, stored ? 0 : Math.abs(toTime(value * (1 + precision)) - time));
  });
}

function timeDecoder(units: string, calendar: Calendar): (value: number) => number {
  if (ABSOLUTE.test(units)) {
    return (value) => parseTime(String(Math.floor(value)).padStart(8, "0"), calendar) + (value % 1) * SECONDS_PER_DAY;
  }
  const [, unit = "", origin = ""] = RELATIVE.exec(units) ?? [];
  const sizeIn = (table: typeof SECONDS_IN): number | undefined =>
    table.find(([spelling]) => spelling.test(unit.toLowerCase()))?.[1];
  const [seconds, months] = [sizeIn(SECONDS_IN), sizeIn(MONTHS_IN)];
  if (seconds === undefined && months === undefined) {
    throw new ClimodesError("INVALID_TIME", `The time units "${units}" are not of the form "days since 1970-01-01".`);
  }
  const start = parseTime(origin, calendar);
  return (value) => (months ? addMonths(start, value * months, calendar) : start + value * (seconds ?? 0));
}

/** The time that many calendar months later. A day that the month lacks becomes its last. */
export function addMonths(time: number, months: number, calendar: Calendar): number {
  const date = dateOf(time, calendar);
  const whole = Math.floor(months + 1e-9);
  const count = date.year * 12 + date.month - 1 + whole;
  const year = Math.floor(count / 12);
  const month = count - year * 12 + 1;
  const length = daysInMonth(year, month, calendar);
  const days = dayNumber({ year, month, day: Math.min(date.day, length) }, calendar) + (months - whole) * length;
  return days * SECONDS_PER_DAY + date.hour * 3600 + date.minute * 60 + date.second;
}

function snap(time: number, storageError: number): number {
  for (const step of [3600, 60, 1]) {
    const round = Math.round(time / step) * step;
    // Times written with few decimals (0.0416667 days) miss by more than their storage explains.
    const allowed = Math.max(Math.min(storageError, step / 4), step === 1 ? 1e-3 : 0.05);
    if (Math.abs(time - round) <= allowed) return round + 0;
  }
  return Math.round(time * 1000) / 1000;
}
