import { range, ticks } from "d3-array";
import type { ChartAxis } from "../figure/scales";
import type { Interval } from "./extent";
import { formatLatitude, formatLongitude, formatTicks, formatValue } from "./format";
import { timeTicks, type Tick } from "./time-ticks";

export const DEGREE_STEPS: readonly number[] = [0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 30, 60, 90, 180];

/** About `count` round ticks within an ascending span. */
export function roundTicks(axis: ChartAxis, span: Interval, count: number, isAcross: boolean): Tick[] {
  const [low, high] = span;
  const labelled = (values: number[], format: (value: number) => string): Tick[] =>
    values.map((value) => ({ value, label: format(value) }));
  if (axis.calendar) return timeTicks(span, axis.calendar, count, isAcross);
  if (axis.type === "longitude" || axis.type === "latitude") {
    const step = DEGREE_STEPS.find((candidate) => (high - low) / candidate <= count) ?? 180;
    return labelled(multiples(span, step), axis.type === "longitude" ? formatLongitude : formatLatitude);
  }
  if (axis.type === "log" && high / low >= 5) return labelled(logTicks(span, count), formatValue);
  const values = ticks(low, high, count).filter((value) => axis.type !== "integer" || Number.isInteger(value));
  return numberTicks(values);
}

export function numberTicks(values: readonly number[]): Tick[] {
  return formatTicks(values).map((label, i) => ({ value: values[i], label }));
}

export function multiples([low, high]: Interval, step: number): number[] {
  return range(Math.ceil(low / step - 1e-6), Math.floor(high / step + 1e-6) + 1).map((i) => i * step);
}

function logTicks([low, high]: Interval, count: number): number[] {
  const decades = Math.log10(high / low);
  const mantissas = decades * 3 <= count + 2 || decades < 2 ? [1, 2, 5] : [1];
  const powers = multiples([Math.floor(Math.log10(low)), Math.log10(high)], Math.ceil(decades / (count + 1)));
  const values = powers.flatMap((power) => mantissas.map((mantissa) => Number(`${mantissa}e${power}`)));
  return values.filter((value) => value >= low * (1 - 1e-9) && value <= high * (1 + 1e-9));
}
