import type { DecimalMark } from "./options";

const POWERS_OF_TEN = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));
const [MINUS, POINT, ZERO] = [45, 46, 48];
const MISSING = /^(|[-+]?nan|na|n\/a|n\.a\.?|#n\/a|#nv|<na>|nat|null|none|nil|missing|-+|[–—?.]|\*+|#[a-z/0]+[!?])$/i;
const FORMS: Record<DecimalMark, RegExp> = {
  point: /^[-+]?((\d+|[1-9]\d{0,2}([,' ]\d{3})+)(\.\d*)?|\.\d+)(e[-+]?\d+)?$/,
  comma: /^[-+]?((\d+|[1-9]\d{0,2}([.' ]\d{3})+)(,\d+)?|,\d+)(e[-+]?\d+)?$/,
};

/** Reads "-12.5" straight from the text, rounded exactly as `Number` would. Any other form gives NaN. */
export function plainNumber(text: string, start: number, end: number): number {
  const negative = text.charCodeAt(start) === MINUS;
  let digits = 0;
  let count = 0;
  let point = -1;
  for (let at = negative ? start + 1 : start; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code >= ZERO && code <= ZERO + 9) {
      digits = digits * 10 + (code - ZERO);
      count++;
    } else if (code === POINT && point < 0) point = at;
    else return NaN;
  }
  if (count === 0) return NaN;
  if (count > 15) return Number(text.slice(start, end));
  const value = point < 0 ? digits : digits / POWERS_OF_TEN[end - point - 1];
  return negative ? -value : value;
}

/** A number as people and programs write it, with thousands grouped or not; undefined if it is none. */
export function parseNumber(cell: string, decimal: DecimalMark): number | undefined {
  if (cell.length > 64) return undefined;
  const text = cell
    .replace(/[！-～]/g, (wide) => wide.normalize("NFKC"))
    .trim()
    .toLowerCase()
    .replace(/^="(.*)"$|^'(.*)$/, "$1$2")
    .replace(/[−–]/g, "-")
    .replace(/^\(([\d.,]+)\)$|^([\d.,]+)-$/, "-$1$2")
    .replace(/\s/g, " ")
    .replace(/’/g, "'")
    .replace(/(?<=\d)d(?=[-+]\d)/, "e");
  if (/^[-+]?inf(inity)?$/.test(text)) return text[0] === "-" ? -Infinity : Infinity;
  if (!FORMS[decimal].test(text)) return undefined;
  return Number(decimal === "point" ? text.replace(/[,' ]/g, "") : text.replace(/[.' ]/g, "").replace(",", "."));
}

export function isNumberText(cell: string): boolean {
  return (parseNumber(cell, "point") ?? parseNumber(cell, "comma")) !== undefined;
}

/** Whether a cell is empty, or has one of the usual words for a missing value. */
export function isMissingText(cell: string): boolean {
  return MISSING.test(cell.trim());
}
