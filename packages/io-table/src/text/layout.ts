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
  const typical = withValues.filter(({ kinds }) => kinds.length === width);
  const hasValues = Array.from({ length: width }, (_, column) => {
    const count = (kind: CellKind): number => typical.filter(({ kinds }) => kinds[column] === kind).length;
    return count("value") > 0 && count("value") >= count("text");
  });
  const textCount = (kinds: CellKind[]): number => kinds.filter((kind, i) => kind === "text" && hasValues[i]).length;
  const isData = sample.map(({ kinds }) => kinds.length === width && kinds.includes("value") && !textCount(kinds));

  let first = -1;
  for (let run = CONVINCING_RUN; run > 0 && first < 0; run--) {
    first = isData.findIndex((_, i) => i + run <= isData.length && isData.slice(i, i + run).every(Boolean));
  }
  if (first < 0) first = sample.indexOf(typical[0]);
  // Rows with a gap or a slip in them, between the header and the first clean rows, are data too.
  const valueColumns = hasValues.filter(Boolean).length;
  const isNames = (kinds: CellKind[]): boolean =>
    !kinds.includes("value") && kinds.length >= width - 1 && textCount(kinds) >= Math.max(1, valueColumns - 1);
  const names = sample.slice(0, first).findLastIndex(({ kinds }) => isNames(kinds));
  const between = sample.slice(names + 1, first);
  const isSlip = ({ kinds }: Sampled): boolean =>
    names >= 0 ? textCount(kinds) <= 1 && !isRule(kinds) : !textCount(kinds) && kinds.length === width;
  const isRule = (kinds: CellKind[]): boolean => kinds.includes("text") && !kinds.includes("value");
  const numbersAsNames = between.length === 1 && between[0].kinds[0] === "text" && hasValues[0] && width > 2;
  const skipped =
    numbersAsNames && !/\d/.test(cells.cell(between[0].row, 0)) ? 0 : between.findLastIndex((row) => !isSlip(row));
  return { cells, aligned, start: sample[names + 2 + skipped].row, width, hasValues };
}

interface Sampled {
  readonly row: number;
  readonly kinds: CellKind[];
}

function sampleKinds(cells: Cells, reading: Reading): Sampled[] {
  const sample: Sampled[] = [];
  let size = 0;
  for (let row = 0; row < cells.rows && sample.length < SAMPLE_ROWS; row++) {
    if (isComment(cells.cell(row, 0)) || isRuleLine(cells.line(row))) continue;
    sample.push({ row, kinds: cells.row(row).map((cell) => kindOf(cell, reading)) });
    if ((size += cells.width(row)) > SAMPLE_CELLS && sample.length > 10) break;
  }
  return sample;
}

/** A line drawn under a header. */
export function isRuleLine(line: string): boolean {
  return /[-=_]{3}/.test(line) && !/[^-=_+|:\s]/.test(line);
}
