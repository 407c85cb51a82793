import { addMonths, checkInteger, ClimodesError, formatTime, parseTime, SECONDS_PER_DAY } from "@climodes/core";
import { stepPositions, timeStep, type Calendar, type TimeAxis, type TimeStep } from "@climodes/core";
import type { TimeRecord } from "../record";

/** How far, in steps, a time may lie from its place and still count as on it. */
export const STEP_TOLERANCE = 0.02;

const UNITS: readonly (readonly [RegExp, TimeStep["unit"], number])[] = [
  [/^min(ute)?s?$/i, "second", 60],
  [/^h(ours?)?$/i, "second", 3600],
  [/^d(ays?)?$/i, "second", 86400],
  [/^w(eeks?)?$/i, "second", 604800],
  [/^(ms?|months?)$/i, "month", 1],
  [/^(ys?|a|years?)$/i, "month", 12],
];

/** "6H", "1D", "5D", "1W", "1M" or "1Y". */
export function parseStep(text: string): TimeStep {
  const [, count, word = ""] = /^(\d*)\s*([a-z]+)$/i.exec(text.trim()) ?? [];
  const found = UNITS.find(([spelling]) => spelling.test(word));
  if (found && Number(count || 1) > 0) return { unit: found[1], size: Number(count || 1) * found[2] };
  const message = `"${text}" is not a time step. Write a count and a unit, as in 6H, 1D, 5D, 1W, 1M or 1Y.`;
  throw new ClimodesError("INVALID_OPTION", message);
}

export interface TimeRangeOptions {
  /** "6H", "1D" (the default), "1M" and so on. */
  readonly step?: string;
  readonly calendar?: Calendar;
}

/** `count` evenly spaced dates from the ISO date `start`: the `time` of a plain array, or of a new Field. */
export function timeRange(start: string, count: number, options: TimeRangeOptions = {}): TimeAxis {
  const { step = "1D", calendar = "standard" } = options;
  const [origin, size] = [parseTime(start, calendar), parseStep(step)];
  const length = checkInteger("The number of dates", count, 1);
  return { values: Float64Array.from({ length }, (_, i) => advance(origin, i, size, calendar)), calendar };
}

export function advance(time: number, steps: number, { unit, size }: TimeStep, calendar: Calendar): number {
  return unit === "month" ? addMonths(time, steps * size, calendar) : time + steps * size;
}

/** In days. The three real-world calendars share one count of days, and so one year. */
export function meanYear(calendar: Calendar): number {
  const fixed: Partial<Record<Calendar, number>> = { noleap: 365, all_leap: 366, "360_day": 360 };
  return fixed[calendar] ?? 365.2425;
}

export function stepInDays({ unit, size }: TimeStep, calendar: Calendar): number {
  return unit === "month" ? (size * meanYear(calendar)) / 12 : size / SECONDS_PER_DAY;
}

/** Each row's time in steps from the first: by its date if it has one, so that gaps count. */
export function positionsOf({ time, rows }: Pick<TimeRecord, "time" | "rows">): Float64Array {
  const step = time && timeStep(time);
  return step ? stepPositions(time, step) : Float64Array.from({ length: rows }, (_, t) => t);
}

/** The same as whole numbers, for methods that need the times in order and on a regular step. */
export function wholePositions(record: TimeRecord): Float64Array {
  const { time, field } = record;
  const positions = positionsOf(record);
  if (!time) return positions;
  const refuse = (t: number, cause: string): ClimodesError => {
    const [before, after] = [t - 1, t].map((row) => formatTime(time.values[row], time.calendar));
    return new ClimodesError("INVALID_TIME", `In ${field.name}, ${after} follows ${before}: ${cause}.`);
  };
  return positions.map((position, t) => {
    if (t === 0) return 0;
    if (time.values[t] <= time.values[t - 1]) {
      throw refuse(t, "the times repeat or are out of order. Sort them, or first run filter --resample 1D");
    }
    const whole = Math.round(position);
    if (Math.abs(position - whole) <= STEP_TOLERANCE && whole > Math.round(positions[t - 1])) return whole;
    throw refuse(t, "the times are unevenly spaced. Make them even first, as filter --resample 1D does");
  });
}
