import {
  ClimodesError,
  dateOf,
  formatDate,
  timeOf,
  type Calendar,
  type CalendarDay,
  type TimeAxis,
} from "@climodes/core";
import type { NameOption } from "./eof-set";
import { damaged, numberIn, splitLines, type Line } from "./lines";

/** The two principal components of each day. A missing value is NaN. */
export interface PcSeries {
  readonly time: TimeAxis;
  readonly pc1: Float64Array;
  readonly pc2: Float64Array;
}

/** No normalised index comes near the 999 or 1e36 that stands for a missing day. */
const SMALLEST_FILL_VALUE = 99;
const CALENDARS: readonly Calendar[] = ["proleptic_gregorian", "julian", "all_leap", "360_day"];

/**
 * Reads mjoindices' `Date,PC1,PC2`, the index.csv of climodes, or NOAA's year, month, day, [hour,] PC1, PC2. Later
 * columns are ignored. The calendar is the usual one, unless a date such as 30 February shows that it is another.
 */
export function parsePcs(text: string, { name = "The index" }: NameOption = {}): PcSeries {
  const all = splitLines(text);
  const hasHeader = /^date,pc1,pc2(,|$)/i.test(all[0]?.cells.join() ?? "");
  const lines = hasHeader ? all.slice(1) : all;
  if (!hasHeader && !/^-?\d+ \d\d? \d\d? \S+ \S+/.test(all[0]?.cells.join(" ") ?? "")) {
    const message = `${name} is not an MJO index. It needs the columns Date,PC1,PC2, or year, month, day, PC1 and PC2.`;
    throw new ClimodesError("FORMAT_UNSUPPORTED", message);
  }
  if (lines.length === 0) throw damaged(name, "it ends after its header");
  const hasHours = lines.every(({ cells }) => cells.length > 6 && /^\d+$/.test(cells[3]));
  const firstPc = hasHeader ? 1 : 3 + Number(hasHours);
  const [pc1, pc2] = [firstPc, firstPc + 1].map((column) =>
    Float64Array.from(lines, (line) => pcIn(line, column, name)),
  );
  const days = lines.map((line): CalendarDay => {
    const cells = hasHeader ? (/^(-?\d+)-(\d+)-(\d+)/.exec(line.cells[0])?.slice(1) ?? []) : line.cells;
    if (cells.length < 3) throw damaged(name, `line ${line.number} does not begin with a date`);
    const [year, month, day] = [0, 1, 2].map((column) => numberIn({ ...line, cells }, column, name));
    return { year, month, day };
  });
  const time = onFirstCalendarThatFits(days, name);
  const back = time.values.findIndex((value, i) => value <= time.values[i - 1]);
  if (back >= 0) throw damaged(name, `the date on line ${lines[back].number} is not later than the one before`);
  return { time, pc1, pc2 };
}

/** As mjoindices writes it: `Date,PC1,PC2`, to five decimals. */
export function formatPcs({ time, pc1, pc2 }: PcSeries): string {
  const line = (value: number, i: number): string =>
    `${formatDate(value, time.calendar)},${pc1[i].toFixed(5)},${pc2[i].toFixed(5)}\n`;
  return `Date,PC1,PC2\n${Array.from(time.values, line).join("")}`;
}

/** As NOAA publishes it: year, month, day, hour, PC1, PC2 and amplitude. */
export function formatNoaaIndex({ time, pc1, pc2 }: PcSeries): string {
  const line = (value: number, i: number): string => {
    const { year, month, day } = dateOf(value, time.calendar);
    const date = [month, day, 0].map((part) => String(part).padStart(3));
    const values = [pc1[i], pc2[i], Math.hypot(pc1[i], pc2[i])].map((pc) => pc.toFixed(5).padStart(12));
    return `${String(year).padStart(4)}${date.join("")}${values.join("")}\n`;
  };
  return Array.from(time.values, line).join("");
}

function pcIn(line: Line, column: number, name: string): number {
  if (/^(nan|)$/i.test(line.cells[column] ?? "absent")) return NaN;
  const value = numberIn(line, column, name);
  return Math.abs(value) < SMALLEST_FILL_VALUE ? value : NaN;
}

function onFirstCalendarThatFits(days: readonly CalendarDay[], name: string): TimeAxis {
  const refusals: string[] = [];
  for (const calendar of CALENDARS) {
    try {
      return { values: Float64Array.from(days, (day) => timeOf(day, calendar)), calendar };
    } catch (cause) {
      if (!(cause instanceof ClimodesError)) throw cause;
      refusals.push(cause.message);
    }
  }
  throw damaged(name, refusals[0].replace(/\.$/, ""));
}
