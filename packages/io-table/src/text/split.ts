import { Cells } from "./cells";

/** The delimiter of aligned text: any run of blanks. */
export const BLANKS = " ";
/** The delimiter of a single column. */
export const NO_DELIMITER = "\n";

const [TAB, NEWLINE, SPACE, QUOTE, MINUS, NO_BREAK_SPACE] = [9, 10, 32, 34, 45, 160];
const PLAIN_NUMBER = /^[-+]?\d*[.,]?\d+$/;
const DECIMAL_AHEAD = /-\d*[.,]\d/y;

/** Splits text into rows of trimmed cells, with quotation marks as in RFC 4180. Empty rows are left out. */
export function splitCells(text: string, delimiter: string, mostRows: number = Infinity): Cells {
  const cells = new Cells(text);
  for (let at = 0; at < text.length && cells.rows < mostRows; at++) {
    // A stray quotation mark in a comment must not swallow the lines below it.
    const quotes = text[at] !== "#";
    at = delimiter === BLANKS ? splitAligned(cells, at, quotes) : splitAt(delimiter.charCodeAt(0), cells, at, quotes);
    cells.endRow();
  }
  return cells;
}

function splitAt(delimiter: number, cells: Cells, from: number, quotes: boolean): number {
  const { text } = cells;
  for (let at = from; ; at++) {
    let code = text.charCodeAt(at);
    while (code !== delimiter && isBlank(code)) code = text.charCodeAt(++at);
    const start = at;
    if (code === QUOTE && quotes) code = text.charCodeAt((at = afterQuotes(cells, at)));
    while (at < text.length && code !== delimiter && code !== NEWLINE) code = text.charCodeAt(++at);
    let end = at;
    while (end > start && isBlank(text.charCodeAt(end - 1))) end--;
    cells.add(start, end);
    if (at >= text.length || code === NEWLINE) return at;
  }
}

function splitAligned(cells: Cells, from: number, quotes: boolean): number {
  const { text } = cells;
  for (let at = from; ;) {
    let code = text.charCodeAt(at);
    while (isBlank(code)) code = text.charCodeAt(++at);
    if (at >= text.length || code === NEWLINE) return at;
    const start = at;
    at = code === QUOTE && quotes ? afterQuotes(cells, at) : at + 1;
    for (; at < text.length; at++) {
      code = text.charCodeAt(at);
      if (isBlank(code) || code === NEWLINE || (code === MINUS && startsNextNumber(text, start, at))) break;
    }
    cells.add(start, at);
  }
}

/** Fortran leaves no blank before a number that fills its field: "-0.71-99.90". */
function startsNextNumber(text: string, start: number, minus: number): boolean {
  DECIMAL_AHEAD.lastIndex = minus;
  return minus - start < 32 && DECIMAL_AHEAD.test(text) && PLAIN_NUMBER.test(text.slice(start, minus));
}

function afterQuotes(cells: Cells, opening: number): number {
  const { text } = cells;
  for (let at = text.indexOf('"', opening + 1); at >= 0; at = text.indexOf('"', at + 2)) {
    if (text.charCodeAt(at + 1) !== QUOTE) return at + 1;
  }
  cells.openQuote ??= opening;
  return opening + 1;
}

function isBlank(code: number): boolean {
  return code === SPACE || code === TAB || code === NO_BREAK_SPACE;
}
