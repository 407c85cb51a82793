import { ClimodesError, formatDate, formatTime, rowCount, SECONDS_PER_DAY } from "@climodes/core";
import type { Column, Table, TimeAxis } from "@climodes/core";

const ROWS_IN_A_PIECE = 4096;
/** What a spreadsheet would run as a formula. An apostrophe before it keeps it text. */
const FORMULA = /^'*(\s*[=+\-@＝＋－＠]|[\t\r])/;

/**
 * A table as CSV: numbers at full precision, missing ones empty, and text guarded against being run as a formula.
 * Its dates come first, as `time`, unless it has a column of text called `date` or `time`.
 */
export function formatCsv(table: Table): string {
  return [...csvPieces(table)].join("");
}

/** The CSV in pieces, since a large table's would not fit in one string. */
export function* csvPieces(table: Table): Generator<string> {
  const rows = rowCount(table);
  const odd = table.columns.find(({ values }) => values.length !== rows);
  if (odd) {
    const message = `The column ${odd.name} has ${odd.values.length} values, but the table has ${rows} rows.`;
    throw new ClimodesError("SHAPE_MISMATCH", message);
  }
  const hasOwnDates = table.columns.some(({ name, values }) => /^(date|time)$/i.test(name) && Array.isArray(values));
  const time = hasOwnDates ? undefined : table.time;
  const names = [...(time ? ["time"] : []), ...table.columns.map(({ name }) => name)];
  const writers = [...(time ? [timeWriter(time)] : []), ...table.columns.map(cellWriter)];
  yield `${names.map(textCell).join(",")}\n`;
  for (let first = 0; first < rows; first += ROWS_IN_A_PIECE) {
    const lines: string[] = [];
    for (let row = first; row < Math.min(rows, first + ROWS_IN_A_PIECE); row++) {
      let line = writers[0](row);
      for (let column = 1; column < writers.length; column++) line += `,${writers[column](row)}`;
      // Readers skip a row of empty cells.
      lines.push(line.length < writers.length ? `NaN${line}` : line);
    }
    yield `${lines.join("\n")}\n`;
  }
}

/** Takes off the apostrophe that guards a text against spreadsheets. */
export function unguardText(cell: string): string {
  return cell[0] === "'" && FORMULA.test(cell) ? cell.slice(1) : cell;
}

function textCell(text: string): string {
  const guarded = FORMULA.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]|^[\s#%!/]|\s$/.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}

function cellWriter({ values }: Column): (row: number) => string {
  return (row) => {
    const value = values[row];
    if (typeof value === "string") return textCell(value);
    return Number.isNaN(value) ? "" : String(value);
  };
}

function timeWriter({ values, calendar }: TimeAxis): (row: number) => string {
  const hasClock = values.some((time) => Math.abs(time % SECONDS_PER_DAY) > 0);
  const clocks = new Map<number, string>();
  let [day, date] = [NaN, ""];
  return (row) => {
    const time = values[row];
    if (Number.isNaN(time)) return "";
    if (Math.floor(time / SECONDS_PER_DAY) !== day)
      [day, date] = [Math.floor(time / SECONDS_PER_DAY), formatDate(time, calendar)];
    if (!hasClock) return date;
    const second = Math.floor(time) - day * SECONDS_PER_DAY;
    if (!clocks.has(second)) clocks.set(second, formatTime(time, calendar).slice(date.length));
    const fraction = Math.min(time - Math.floor(time), 0.999);
    return date + clocks.get(second) + (fraction > 0 ? fraction.toFixed(3).slice(1) : "");
  };
}
