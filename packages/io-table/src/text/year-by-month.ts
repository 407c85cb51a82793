import { ClimodesError, timeOf, type Table } from "@climodes/core";
import { isComment, withoutCommentMark } from "./cell-kind";
import { monthNumber } from "./date-text";
import { clearFillValues } from "./fill-values";
import type { Header } from "./header";
import { isRuleLine, type Layout } from "./layout";
import { isMissingText, parseNumber } from "./number-text";
import type { Reading } from "./options";

interface Block {
  readonly title: string;
  readonly years: Map<number, number[]>;
}

const YEAR = /^[12]\d{3}$/;

/** Whether each row is a year and its twelve months, as in the index tables of NOAA's CPC and PSL. */
export function isYearByMonth({ cells, start, width }: Layout, header: Header | undefined): boolean {
  if (width < 13 || !YEAR.test(cells.cell(start, 0))) return false;
  const months = header?.names.slice(1, 13);
  if (months) return months.length === 12 && months.every((name, i) => (monthNumber(name) || Number(name)) === i + 1);
  const next = Array.from({ length: Math.min(4, cells.rows - start) }, (_, i) => cells.cell(start + i, 0));
  const years = next.filter((cell) => YEAR.test(cell)).map(Number);
  return width === 13 && years.length > 1 && years.every((year, i) => year === years[0] + i);
}

/** One row for each month. Where the years start again under a new title, a further column begins. */
export function readYearByMonth(layout: Layout, header: Header | undefined, reading: Reading): Table {
  const { blocks, fill } = readBlocks(layout, header, reading);
  const years = [...new Set(blocks.flatMap((block) => [...block.years.keys()]))].sort((a, b) => a - b);
  const series = new Map(
    blocks.map((block, i) => [
      i === 0 ? "value" : `value${i + 1}`,
      Float64Array.from({ length: 12 * years.length }, (_, k) => {
        const value = block.years.get(years[Math.floor(k / 12)])?.[k % 12] ?? NaN;
        return value === fill ? NaN : value;
      }),
    ]),
  );
  clearFillValues(series, false, reading);
  // The months that have yet to come are not gaps.
  const length = 1 + Math.max(...[...series.values()].map((values) => values.findLastIndex(Number.isFinite)));
  const calendar = reading.calendar ?? "standard";
  const year = Float64Array.from({ length }, (_, k) => years[Math.floor(k / 12)]);
  return {
    time: { values: year.map((value, k) => timeOf({ year: value, month: (k % 12) + 1, day: 1 }, calendar)), calendar },
    columns: [
      { name: "year", values: year, attrs: { date_part: "year" } },
      ...[...series].map(([name, values], i) => ({
        name,
        values: values.slice(0, length),
        ...(blocks[i].title && { attrs: { long_name: blocks[i].title } }),
      })),
    ],
  };
}

function readBlocks(layout: Layout, header: Header | undefined, reading: Reading): { blocks: Block[]; fill?: number } {
  const { cells, aligned, start } = layout;
  const headerLine = header && cells.line(header.rows[0]);
  const blocks: Block[] = [];
  let title = "";
  let fill: number | undefined;
  let isBroken = true;
  for (let row = 0; row < cells.rows; row++) {
    const [first, ...rest] = cells.row(row);
    const months = rest.slice(0, 12).map((cell) => monthValue(cell, reading));
    const isYear = row >= start && YEAR.test(first);
    if (isYear && !months.includes(undefined)) {
      // A first year that starts late has its blanks on the left.
      const edges = aligned && rest.length < 12 ? cells.spans(fullRow(layout)).map(([, end]) => end) : [];
      const skipped = Math.max(0, edges.indexOf(cells.spans(row)[1]?.[1]) - 1);
      let block = blocks.at(-1);
      if (block?.years.has(Number(first)) && !isBroken) throw refuse(layout, row, `repeats the year ${first}`, reading);
      if (!block || block.years.has(Number(first))) blocks.push((block = { title, years: new Map() }));
      block.years.set(Number(first), [...Array<number>(skipped).fill(NaN), ...months.map((value) => value ?? NaN)]);
      isBroken = false;
    } else if (isYear && months.filter((value) => value !== undefined).length > months.length / 2) {
      throw refuse(layout, row, `has "${rest[months.indexOf(undefined)].slice(0, 40)}" among its numbers`, reading);
    } else {
      const line = cells.line(row);
      // PSL's tables end with their fill value, on a line of its own.
      if (!isBroken && rest.length === 0) fill ??= parseNumber(first, "point");
      if (line !== headerLine && !isRuleLine(line) && /\p{L}/u.test(line)) {
        title = (isComment(line) ? withoutCommentMark(line) : cells.row(row).join(" ")).trim();
      }
      isBroken = true;
    }
  }
  return { blocks, fill };
}

function fullRow({ cells, start, width }: Layout): number {
  let row = start;
  while (cells.width(row) !== width) row++;
  return row;
}

function monthValue(cell: string, reading: Reading): number | undefined {
  if (isMissingText(cell) || reading.missingValues.has(cell.toLowerCase())) return NaN;
  return reading.decimal ? parseNumber(cell, reading.decimal) : parseNumber(cell.replace(/^([^.]*),/, "$1."), "point");
}

function refuse({ cells }: Layout, row: number, cause: string, { name }: Reading): ClimodesError {
  const message = `Line ${cells.lineNumber(row)} of ${name} ${cause}. Correct it, or name a gap's mark with --missing-values.`;
  return new ClimodesError("INVALID_DATA", message);
}
