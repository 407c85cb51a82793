import { ClimodesError, findByName, type TimeAxis } from "@climodes/core";
import type { Body } from "./body";
import { bareName, joinParts, leadingParts, namedParts, type PartColumns } from "./date-parts";
import { isClockText, parseClock, parseWrittenDate } from "./date-text";
import { isMissingText } from "./number-text";
import { readNumericDates } from "./numeric-dates";
import type { Reading } from "./options";
import { toTimeAxis } from "./row-times";
import { readWrittenDates } from "./written-dates";

export interface Columns {
  readonly body: Body;
  /** Empty where a column has none. */
  readonly names: readonly string[];
  readonly units: readonly string[];
  readonly numbers: readonly (Float64Array | undefined)[];
}

export interface Dating {
  /** NaN for a row without a date. */
  readonly time?: TimeAxis;
  /** The columns that the dates replace. */
  readonly used: readonly number[];
  /** The column of years, which stays a column. */
  readonly year?: number;
}

const DATE_NAME =
  /^(dates?|time|date.?time|time.?stamp|valid time|datum|fecha|day|month|yyyymm(dd)?(hh)?|mess datum|)$/;
const CLOCK_NAME = /^(time|hour|hh|hr|hhmm|zeit|uhrzeit|heure|hora|tijd)$/;

/** Finds the rows' dates: in one column, in a date and a time of day, or in year, month, day and so on. */
export function findDates(columns: Columns, reading: Reading): Dating {
  const { body, names, numbers } = columns;
  const parts = names.every((name) => name === "") ? leadingParts(numbers) : namedParts(names);
  if (reading.timeColumn === "none") return { used: [] };
  const fromParts = (chosen: PartColumns): Dating | undefined => {
    const joined = joinParts(body, names, numbers, chosen, reading);
    const clock = joined && chosen.day !== undefined && chosen.hour === undefined;
    if (!joined) return undefined;
    const dating = { time: toTimeAxis(joined.dates, body.where, reading), used: joined.used, year: chosen.year };
    return clock ? withClock(columns, dating, Math.max(...joined.used) + 1) : dating;
  };
  if (reading.timeColumn !== undefined) {
    const listed = names.map((name, column) => ({ name: name || `column${column + 1}`, column }));
    const { name, column } = findByName(listed, reading.timeColumn, reading.name);
    const dating = fromColumn(columns, column, reading) ?? fromParts(column === parts.year ? parts : { year: column });
    if (dating) return dating;
    const message = `The column ${name} of ${reading.name} has "${body.cell(0, column)}", not dates. Choose another --time-column.`;
    throw new ClimodesError("INVALID_TIME", message);
  }

  const all = names.map((_, column) => column);
  const isNamed = (column: number): boolean =>
    DATE_NAME.test(bareName(names[column])) && (names[column] !== "" || column === 0);
  const written = all.filter(
    (column) => !numbers[column] && mostly(body, column, (cell) => parseWrittenDate(cell) !== undefined),
  );
  for (const column of [...written.filter(isNamed), ...written, ...all.filter((i) => numbers[i] && isNamed(i))]) {
    const dating = fromColumn(columns, column, reading);
    if (dating) return { ...dating, year: parts.year };
  }
  return fromParts(parts) ?? { used: [] };
}

function fromColumn(columns: Columns, column: number, reading: Reading): Dating | undefined {
  const { body, names, units, numbers } = columns;
  const values = numbers[column];
  if (values && names.length === 1 && names[0] === "") return undefined;
  const time = values
    ? readNumericDates(body, values, { name: names[column], units: units[column] ?? "" }, reading)
    : toTimeAxis(readWrittenDates(body, column, reading), body.where, reading);
  return time && withClock(columns, { time, used: [column] }, column + 1);
}

/** Adds the time of day, if the dates have none and the given column has. */
function withClock({ body, names, numbers }: Columns, dating: Dating & { time: TimeAxis }, column: number): Dating {
  if (column >= names.length || dating.time.values.some((time) => Math.abs(time % 86400) > 0)) return dating;
  const isCount = numbers[column]?.every((value) => Number.isInteger(value) && value >= 0 && value <= 2400);
  if (isCount ? !CLOCK_NAME.test(bareName(names[column])) : !mostly(body, column, isClockText)) return dating;
  const digits = numbers[column]?.some((value) => value > 24) ? 4 : 2;
  const clocks = dating.time.values.map((_, row) => {
    const cell = body.cell(row, column);
    return parseClock(isCount ? cell.padStart(digits, "0") : cell) ?? (isMissingText(cell) ? NaN : Infinity);
  });
  const odd = clocks.indexOf(Infinity);
  if (odd >= 0 && isCount) return dating;
  if (odd >= 0) {
    const message = `${body.where(odd)} has "${body.cell(odd, column).slice(0, 40)}" for a time of day. Write it as 13:30.`;
    throw new ClimodesError("INVALID_TIME", message);
  }
  const values = dating.time.values.map((time, row) => time + clocks[row]);
  return { ...dating, time: { ...dating.time, values }, used: [...dating.used, column] };
}

function mostly(body: Body, column: number, test: (cell: string) => boolean): boolean {
  const cells = Array.from({ length: Math.min(body.rows, 50) }, (_, row) => body.cell(row, column));
  const filled = cells.filter((cell) => !isMissingText(cell));
  return filled.length > 0 && filled.filter(test).length >= filled.length / 2;
}
