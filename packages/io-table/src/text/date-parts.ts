import { ClimodesError, daysInYear, SECONDS_PER_DAY } from "@climodes/core";
import type { Body } from "./body";
import { monthNumber } from "./date-text";
import type { Reading } from "./options";
import { addCenturies, emptyDates, type RowDates } from "./row-times";

export type DatePart = "year" | "month" | "day" | "dayOfYear" | "hour" | "minute" | "second";
export type PartColumns = Partial<Record<DatePart, number>>;

/** In the order in which they are looked for: the first "mm" is the month, and one after an hour the minute. */
const PART_NAMES: readonly [DatePart, RegExp, DatePart?][] = [
  ["year", /^(year|yr|yyyy|yy|jahr|jaar|ann[ée]e|a[ñn]o|anno)$/],
  ["month", /^(month|mon|mo|mm|mth|mn|monat|maand|mois|mes|seas|season)$/, "year"],
  ["day", /^(day|dd|dy|da|tag|dag|jour|d[ií]a)$/, "month"],
  ["dayOfYear", /^(doy|yday|jday|day|day ?of ?year|julian ?day)$/, "year"],
  ["hour", /^(hour|hh|hr|stunde|uur|heure|hora)$/, "year"],
  ["minute", /^(minute|min|mm|mn|mi)$/, "hour"],
  ["second", /^(second|sec|ss)$/, "minute"],
];
const LIMITS = {
  year: [-9999, 99999],
  month: [1, 12],
  day: [1, 31],
  dayOfYear: [1, 366],
  hour: [0, 24],
  minute: [0, 59],
  second: [0, 60],
};
const SECONDS_IN = { hour: 3600, minute: 60, second: 1 };

/** A header's name without its units, in lower case. */
export function bareName(name: string): string {
  return name
    .toLowerCase()
    .replace(/[([].*/, "")
    .replace(/_/g, " ")
    .trim();
}

/** The columns whose names say that they are parts of a date. */
export function namedParts(names: readonly string[]): PartColumns {
  const parts: PartColumns = {};
  for (const [part, spelling, needs] of PART_NAMES) {
    const hasDay = (parts.day ?? parts.dayOfYear) !== undefined;
    if ((needs && parts[needs] === undefined) || (part === "dayOfYear" && hasDay) || (part === "hour" && !hasDay))
      continue;
    const taken = Object.values(parts);
    // "min" is a minute only straight after the hour; elsewhere it is a minimum.
    const at = part === "minute" || part === "second" ? (parts[needs ?? part] ?? 0) + 1 : undefined;
    const column = names.findIndex((name, i) => (at ?? i) === i && !taken.includes(i) && spelling.test(bareName(name)));
    if (column >= 0) parts[part] = column;
  }
  if (parts.dayOfYear !== undefined) delete parts.month;
  return parts;
}

/** Without a header: the fewest leading columns that, read as year, month, day and so on, rise from row to row. */
export function leadingParts(columns: readonly (Float64Array | undefined)[]): PartColumns {
  const parts: PartColumns = {};
  let keys: Float64Array | undefined;
  for (const [column, part] of (["year", "month", "day", "hour", "minute"] as const).entries()) {
    const values = columns[column];
    const [min, max] = part === "year" ? [1600, 2400] : LIMITS[part];
    if (
      column === columns.length - 1 ||
      !values?.every((value) => Number.isInteger(value) && value >= min && value <= max)
    )
      return {};
    parts[part] = column;
    const earlier = keys;
    keys = values.map((value, row) => (earlier?.[row] ?? 0) * 100 + value);
    if (keys.length < 2 || !keys.every((key, row, all) => row === 0 || key > all[row - 1])) continue;
    const hasMidnight = part === "day" && columns.length > 4 && columns[3]?.every((hour) => hour === 0);
    return hasMidnight ? { ...parts, hour: 3 } : parts;
  }
  return {};
}

/** The dates that the parts make up, or undefined where the columns do not hold what their names suggest. */
export function joinParts(
  body: Body,
  names: readonly string[],
  columns: readonly (Float64Array | undefined)[],
  parts: PartColumns,
  reading: Reading,
): { dates: RowDates; used: number[] } | undefined {
  const valuesOf = (part: DatePart): Float64Array | undefined => {
    const column = parts[part];
    if (column === undefined) return undefined;
    const named = (_: unknown, row: number): number => monthNumber(body.cell(row, column));
    const values = columns[column] ?? (part === "month" ? new Float64Array(body.rows).map(named) : undefined);
    const isOdd = (value: number): boolean => value < LIMITS[part][0] || value >= LIMITS[part][1] + 1;
    const odd = values?.filter(isOdd).length ?? Infinity;
    if (!values || odd > body.rows / 10) return undefined;
    if (odd === 0) return values;
    const row = values.findIndex(isOdd);
    const cause = `${body.where(row)} has "${body.cell(row, column)}" for ${names[column]}`;
    throw new ClimodesError("INVALID_TIME", `${cause}. Correct it, or give --time-column none to do without dates.`);
  };
  const year = valuesOf("year")?.slice();
  if (!year?.some(Number.isFinite)) return undefined;
  const [month, dayOfYear] = [valuesOf("month"), valuesOf("dayOfYear")];
  const day = month && valuesOf("day");
  // Rows that share a year, with no month to tell them apart, are a sample and not a series.
  if (!month && !dayOfYear && new Set(year).size < year.length) return undefined;
  if (month && year.every((value) => !(value >= 100)) && /^y[yr]$/.test(bareName(names[parts.year ?? 0])))
    addCenturies(year, reading);

  const dates = { ...emptyDates(body.rows), year: year.map(Math.floor), ...(month && { month }), ...(day && { day }) };
  const used: DatePart[] = [...(month ? ["month" as const] : []), ...(day ? ["day" as const] : [])];
  const add = (values: Float64Array, seconds: (value: number) => number): void =>
    values.forEach((value, row) => (dates.clock[row] += Math.round(seconds(value))));
  if (dayOfYear) {
    add(dayOfYear, (value) => (value - 1) * SECONDS_PER_DAY);
    used.push("dayOfYear");
  } else if (!month) {
    add(year, (value) => (value % 1) * daysInYear(Math.floor(value), reading.calendar ?? "standard") * SECONDS_PER_DAY);
  }
  for (const part of day || dayOfYear ? (["hour", "minute", "second"] as const) : []) {
    const values = valuesOf(part);
    if (!values) break;
    add(values, (value) => value * SECONDS_IN[part]);
    used.push(part);
  }
  return { dates, used: used.map((part) => parts[part] ?? -1) };
}
