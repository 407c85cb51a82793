import { isComment, withoutCommentMark } from "./cell-kind";
import { isClockText, monthNumber, parseWrittenDate } from "./date-text";
import { isRuleLine, type Layout } from "./layout";
import { isNumberText } from "./number-text";

export interface Header {
  /** Empty where a column has no name. */
  readonly names: readonly string[];
  readonly units: readonly string[];
  /** The rows that it takes up. */
  readonly rows: readonly number[];
}

const UNIT =
  /^([([].*[)\]]|utc|gmt|yr|mo|dy|hr|mn|-|%|°.?|deg.*|[kcm]?m|ft|nmi|s|secs?|seconds?|met(er|re)s?|[hk]?pa|mb|[kc]|kts?|psu|days?|hours?|\w+ ?\/ ?\w+|.* \w+-\d|yyyy.*)$/i;

/** The names above the data, with the line of units that may follow them. A comment may serve as the header. */
export function findHeader(layout: Layout): Header | undefined {
  const { cells, start } = layout;
  const above: number[] = [];
  for (let row = start - 1; row >= 0 && above.length < 20; row--) if (!isRuleLine(cells.line(row))) above.push(row);
  // Comments may also stand between the header and the data.
  const plain = above.findIndex((row) => !isComment(cells.line(row)));
  const isExact = plain > 0 && cells.width(above[plain]) === layout.width;
  const [last, previous] = above.slice(isExact ? plain : 0);
  const lower = last === undefined ? undefined : namesIn(layout, last);
  if (!lower) return undefined;
  const upper = previous === undefined ? undefined : namesIn(layout, previous);
  const filled = lower.filter((name) => name !== "");
  const areUnits = filled.filter((name) => UNIT.test(name)).length > filled.length / 2;
  if (upper && areUnits && upper.filter((name) => name !== "").length >= filled.length) {
    return { names: upper, units: lower.map((unit) => unit.replace(/^[([](.*)[)\]]$/, "$1")), rows: [previous, last] };
  }
  return { names: lower, units: lower.map(unitsWithin), rows: [last] };
}

function unitsWithin(name: string): string {
  return /[([]([^()[\]]+)[)\]]$/.exec(name)?.[1].trim() ?? "";
}

/** A row's cells as one name for each column, or undefined if it is a title. */
function namesIn(layout: Layout, row: number): string[] | undefined {
  const { cells, aligned, width, hasValues } = layout;
  const names = cells.row(row).map((cell) => cell.replace(/\s+/g, " ").trim());
  const commented = isComment(cells.line(row));
  if (commented) names[0] = withoutCommentMark(names[0]);
  if (names.every((name) => name === "" || isNumberText(name))) return undefined;
  if (aligned) return alignedNames(layout, row, names, commented);
  if (commented && (width === 1 ? names[0].includes(" ") : names.length !== width)) return undefined;
  // R leaves out the name of its column of row names.
  const isRowNumbers = cells.cell(layout.start, 0) === "1" && cells.line(layout.start).startsWith('"');
  if (names.length === width - 1 && isRowNumbers) return ["", ...names];
  const named = names.filter((name) => name !== "").length;
  return named >= hasValues.filter(Boolean).length / 2 && names.length > Math.min(1, width - 1) ? names : undefined;
}

function alignedNames(layout: Layout, row: number, words: string[], commented: boolean): string[] | undefined {
  const { cells, start, width } = layout;
  const names: string[] = [];
  for (const word of words.filter((text) => text !== "")) {
    const open = names.length > 0 && /[([][^)\]]*$/.test(names[names.length - 1]);
    const joins = words.length > width && names.length > 0 && (open || /^[([]/.test(word));
    names.push(joins ? `${names.pop()} ${word}` : word);
  }
  if (names.length === width) return names;
  if (names.length === 12 && width === 13 && names.every(monthNumber)) return ["year", ...names];
  const first = cells.row(start);
  if (names.length === width - 1) {
    const clock = first.findIndex((cell, i) => i > 0 && isClockText(cell) && parseWrittenDate(first[i - 1]));
    if (clock > 0) return names.toSpliced(clock, 0, "");
    if (/^("1"|0|1)\s/.test(cells.line(start)) && !commented) return ["", ...names];
  }
  const phrases = withoutCommentMark(cells.line(row)).split(/\s{2,}|\t/);
  if (phrases.length === width && width > 1) return phrases;
  return commented ? undefined : namesByPosition(layout, row, words);
}

/** Gives each word to the column below it: "Expl. Var." is one name. */
function namesByPosition({ cells, start, width }: Layout, row: number, words: string[]): string[] | undefined {
  const columns = cells.spans(start);
  if (columns.length !== width || !/\s\s/.test(cells.line(row))) return undefined;
  const names = columns.map(() => "");
  cells.spans(row).forEach(([from, to], word) => {
    const overlaps = columns.map(([left, right]) => Math.min(to, right) - Math.max(from, left));
    const column = overlaps.indexOf(Math.max(...overlaps));
    names[column] = `${names[column]} ${words[word]}`.trim();
  });
  return names.slice(1).includes("") ? undefined : names;
}
