import { ClimodesError } from "@climodes/core";
import { isComment, kindOf } from "./cell-kind";
import type { Header } from "./header";
import { isRuleLine, type Layout } from "./layout";
import { plainNumber } from "./number-text";
import type { Reading } from "./options";

/** The rows of data, counted from 0. */
export interface Body {
  readonly rows: number;
  readonly width: number;
  cell(row: number, column: number): string;
  /** The cell's value if it is a plain decimal number, otherwise NaN. */
  plain(row: number, column: number): number;
  /** "Line 12 of data.csv", for messages. */
  where(row: number): string;
}

const MOST_CELLS = 2 ** 28;

/** Leaves out comments, repeated headers and the notes below the data, and checks each row's number of cells. */
export function findBody(layout: Layout, header: Header | undefined, reading: Reading): Body {
  const { cells, aligned } = layout;
  const width = Math.max(layout.width, header?.names.length ?? 0);
  const headerLines = (header?.rows ?? []).map((row) => cells.line(row));
  const end = endOfData(layout, reading);
  const rows: number[] = [];
  const short: number[] = [];
  const placed = new Map<number, number[]>();
  let lastFull = layout.start;
  for (let row = layout.start; row < end; row++) {
    const code = cells.text.charCodeAt(cells.start(row, 0));
    if (code < 48 || code > 57) {
      const line = cells.line(row);
      if (isComment(line) || headerLines.includes(line) || (isRuleLine(line) && line.length > 3)) continue;
    }
    const count = cells.width(row);
    if (count > width) checkExtraCells(layout, row, width, reading);
    if (count >= layout.width) lastFull = row;
    else if (aligned) placed.set(row, placeCells(layout, row, lastFull, reading));
    else short.push(row);
    rows.push(row);
  }
  reportShortRows(layout, short, reading);
  if (rows.length * width > MOST_CELLS) {
    throw new ClimodesError(
      "TOO_LARGE",
      `${reading.name} has more than ${MOST_CELLS} cells. Split it into several files.`,
    );
  }
  const cellOf = (row: number, column: number): number =>
    placed.size > 0 ? (placed.get(row)?.[column] ?? column) : column;
  return {
    rows: rows.length,
    width,
    cell: (index, column) => cells.cell(rows[index], cellOf(rows[index], column)),
    plain(index, column) {
      const row = rows[index];
      const cell = cellOf(row, column);
      return cell < 0 || cell >= cells.width(row)
        ? NaN
        : plainNumber(cells.text, cells.start(row, cell), cells.end(row, cell));
    },
    where: (index) => `Line ${cells.lineNumber(rows[index])} of ${reading.name}`,
  };
}

/** A note or a total below the data has words where the first number or date should be. */
function endOfData({ cells, start, hasValues, width }: Layout, reading: Reading): number {
  const key = Math.max(0, hasValues.indexOf(true));
  const isNote = (row: number): boolean => {
    const cell = cells.cell(row, key);
    if (kindOf(cell, reading) === "text") return !/^[-+.]?\d/.test(cell);
    return key > 0 && width > 2 && cells.row(row).every((other, i) => i === 0 || other === "");
  };
  let end = cells.rows;
  while (end > start + 1 && (isNote(end - 1) || isRuleLine(cells.line(end - 1)))) end--;
  for (let row = end; row < cells.rows; row++) {
    if (isComment(cells.line(row)) || isRuleLine(cells.line(row))) continue;
    const note = `from line ${cells.lineNumber(row)} on ("${cells.line(row).slice(0, 40)}")`;
    reading.warnings.push(`${reading.name} was taken to have notes, not data, ${note}.`);
    break;
  }
  return end;
}

function checkExtraCells({ cells }: Layout, row: number, width: number, { name }: Reading): void {
  const extra = cells.row(row).slice(width);
  if (extra.every((cell) => cell === "") || isComment(extra[0])) return;
  const cause = `Line ${cells.lineNumber(row)} of ${name} has ${cells.width(row)} cells, but the table has ${width} columns`;
  throw new ClimodesError("INVALID_DATA", `${cause}. Put text in quotation marks, or give the right --delimiter.`);
}

/** Aligned text shows a gap as blanks: each cell then belongs to the column that it lines up with. */
function placeCells({ cells, width }: Layout, row: number, fullRow: number, { name }: Reading): number[] {
  const spans = cells.spans(row);
  const columns = cells.spans(fullRow);
  const places = columns.map(([left, right]) => spans.findIndex(([from, to]) => to === right || from === left));
  const found = places.filter((place) => place >= 0);
  const isAligned =
    /\s\s/.test(cells.line(fullRow)) && found.length === spans.length && new Set(found).size === found.length;
  if (isAligned && columns.length === width) return places;
  const cause = `Line ${cells.lineNumber(row)} of ${name} has ${spans.length} cells, but the table has ${width} columns`;
  throw new ClimodesError("INVALID_DATA", `${cause}. Write NaN in each gap, or check that the file is complete.`);
}

function reportShortRows({ cells, width }: Layout, short: readonly number[], { name, warnings }: Reading): void {
  if (short.length === 0) return;
  const cause = `Line ${cells.lineNumber(short[0])} of ${name} has ${cells.width(short[0])} of ${width} cells`;
  if (short[0] === cells.rows - 1 && !cells.text.endsWith("\n")) {
    throw new ClimodesError("FILE_DAMAGED", `${cause} and no end: the file is truncated. Download or copy it again.`);
  }
  warnings.push(
    `${cause}${short.length > 1 ? `, and ${short.length - 1} more are short` : ""}. The rest count as missing.`,
  );
}
