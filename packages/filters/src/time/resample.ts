import {
  addMonths,
  checkChoice,
  ClimodesError,
  dateOf,
  describeStep,
  formatTime,
  listNames,
  parseTime,
} from "@climodes/core";
import { SECONDS_PER_DAY, timeOf, timeStep, type FloatArray, type TimeAxis, type TimeStep } from "@climodes/core";
import { requireDates, toRecord, type Like, type Series, type SeriesOptions, type TimeRecord } from "../record";
import { addRow, clearRowSums, createRowSums, groupRows, writeMeans } from "./row-sums";
import { advance, parseStep, stepInDays } from "./steps";

type Statistic = "mean" | "sum" | "min" | "max";

export interface ResampleOptions extends SeriesOptions {
  /** The new step: "6H", "1D", "5D", "1W", "1M", "1Y" and so on, or "season" for DJF, MAM, JJA and SON. */
  readonly to: string;
  /** The default is the mean. Missing values are passed over, except by the sum, which they make missing. */
  readonly statistic?: Statistic;
  /** What becomes of a period that lacks some of its time steps. It is kept by default, and reported either way. */
  readonly incomplete?: "keep" | "drop";
  /** An ISO date on which a period begins. By default the first midnight, or for months the first year's January. */
  readonly origin?: string;
}

export interface IncompletePeriod {
  /** ISO date. */
  readonly start: string;
  readonly steps: number;
  readonly expected: number;
}

export interface Resampled<Data> {
  readonly data: Data;
  /** The start of each period. Periods with no time step at all are left out. */
  readonly time: TimeAxis;
  readonly incomplete: readonly IncompletePeriod[];
  readonly warnings: string[];
}

interface Period {
  readonly start: number;
  readonly end: number;
  readonly rows: readonly number[];
}

/** One value for each calendar period. The times may be uneven and in any order. */
export function resample<Data extends Series>(data: Data, options: ResampleOptions): Resampled<Like<Data>> {
  const statistic = checkChoice("statistic", options.statistic ?? "mean", ["mean", "sum", "min", "max"]);
  const drop = checkChoice("incomplete", options.incomplete ?? "keep", ["keep", "drop"]) === "drop";
  const record = toRecord(data, options);
  const { values, calendar } = requireDates(record, "resampling");
  const step = parseStep(options.to === "season" ? "3M" : options.to);
  const ownStep = timeStep({ values: values.toSorted(), calendar });
  if (ownStep && stepInDays(step, calendar) < 0.99 * stepInDays(ownStep, calendar)) {
    const cause = `${record.field.name} has a step of ${describeStep(ownStep)}, and resampling only makes it coarser`;
    throw new ClimodesError("INVALID_OPTION", `${cause}. Ask for that step or a longer one, not ${options.to}.`);
  }

  const all = periodsOf({ values, calendar }, step, options);
  const expected = ({ start, end }: Period): number => {
    if (!ownStep) return 1;
    const inMonths = ownStep.unit === "month" && step.unit === "month";
    const days = (end - start) / SECONDS_PER_DAY;
    return Math.floor((inMonths ? step.size / ownStep.size : days / stepInDays(ownStep, calendar)) + 1e-6);
  };
  const isComplete = (period: Period): boolean => period.rows.length >= expected(period);
  const incomplete = all
    .filter((period) => !isComplete(period))
    .map((period) => ({
      start: formatTime(period.start, calendar).replace("T00:00:00", ""),
      steps: period.rows.length,
      expected: expected(period),
    }));
  const list = listNames(
    incomplete.map((period) => `${period.start} (${period.steps} of ${period.expected} steps)`),
    4,
  );
  const periods = drop ? all.filter(isComplete) : all;
  if (periods.length === 0) {
    throw new ClimodesError(
      "TOO_FEW_VALUES",
      `No period is complete: ${list}. Keep incomplete periods, or shorten them.`,
    );
  }
  const time = { values: Float64Array.from(periods, ({ start }) => start), calendar };
  const bounds = Float64Array.from(periods.flatMap(({ start, end }) => [start, end]));
  const count = `${incomplete.length} of ${all.length} periods`;
  const warnings = list ? [`${count} lack time steps and were ${drop ? "dropped" : "kept"}: ${list}.`] : [];
  return { data: record.restore(reduce(record, periods, statistic), { ...time, bounds }), time, incomplete, warnings };
}

function periodsOf({ values, calendar }: TimeAxis, step: TimeStep, options: ResampleOptions): Period[] {
  const first = values.reduce((a, b) => Math.min(a, b));
  const month = options.to === "season" ? 3 : 1;
  const usual =
    step.unit === "month"
      ? timeOf({ year: dateOf(first, calendar).year, month, day: 1 }, calendar)
      : Math.floor(first / SECONDS_PER_DAY) * SECONDS_PER_DAY;
  const origin = options.origin === undefined ? usual : parseTime(options.origin, calendar);
  const from = dateOf(origin, calendar);
  const elapsed = (time: number): number => {
    if (step.unit === "second") return time - origin;
    const date = dateOf(time, calendar);
    const months = 12 * (date.year - from.year) + date.month - from.month;
    return time < addMonths(origin, months, calendar) ? months - 1 : months;
  };
  return groupRows(values.map((time) => Math.floor(elapsed(time) / step.size))).map(([count, rows]) => ({
    start: advance(origin, count, step, calendar),
    end: advance(origin, count + 1, step, calendar),
    rows,
  }));
}

function reduce({ data, cols, blank }: TimeRecord, periods: readonly Period[], statistic: Statistic): FloatArray {
  const result = blank(periods.length);
  const sums = createRowSums(cols);
  periods.forEach(({ rows }, period) => {
    const target = result.subarray(period * cols, (period + 1) * cols);
    if (statistic === "min" || statistic === "max") return extremes(data, rows, statistic === "max" ? 1 : -1, target);
    clearRowSums(sums);
    for (const row of rows) addRow(sums, data, row);
    if (statistic === "mean") writeMeans(sums, target, 0);
    else sums.sums.forEach((sum, cell) => (target[cell] = sums.counts[cell] === rows.length ? sum : NaN));
  });
  return result;
}

function extremes(data: FloatArray, rows: readonly number[], sign: number, target: FloatArray): void {
  target.fill(NaN);
  for (const row of rows) {
    for (let cell = 0; cell < target.length; cell++) {
      const value = data[row * target.length + cell];
      if (sign * value > sign * target[cell] || Number.isNaN(target[cell])) target[cell] = value;
    }
  }
}
