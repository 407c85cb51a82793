import { commonest, isComment, kindOf, SAMPLE_ROWS } from "./cell-kind";
import { isNumberText } from "./number-text";
import type { Reading } from "./options";
import { BLANKS, NO_DELIMITER, splitCells } from "./split";

interface Trial {
  readonly delimiter: string;
  readonly width: number;
  /** How many rows have values and that width. */
  readonly rows: number;
  /** The share of those rows' cells that are not text. */
  readonly purity: number;
}

/** Commas come last because they also occur within the cells of the others. */
const MARKS = ["\t", ";", "|", ","];
/** Very wide tables show their layout in their first columns. */
const SAMPLE_COLUMNS = 40;
const SAMPLE_CHARACTERS = 1 << 20;

/** The delimiter under which most rows have the same number of cells, with numbers or dates among them. */
export function findDelimiter(text: string, reading: Reading): string {
  const declared = reading.delimiter ?? /^"?sep=(.)"?\n/i.exec(text)?.[1];
  if (declared) return declared;
  const lines = text.slice(0, SAMPLE_CHARACTERS).split("\n");
  const content = lines.filter((line) => line.trim() !== "" && !isComment(line)).slice(0, SAMPLE_ROWS);
  const sample = content.join("\n");
  const marks = MARKS.filter((mark) => sample.includes(mark));
  const trials = marks.map((mark) => attempt(sample, mark, reading)).filter(({ width }) => width > 1);
  const aligned = attempt(sample, BLANKS, reading);
  const most = Math.max(aligned.rows, ...trials.map(({ rows }) => rows));
  const marked = trials.find(({ rows }) => rows >= most / 2);

  if ((marked?.delimiter ?? ",") === "," && isOneColumn(content, reading)) return NO_DELIMITER;
  if (!marked) return aligned.rows === 0 && marks.length > 0 ? marks[0] : BLANKS;
  const isCleaner = aligned.purity > marked.purity && aligned.rows >= marked.rows;
  const isTabbedOut = marked.delimiter === "\t" && aligned.purity >= marked.purity && aligned.rows > marked.rows;
  return aligned.width > 1 && ((aligned.purity > 0.95 && isCleaner) || isTabbedOut) ? BLANKS : marked.delimiter;
}

function attempt(sample: string, delimiter: string, reading: Reading): Trial {
  const cells = splitCells(sample, delimiter);
  const rows = Array.from({ length: cells.rows }, (_, row) => ({
    width: cells.width(row),
    kinds: Array.from({ length: Math.min(cells.width(row), SAMPLE_COLUMNS) }, (_, column) =>
      kindOf(cells.cell(row, column), reading),
    ),
  })).filter(({ kinds }) => kinds.includes("value"));
  const counted = delimiter === BLANKS ? rows : rows.filter(({ width }) => width > 1);
  const { value: width, times } = commonest(counted.map((row) => row.width));
  const kinds = rows.filter((row) => row.width === width).flatMap((row) => row.kinds);
  return { delimiter, width, rows: times, purity: kinds.filter((kind) => kind !== "text").length / kinds.length };
}

/** "4,03" under the one name "level" is a number, not two cells. */
function isOneColumn(lines: readonly string[], reading: Reading): boolean {
  const cells = lines.map((line) => line.trim().replace(/^"(.*)"$/, "$1"));
  const first = cells.findIndex(isNumberText);
  const body = cells.slice(first);
  if (first < 0 || body.some((cell) => cell.includes(" "))) return false;
  if (body.filter((cell) => kindOf(cell, reading) === "text").length > body.length / 10) return false;
  const withComma = body.filter((cell) => cell.includes(",")).length;
  if (withComma === 0 || reading.decimal === "comma") return true;
  if (reading.decimal === "point" || body.some((cell) => cell.includes("."))) return false;
  return first > 0 ? !cells[first - 1].replace(/[([].*[)\]]/, "").includes(",") : withComma < body.length;
}
