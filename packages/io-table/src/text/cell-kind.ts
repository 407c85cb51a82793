import { isClockText, parseWrittenDate } from "./date-text";
import { isMissingText, isNumberText } from "./number-text";
import type { Reading } from "./options";

/** A "value" is a number, a date or a time of day: what tells data from titles and headers. */
export type CellKind = "value" | "missing" | "text";

/** The rows that the layout is judged by. Titles and comments must end within them. */
export const SAMPLE_ROWS = 300;

const COMMENT_MARK = /^(#+(?!n\/a|nv\b|[a-z/0]+[!?])|%+|!|\/\/)\s*/i;

export function kindOf(cell: string, reading: Reading): CellKind {
  // NDBC writes MM in a gap.
  if (isMissingText(cell) || cell === "MM") return "missing";
  if (isNumberText(cell) || isClockText(cell) || parseWrittenDate(cell)) return "value";
  return reading.missingValues.has(cell.toLowerCase()) ? "missing" : "text";
}

export function isComment(line: string): boolean {
  return COMMENT_MARK.test(line);
}

export function withoutCommentMark(line: string): string {
  return line.replace(COMMENT_MARK, "");
}

/** The commonest of some counts; of equally common ones, the largest. */
export function commonest(counts: readonly number[]): { value: number; times: number } {
  const tally = new Map<number, number>();
  for (const count of counts) tally.set(count, (tally.get(count) ?? 0) + 1);
  const [value, times] = [...tally].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [0, 0];
  return { value, times };
}
