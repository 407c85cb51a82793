import { checkChoice, checkInteger, ClimodesError } from "@climodes/core";
import { toRecord, type Like, type Series, type SeriesOptions } from "../record";
import { addRow, clearRowSums, createRowSums, writeMeans } from "./row-sums";
import { wholePositions } from "./steps";

export interface RunningMeanOptions extends SeriesOptions {
  /** In time steps. */
  readonly window: number;
  /** "centred" (the default; an even window has one more step before than after), or "trailing": dated at its end. */
  readonly align?: "centred" | "trailing";
  /** The fewest values that give a mean; by default the whole window. */
  readonly minValid?: number;
  /** Drop the times whose window lacks too many dates, instead of leaving them NaN. */
  readonly trim?: boolean;
}

/** The mean over a moving window. Windows go by date, so none reaches across a gap or from one season to the next. */
export function runningMean<Data extends Series>(data: Data, options: RunningMeanOptions): Like<Data> {
  const window = checkInteger("The running mean's window", options.window, 1);
  const minValid = checkInteger("minValid", options.minValid ?? window, 1, window);
  const align = checkChoice("align", options.align ?? "centred", ["centred", "trailing"]);
  const record = toRecord(data, options);
  const spans = windowSpans(wholePositions(record), window, align === "trailing" ? 0 : (window - 1) >> 1);
  const usable = spans.filter(({ start, end }) => end - start >= minValid);
  if (usable.length === 0) {
    const longest = spans.reduce((most, { start, end }) => Math.max(most, end - start), 0);
    const cause = `needs ${minValid} time steps within its window, but ${record.field.name} has at most ${longest}`;
    throw new ClimodesError("TOO_FEW_VALUES", `The running mean ${cause}. Use a shorter window or a longer record.`);
  }

  const kept = options.trim ? usable : spans;
  const result = record.blank(kept.length);
  const sums = createRowSums(record.cols);
  let [first, next, restart] = [0, 0, 0];
  kept.forEach(({ start, end }, row) => {
    // Starting afresh now and then keeps the rounding of one huge value out of all later means.
    if (start >= restart) {
      clearRowSums(sums);
      [first, next, restart] = [start, start, end];
    }
    while (first < start) addRow(sums, record.data, first++, -1);
    while (next < end) addRow(sums, record.data, next++);
    writeMeans(sums, result, row, minValid);
  });
  const { time } = record;
  if (!time || kept.length === record.rows) return record.restore(result);
  const values = Float64Array.from(kept, ({ row }) => time.values[row]);
  return record.restore(result, { values, calendar: time.calendar });
}

/** The rows from `start` up to `end` lie in the window of `row`. */
interface Span {
  readonly row: number;
  readonly start: number;
  readonly end: number;
}

function windowSpans(positions: Float64Array, window: number, stepsAfter: number): Span[] {
  let [start, end] = [0, 0];
  return Array.from(positions, (position, row) => {
    while (positions[start] <= position + stepsAfter - window) start++;
    while (positions[end] <= position + stepsAfter) end++;
    return { row, start, end };
  });
}
