import { counted } from "../wording";
import { SECONDS_PER_DAY, dateOf, type TimeAxis } from "./date";

/** Months differ in length, so monthly and yearly records step in months. */
export interface TimeStep {
  readonly unit: "second" | "month";
  readonly size: number;
}

/** The commonest distance between neighbouring times, in any order; undefined without two distinct times. */
export function timeStep(axis: TimeAxis): TimeStep | undefined {
  const seconds = commonestDifference(ascending(axis.values));
  if (seconds === undefined) return undefined;
  const months = seconds / (30.44 * SECONDS_PER_DAY);
  const isMonths = months > 0.9 && Math.abs(months - Math.round(months)) < 0.09 + 0.015 * months;
  return isMonths ? { unit: "month", size: Math.round(months) } : { unit: "second", size: seconds };
}

/** Each time as a count of steps from the first. Gaps show as jumps, uneven times as fractions. */
export function stepPositions({ values, calendar }: TimeAxis, step: TimeStep): Float64Array {
  const position = (time: number): number => {
    if (step.unit === "second") return time;
    const { year, month } = dateOf(time, calendar);
    return year * 12 + month;
  };
  const origin = position(values[0]);
  return values.map((time) => (position(time) - origin) / step.size);
}

/** "1 day", "6 hours" or "3 months". */
export function describeStep({ unit, size }: TimeStep): string {
  const sizes = unit === "month" ? { year: 12, month: 1 } : { day: SECONDS_PER_DAY, hour: 3600, minute: 60 };
  const [word, length] = Object.entries(sizes).find(([, each]) => size % each === 0) ?? ["second", 1];
  return counted(Number.isInteger(size) ? size / length : Number(size.toPrecision(6)), word);
}

function ascending(values: Float64Array): Float64Array {
  for (let i = 1; i < values.length; i++) if (values[i] < values[i - 1]) return values.slice().sort();
  return values;
}

function commonestDifference(values: Float64Array): number | undefined {
  const counts = new Map<number, number>();
  for (let i = 1; i < values.length; i++) {
    const difference = values[i] - values[i - 1];
    if (difference > 0) counts.set(difference, (counts.get(difference) ?? 0) + 1);
  }
  return [...counts].sort(([sizeA, countA], [sizeB, countB]) => countB - countA || sizeA - sizeB)[0]?.[0];
}
