import { checkInteger, ClimodesError, dateOf, type TimeAxis } from "@climodes/core";
import { chronological, stepsOf } from "./steps";

/** Types in time. The result of `weatherTypes` or of `predict` is one. */
export interface TypeSeries {
  readonly k: number;
  /** From 1 to k, or NaN. */
  readonly labels: ArrayLike<number>;
  /** Without it, the labels are taken to follow one another with no gap. */
  readonly time?: TimeAxis;
}

export interface PeriodFrequencies<Period> {
  readonly period: Period;
  /** How many labelled time steps it has. */
  readonly steps: number;
  /** One for each type; they add up to 1. */
  readonly frequencies: readonly number[];
}

/** Lists have one value for each type. A type that never occurs has NaN for its probabilities and duration. */
export interface TypeStatistics {
  readonly frequencies: readonly number[];
  /** Row i, column j: how often type i + 1 was followed by type j + 1 at the very next step. */
  readonly transitionCounts: readonly (readonly number[])[];
  /** The same as probabilities; each row adds up to 1. */
  readonly transitions: readonly (readonly number[])[];
  /** The probability of staying for one more step: the diagonal of `transitions`. */
  readonly persistence: readonly number[];
  /** Of unbroken spells, in time steps. A gap ends a spell. */
  readonly meanDuration: readonly number[];
  readonly longestDuration: readonly number[];
  /** Months are 1 to 12. These three lists are empty without dates. */
  readonly byMonth: readonly PeriodFrequencies<number>[];
  /** DJF, MAM, JJA and SON. */
  readonly bySeason: readonly PeriodFrequencies<string>[];
  /** A season that spans the new year counts as one, under the year of its January. */
  readonly byYear: readonly PeriodFrequencies<number>[];
}

const SEASONS = ["DJF", "MAM", "JJA", "SON"];

/** How often types occur, how long they last and what follows them. Nothing is counted across a gap. */
export function typeStatistics(series: TypeSeries): TypeStatistics {
  const { k, time } = series;
  const labels = checkedLabels(series);
  const steps = stepsOf(labels.length, time);
  const rows = chronological(steps).filter((row) => !Number.isNaN(labels[row]));
  const perType = <Value>(make: (type: number) => Value): Value[] => Array.from({ length: k }, (_, type) => make(type));

  const transitionCounts = perType(() => perType(() => 0));
  const spells = perType((): number[] => []);
  rows.forEach((row, i) => {
    const [type, before] = [labels[row] - 1, steps[row] - steps[rows[i - 1]] === 1 ? labels[rows[i - 1]] - 1 : -1];
    if (before >= 0) transitionCounts[before][type]++;
    if (before === type) spells[type][spells[type].length - 1]++;
    else spells[type].push(1);
  });
  const transitions = transitionCounts.map(shares);

  const dates = time ? rows.map((row) => dateOf(time.values[row], time.calendar)) : [];
  const grouped = (periods: readonly number[]): PeriodFrequencies<number>[] => {
    const counts = new Map([...new Set(periods)].sort((a, b) => a - b).map((period) => [period, perType(() => 0)]));
    periods.forEach((period, i) => (counts.get(period) as number[])[labels[rows[i]] - 1]++);
    return [...counts].map(([period, each]) => ({ period, steps: sum(each), frequencies: shares(each) }));
  };
  const opening = openingMonth(new Set(dates.map(({ month }) => month)));
  return {
    frequencies: shares(spells.map(sum)),
    transitionCounts,
    transitions,
    persistence: perType((type) => transitions[type][type]),
    meanDuration: spells.map((lengths) => sum(lengths) / lengths.length),
    longestDuration: spells.map((lengths) => lengths.reduce((a, b) => Math.max(a, b), 0)),
    byMonth: grouped(dates.map(({ month }) => month)).sort(
      (a, b) => Number(a.period < opening) - Number(b.period < opening),
    ),
    bySeason: grouped(dates.map(({ month }) => Math.floor((month % 12) / 3))).map((each) => ({
      ...each,
      period: SEASONS[each.period],
    })),
    byYear: grouped(dates.map(({ year, month }) => year + Number(month >= opening))),
  };
}

export function checkedLabels({ k, labels }: TypeSeries): Float64Array {
  checkInteger("k", k, 1);
  const checked = Float64Array.from(labels);
  const odd = checked.find((label) => !Number.isNaN(label) && !(Number.isInteger(label) && label >= 1 && label <= k));
  if (odd === undefined) return checked;
  throw new ClimodesError("INVALID_DATA", `A label is ${odd}, but types run from 1 to ${k}. Mark missing ones as NaN.`);
}

/** The first month of a season that spans the new year, or 13 where there is no such season. */
function openingMonth(months: ReadonlySet<number>): number {
  let opening = 13;
  while (months.has(1) && months.size < 12 && months.has(opening - 1)) opening--;
  return opening;
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

function shares(counts: readonly number[]): number[] {
  const total = sum(counts);
  return counts.map((count) => count / total);
}
