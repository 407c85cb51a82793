import { ClimodesError, type Column, type Table } from "@climodes/core";
import { findBody, type Body } from "./body";
import { nameColumns } from "./column-names";
import { findDates } from "./dates";
import { decodeText } from "./decode";
import { findDelimiter } from "./delimiter";
import { clearFillValues, isBuoyLog } from "./fill-values";
import { unguardText } from "./format-csv";
import { findHeader, type Header } from "./header";
import { findLayout, type Layout } from "./layout";
import { readNumberColumns } from "./number-columns";
import { startReading, type Reading, type TableOptions } from "./options";
import { BLANKS, splitCells } from "./split";
import { isYearByMonth, readYearByMonth } from "./year-by-month";

export interface ParsedTable extends Table {
  /** "text" is aligned with blanks. */
  readonly format: "csv" | "tsv" | "text";
  /** What was assumed or left out. */
  readonly warnings: string[];
}

/**
 * Reads CSV, TSV or aligned text, finding its encoding, delimiter, header, decimal mark and dates. Rows keep their
 * order, missing numbers are NaN, and times are UTC. A column of years stays a column, marked `date_part: "year"`.
 */
export function parseTable(input: string | Uint8Array, options: TableOptions = {}): ParsedTable {
  const reading = startReading(options);
  const text = decodeText(input, reading);
  const delimiter = findDelimiter(text, reading);
  const cells = splitCells(text, delimiter);
  const layout = findLayout(cells, delimiter === BLANKS, reading);
  if (cells.openQuote !== undefined && cells.openQuote >= cells.start(layout.start, 0)) {
    const where = `Line ${cells.lineNumberAt(cells.openQuote)} of ${reading.name}`;
    throw new ClimodesError(
      "FILE_DAMAGED",
      `${where} opens a quotation mark that is never closed. Close or remove it.`,
    );
  }
  const header = findHeader(layout);
  // With one column, nothing tells a header under a title from a slip under a header.
  if (header && layout.width === 1 && header.rows[0] > 0 && /(^|\s)[-+]?\d/.test(header.names[0])) {
    const where = `Line ${cells.lineNumber(header.rows[0])} of ${reading.name}, "${header.names[0].slice(0, 40)}",`;
    reading.warnings.push(`${where} was taken as the header. If it is a value, correct it.`);
  }
  const isWide = reading.timeColumn !== "none" && isYearByMonth(layout, header);
  const table = isWide ? readYearByMonth(layout, header, reading) : readRows(layout, header, delimiter, reading);
  const format = ({ "\t": "tsv", [BLANKS]: "text" } as const)[delimiter] ?? "csv";
  return { ...table, format, warnings: reading.warnings };
}

function readRows(layout: Layout, header: Header | undefined, delimiter: string, given: Reading): Table {
  const buoyLog = isBuoyLog(header?.names ?? []);
  const reading = buoyLog ? { ...given, missingValues: new Set([...given.missingValues, "mm"]) } : given;
  const body = findBody(layout, header, reading);
  const headings = Array.from({ length: body.width }, (_, column) => unguardText(header?.names[column] ?? ""));
  const units = header?.units ?? [];
  const labels = headings.map((name, column) => name || `column ${column + 1}`);
  const numbers = readNumberColumns(body, labels, delimiter, reading);
  const dating = findDates({ body, names: headings, units, numbers }, reading);
  const names = nameColumns({ body, names: headings, units, numbers }, dating);

  const isSpare = (column: number): boolean =>
    header !== undefined && headings[column] === "" && isFiller(numbers[column], column);
  const kept = names.flatMap((_, column) => (dating.used.includes(column) || isSpare(column) ? [] : [column]));
  const measured = kept.flatMap((i) => (numbers[i] && i !== dating.year ? [[names[i], numbers[i]] as const] : []));
  clearFillValues(new Map(measured), buoyLog, reading);
  const columns = kept.map((column): Column => {
    const values =
      numbers[column] ?? Array.from({ length: body.rows }, (_, row) => unguardText(body.cell(row, column)));
    if (column === dating.year) return { name: names[column], values, attrs: { date_part: "year" } };
    return { name: names[column], values, ...(units[column] && { attrs: { units: units[column] } }) };
  });
  return withoutUndatedRows({ columns, ...(dating.time && { time: dating.time }) }, body, reading);
}

/** An unnamed column that is empty, or that only numbers the rows, as pandas and R write. */
function isFiller(values: Float64Array | undefined, column: number): boolean {
  if (!values) return false;
  return (
    values.every(Number.isNaN) ||
    (column === 0 && values[0] <= 1 && values.every((value, row) => value === values[0] + row))
  );
}

function withoutUndatedRows(table: Table, body: Body, reading: Reading): Table {
  const { time } = table;
  const first = time?.values.findIndex(Number.isNaN) ?? -1;
  if (!time || first < 0) return table;
  const isDated = (_: unknown, row: number): boolean => !Number.isNaN(time.values[row]);
  const values = time.values.filter(isDated);
  reading.warnings.push(
    `${body.where(first)} has no date. Rows without one were left out: ${body.rows - values.length}.`,
  );
  return {
    time: { ...time, values },
    columns: table.columns.map((column) => ({ ...column, values: column.values.filter(isDated) })),
  };
}
