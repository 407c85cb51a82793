import { ClimodesError } from "@climodes/core";
import { commonest, isComment, kindOf, SAMPLE_ROWS, type CellKind } from "./cell-kind";
import type { Cells } from "./cells";
import type { Reading } from "./options";

/** Where the data lies among titles, headers and notes. */
export interface Layout {
  readonly cells: Cells;
  readonly aligned: boolean;
  /** The first row of data. */
  readonly start: number;
  /** The usual number of cells in a row of data. */
  readonly width: number;
  /** For each column, whether it mostly has numbers or dates. */
  readonly hasValues: readonly boolean[];
}

/** So many rows of data in a row are no longer a title that happens to have numbers. */
const CONVINCING_RUN = 3;
const MOST_COLUMNS = 100_000;
const SAMPLE_CELLS = 50_000;

export function findLayout(cells: Cells, aligned: boolean, reading: Reading): Layout {
  if (cells.rows === 0)
    throw new ClimodesError("NO_VALID_DATA", `${reading.name} is empty. Check that it is complete.`);
  const sample = sampleKinds(cells, reading);
  const withValues = sample.filter(({ kinds }) => kinds.includes("value"));
  if (withValues.length === 0) {
    const begins = cells.line(0).slice(0, 60);
    const message = `${reading.name} has no rows of numbers or dates; it begins "${begins}". Check that it is the right file.`;
    throw new ClimodesError("NO_VALID_DATA", message);
  }
  const width = commonest(withValues.map(({ kinds }) => kinds.length)).value;
  if (width > MOST_COLUMNS) {
    const message = `${reading.name} has ${width} columns, and a table may have ${MOST_COLUMNS}. Save it as NetCDF or .npy.`;
    throw new ClimodesError("TOO_LARGE", message);
  }
  const typical = withValues.filter(({ kinds }) => kinds.length === width);
  // The first rows with numbers may still be facts about the station.
  const later = typical.slice(typical.length >> 1);
  const hasValues = Array.from({ length: width }, (_, column) => {
    const count = (kind: CellKind): number => later.filter(({ kinds }) => kinds[column] === kind).length;
    return count("value") > 0 && count("value") >= count("text");
  });
  const shape = { cells, aligned, width, hasValues };
  return { ...shape, start: sample[findStart(shape, sample, reading)].row };
}

/** Finds a run of clean rows, and goes up from there over rows with a gap or a slip, as far as the header. */
function findStart({ cells, width, hasValues }: Omit<Layout, "start">, sample: Sampled[], reading: Reading): number {
  const count = ({ kinds }: Sampled, kind: CellKind): number =>
    kinds.filter((one, i) => one === kind && hasValues[i]).length;
  const isFull = (row: Sampled): boolean => row.kinds.length === width && row.kinds.includes("value");
  const isClean = sample.map((row) => isFull(row) && count(row, "text") === 0);
  let first = -1;
  for (let run = CONVINCING_RUN; run > 0 && first < 0; run--) {
    first = isClean.findIndex((_, i) => i + run <= isClean.length && isClean.slice(i, i + run).every(Boolean));
  }
  if (first < 0) first = sample.findLastIndex(isFull);

  const leastNames = Math.max(1, hasValues.filter(Boolean).length - 1);
  const names = sample
    .slice(0, first)
    .findLastIndex(
      (row) => !row.kinds.includes("value") && row.kinds.length >= width - 1 && count(row, "text") >= leastNames,
    );
  const isData = (row: Sampled): boolean => {
    // "depth,500,850" is a header, though it is mostly numbers.
    if (hasValues[0] && row.kinds[0] === "text" && !/\d/.test(cells.cell(row.row, 0))) return false;
    if (names >= 0) return row.kinds.includes("value") || count(row, "text") === 0;
    return row.kinds.length === width && count(row, "text") < Math.max(1, count(row, "value"));
  };
  let start = first;
  while (start - 1 > names && isData(sample[start - 1])) start--;
  // Files that were joined repeat their header.
  const twin = start > 0 ? sample.findIndex(({ row }) => cells.line(row) === cells.line(sample[start - 1].row)) : -1;
  if (twin >= 0 && twin < start - 2 && isFull(sample[twin + 1])) return twin + 1;
  const passed = isClean.indexOf(true);
  if (passed >= 0 && passed < start && hasValues[0]) {
    const where = `Line ${cells.lineNumber(sample[passed].row)} of ${reading.name}`;
    reading.warnings.push(
      `${where} looks like data, but was left out: it is above the header, or the first row that is whole.`,
    );
  }
  return start;
}

interface Sampled {
  readonly row: number;
  readonly kinds: CellKind[];
}

function sampleKinds(cells: Cells, reading: Reading): Sampled[] {
  const sample: Sampled[] = [];
  let size = 0;
  for (let row = 0; row < cells.rows && sample.length < SAMPLE_ROWS; row++) {
    if (isComment(cells.line(row)) || isRuleLine(cells.line(row))) continue;
    sample.push({ row, kinds: cells.row(row).map((cell) => kindOf(cell, reading)) });
    if ((size += cells.width(row)) > SAMPLE_CELLS && sample.length > 10) break;
  }
  return sample;
}

/** A line drawn under a header. */
export function isRuleLine(line: string): boolean {
  return /[-=_]{3}/.test(line) && !/[^-=_+|:\s]/.test(line);
}
