import { addMonths, ClimodesError, dateOf, formatDate, formatTime, SECONDS_PER_DAY } from "@climodes/core";
import {
  describeStep as describeDatedStep,
  stepPositions,
  timeStep,
  type Calendar,
  type Coordinate,
  type TimeStep,
} from "@climodes/core";

/** Times on a regular step, with gaps allowed. Without a calendar they are the numbers of rows. */
export interface Dates {
  readonly values: Float64Array;
  readonly calendar?: Calendar;
  readonly step?: TimeStep;
}

export type Clock = Omit<Dates, "values">;

/** How far, in steps, a time may lie from its place. */
const STEP_TOLERANCE = 0.02;

/** The step of dates that rise evenly but for gaps. */
export function evenStep(name: string, values: Float64Array, calendar: Calendar): TimeStep | undefined {
  const refuse = (t: number, cause: string): ClimodesError => {
    const [before, after] = [values[t - 1], values[t]].map((time) => formatTime(time, calendar));
    const wayOut = "Make them even first, as climodes filter --resample 1D does";
    return new ClimodesError("INVALID_TIME", `In ${name}, ${after} follows ${before}: ${cause}. ${wayOut}.`);
  };
  if (!values.every(Number.isFinite)) {
    throw new ClimodesError("INVALID_TIME", `Some times of ${name} have no date. Leave those out.`);
  }
  const back = values.findIndex((time, t) => time <= values[t - 1]);
  if (back >= 0) throw refuse(back, "the times repeat or are out of order");
  const step = timeStep({ values, calendar });
  if (!step) return undefined;
  const odd = stepPositions({ values, calendar }, step).findIndex(
    (place, t, all) => Math.abs(place - Math.round(place)) > STEP_TOLERANCE || place - all[t - 1] < 0.5,
  );
  if (odd >= 0) throw refuse(odd, `the time steps are uneven, where most are ${describeStep(step)}`);
  return step;
}

/** A whole number for each time: its month or its day, wherever in that it is dated, or else its step. */
export function tickOf(time: number, { calendar, step }: Clock): number {
  if (!calendar || !step) return time;
  if (step.unit === "second") {
    return step.size % SECONDS_PER_DAY === 0 ? Math.floor(time / SECONDS_PER_DAY) : Math.floor(time / step.size + 0.25);
  }
  const { year, month } = dateOf(time, calendar);
  return 12 * year + month;
}

export function ticksOf(dates: Dates): Float64Array {
  return dates.values.map((time) => tickOf(time, dates));
}

export function ticksPerStep({ step }: Clock): number {
  if (step?.unit === "month") return step.size;
  return step && step.size % SECONDS_PER_DAY === 0 ? step.size / SECONDS_PER_DAY : 1;
}

/** Finds the row that lies some steps after a tick, or −1. */
export function rowFinder(dates: Dates): (tick: number, steps?: number) => number {
  const rows = new Map<number, number>();
  ticksOf(dates).forEach((tick, row) => rows.set(tick, row));
  const stride = ticksPerStep(dates);
  return (tick, steps = 0) => rows.get(tick + steps * stride) ?? -1;
}

export function later(time: number, steps: number, { calendar, step }: Clock): number {
  if (!calendar || !step) return time + steps;
  return step.unit === "month" ? addMonths(time, steps * step.size, calendar) : time + steps * step.size;
}

export function pickDates(dates: Dates, rows: ArrayLike<number>): Dates {
  return { calendar: dates.calendar, step: dates.step, values: Float64Array.from(rows, (row) => dates.values[row]) };
}

/** Along the dimension `time`. */
export function timeCoordinate({ values, calendar }: Dates, attrs: Coordinate["attrs"] = {}): Coordinate {
  return { dims: ["time"], values, attrs, ...(calendar && { calendar }) };
}

/** An ISO date, with the clock where steps are under a day; or a row's number from 0. */
export function describeTime(time: number, { calendar, step }: Clock): string {
  if (!calendar) return String(time);
  return (step?.unit === "second" && step.size < SECONDS_PER_DAY ? formatTime : formatDate)(time, calendar);
}

export function describeSpan(dates: Dates): string {
  const { values } = dates;
  return [values[0], values[values.length - 1]].map((time) => describeTime(time, dates)).join(" to ");
}

/** "1 day", "6 hours", "3 months"; "1 step" without dates. */
export function describeStep(step: TimeStep | undefined): string {
  return step ? describeDatedStep(step) : "1 step";
}
