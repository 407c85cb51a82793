import { ClimodesError, listNames, timeStep, type TimeStep } from "@climodes/core";
import { resample, timeRange } from "@climodes/filters";
import { run } from "../dynamics/matrices";
import type { Spans } from "../kernels/smooth";
import { describeSpan, pickDates, rowFinder, ticksOf, ticksPerStep, type Dates } from "../time/dates";
import type { RawRecord } from "./record";

export interface Smoothing {
  readonly runningMean: number;
  readonly resample?: string;
}

/** The times that come out of the running mean and the resampling, with the raw rows behind each. */
export interface DatedSpans extends Spans {
  readonly dates: Dates;
}

/** Only whole windows and periods count. A row with no value in `cells`, or that `usable` refuses, is a gap. */
export function spansOf(
  { values, dates }: RawRecord,
  cells: Int32Array,
  smoothing: Smoothing,
  usable: (time: number) => boolean,
): DatedSpans {
  const window = smoothing.runningMean;
  const [ticks, stride] = [ticksOf(dates), ticksPerStep(dates)];
  const ends: number[] = [];
  for (let row = 0, unbroken = 0; row < values.rows; row++) {
    const present = usable(dates.values[row]) && cells.some((cell) => isFinite(values.data[row * values.cols + cell]));
    unbroken = present ? 1 + (ticks[row] - ticks[row - 1] === stride ? unbroken : 0) : 0;
    if (unbroken >= window) ends.push(row);
  }
  const smoothed = { window, first: ends, last: ends, dates: pickDates(dates, ends) };
  return smoothing.resample === undefined ? smoothed : inPeriods(smoothed, smoothing.resample);
}

function inPeriods({ window, first: ends, dates }: DatedSpans, to: string): DatedSpans {
  const { values, calendar = "standard" } = dates;
  const step = periodStep(to);
  if (ends.length < 2) return { window, first: [], last: [], dates: { values: new Float64Array(), calendar, step } };
  // A fixed origin gives new data the same periods as the training data. The 5th was a Monday.
  const january = step?.unit === "second" ? "1970-01-05" : "1970-01-01";
  const origin = to === "season" ? undefined : january;
  const [first, last] = (["min", "max"] as const).map((statistic) =>
    resample(ends, { to, statistic, origin, incomplete: "drop", time: { values, calendar } }),
  );
  return { window, first: first.data, last: last.data, dates: { ...first.time, step } };
}

export function periodStep(period: string): TimeStep | undefined {
  return timeStep(timeRange("2000-01-01", 3, { step: period === "season" ? "3M" : period }));
}

export function pickSpans({ window, first, last, dates }: DatedSpans, rows: readonly number[]): DatedSpans {
  const pick = (all: readonly number[]): number[] => rows.map((row) => all[row]);
  return { window, first: pick(first), last: pick(last), dates: pickDates(dates, rows) };
}

/** Each variable's spans at the times that all of them have, and that `keep` accepts. */
export function sharedSpans(all: readonly DatedSpans[], keep: (time: number) => boolean = () => true): DatedSpans[] {
  const finders = all.map(({ dates }) => rowFinder(dates));
  const ticks = ticksOf(all[0].dates);
  const shared = run(0, ticks.length).filter(
    (row) => keep(all[0].dates.values[row]) && finders.every((find) => find(ticks[row]) >= 0),
  );
  return all.map((spans, i) =>
    pickSpans(
      spans,
      shared.map((row) => finders[i](ticks[row])),
    ),
  );
}

export function noSharedTime(records: readonly RawRecord[], { runningMean }: Smoothing): ClimodesError {
  const spans = listNames(
    records.map(({ grid, dates }) => `${grid.name} (${describeSpan(dates)})`),
    4,
  );
  const need = runningMean > 1 ? `, with the ${runningMean} steps in a row that the running mean needs` : "";
  const message = `There is no usable time with values in all of ${spans}${need}. Give longer records that overlap, or leave out those with gaps.`;
  return new ClimodesError("TOO_FEW_VALUES", message);
}
