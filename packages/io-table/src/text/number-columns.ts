import { ClimodesError } from "@climodes/core";
import type { Body } from "./body";
import { isMissingText, isNumberText, parseNumber } from "./number-text";
import type { DecimalMark, Reading } from "./options";

const SAMPLE_CELLS = 200;
/** A column with no more than this share of words is a column of numbers with slips in it. */
const SLIP_SHARE = 0.2;

/** Each column's numbers, NaN where missing; undefined for a column of text. */
export function readNumberColumns(
  body: Body,
  names: readonly string[],
  delimiter: string,
  reading: Reading,
): (Float64Array | undefined)[] {
  const columns = names.map((_, column) =>
    isTextColumn(body, column, reading) ? undefined : plainValues(body, column),
  );
  const evidence = columns.map((values, column) => values && decimalEvidence(body, column, values));
  const shown = new Set(evidence.map((found) => found?.mark).filter((mark) => mark !== undefined));
  const usual = shown.size === 1 ? [...shown][0] : undefined;
  return columns.map((values, column) => {
    if (!values) return undefined;
    const { mark, doubtful } = evidence[column] ?? {};
    const decimal = reading.decimal ?? mark ?? usual ?? decimalInDoubt(body, column, doubtful, delimiter);
    return completeValues(body, column, values, decimal, names[column], reading);
  });
}

function isMissing(cell: string, reading: Reading): boolean {
  return isMissingText(cell) || reading.missingValues.has(cell.trim().toLowerCase());
}

function isTextColumn(body: Body, column: number, reading: Reading): boolean {
  let balance = 0;
  const step = Math.ceil(body.rows / SAMPLE_CELLS);
  for (let row = 0; row < body.rows; row += step) {
    if (!Number.isNaN(body.plain(row, column))) balance++;
    else if (!isMissing(body.cell(row, column), reading)) balance += isNumberText(body.cell(row, column)) ? 1 : -1;
  }
  return balance < 0;
}

function plainValues(body: Body, column: number): Float64Array {
  const values = new Float64Array(body.rows);
  for (let row = 0; row < body.rows; row++) values[row] = body.plain(row, column);
  return values;
}

/** The mark that some cell proves, and else a row such as "1,234" that either mark would explain. */
function decimalEvidence(body: Body, column: number, plain: Float64Array): { mark?: DecimalMark; doubtful?: number } {
  let doubtful: number | undefined;
  for (let row = 0; row < body.rows; row++) {
    if (Number.isInteger(plain[row])) continue;
    const cell = body.cell(row, column);
    const [point, comma] = [parseNumber(cell, "point"), parseNumber(cell, "comma")];
    if ((point === undefined) !== (comma === undefined)) return { mark: point === undefined ? "comma" : "point" };
    if (point !== comma && cell.includes(",")) doubtful ??= row;
  }
  return { doubtful };
}

function decimalInDoubt(body: Body, column: number, row: number | undefined, delimiter: string): DecimalMark {
  if (row === undefined) return "point";
  // Semicolons are what spreadsheets write where the comma is the decimal mark.
  if (delimiter === ";") return "comma";
  const cause = `${body.where(row)} has "${body.cell(row, column)}", whose comma may mark decimals or thousands`;
  throw new ClimodesError("INVALID_DATA", `${cause}. Give --decimal comma or --decimal point.`);
}

function completeValues(
  body: Body,
  column: number,
  values: Float64Array,
  decimal: DecimalMark,
  name: string,
  reading: Reading,
): Float64Array | undefined {
  const words: number[] = [];
  let numbers = 0;
  for (let row = 0; row < body.rows; row++) {
    if (decimal === "comma" || Number.isNaN(values[row])) {
      const cell = body.cell(row, column);
      if (isMissing(cell, reading)) {
        values[row] = NaN;
        continue;
      }
      const value = parseNumber(cell, decimal);
      if (value === undefined) words.push(row);
      values[row] = value ?? NaN;
    }
    numbers++;
  }
  if (words.length === 0) return values;
  if (words.length > numbers / 2) return undefined;
  const word = body.cell(words[0], column).slice(0, 40);
  const cause = `${body.where(words[0])} has "${word}" among the numbers of ${name}`;
  const wayOut = isNumberText(word)
    ? `Write every number with a decimal ${decimal}, or give the right --decimal.`
    : `Correct it, or give --missing-values "${word}" if it marks a gap.`;
  if (words.length <= Math.max(1, SLIP_SHARE * numbers)) throw new ClimodesError("INVALID_DATA", `${cause}. ${wayOut}`);
  reading.warnings.push(`${cause}, so the column was read as text. ${wayOut}`);
  return undefined;
}
