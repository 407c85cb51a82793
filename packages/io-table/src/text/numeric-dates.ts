import { decodeTimes, isTimeUnits, SECONDS_PER_DAY, type TimeAxis } from "@climodes/core";
import type { Body } from "./body";
import { bareName } from "./date-parts";
import type { Reading } from "./options";
import { emptyDates, toTimeAxis } from "./row-times";

const COMPACT = /^([12]\d{3})(0[1-9]|1[0-2])(?:(0[1-9]|[12]\d|3[01])(?:([01]\d|2[0-4])(?:([0-5]\d)([0-5]\d)?)?)?)?$/;
/** 1970-01-01 as spreadsheets count days. */
const SPREADSHEET_EPOCH = 25569;

/** Dates that are written as numbers: 19800301, "days since", a spreadsheet's day numbers or Unix time. */
export function readNumericDates(
  body: Body,
  values: Float64Array,
  { name, units }: { name: string; units: string },
  reading: Reading,
): TimeAxis | undefined {
  const calendar = reading.calendar ?? "standard";
  if (isTimeUnits(units)) return { values: decodeTimes(values, units, calendar), calendar };
  const known = values.filter((value) => !Number.isNaN(value));
  if (known.length === 0) return undefined;
  const within = (min: number, max: number): boolean => known.every((value) => value >= min && value <= max);
  const digits = String(known[0]).length;
  // A plain count of seconds would sooner or later show a month or a day that does not exist.
  if (known.every((value) => COMPACT.test(String(value)) && String(value).length === digits)) {
    const dates = emptyDates(body.rows);
    values.forEach((value, row) => {
      const [, year, month, day = 1, hour = 0, minute = 0, second = 0] = COMPACT.exec(String(value)) ?? [];
      [dates.year[row], dates.month[row], dates.day[row]] = [Number(year), Number(month), Number(day)];
      dates.clock[row] = 3600 * Number(hour) + 60 * Number(minute) + Number(second);
    });
    return toTimeAxis(dates, body.where, reading);
  }
  const assume = (what: string, toSeconds: (value: number) => number): TimeAxis => {
    const wayOut = "If they are not dates, give --time-column none.";
    reading.warnings.push(`The numbers under ${name} in ${reading.name} were read as ${what}. ${wayOut}`);
    return { values: values.map((value) => Math.round(toSeconds(value))), calendar: "standard" };
  };
  if (name === "") return undefined;
  if ((reading.timeColumn || /dat|fecha/.test(bareName(name))) && within(3000, 80000)) {
    return assume("a spreadsheet's days since 1899-12-30", (days) => (days - SPREADSHEET_EPOCH) * SECONDS_PER_DAY);
  }
  if (within(1e8, 5e9)) return assume("seconds since 1970", (seconds) => seconds);
  return within(1e11, 5e12) ? assume("milliseconds since 1970", (milliseconds) => milliseconds / 1000) : undefined;
}
