import type { FloatArray } from "@climodes/core";
import type { Thinned } from "@climodes/filters";
import { cellCount, type Maps } from "./olr/maps";

/**
 * Daily maps that hold no short periods, and so are kept as one sample every `factor` days. Each day's map is a
 * weighted sum of `taps` samples in a row. Never writing out the days saves most of the filter's time and memory.
 */
export interface Samples extends Omit<Thinned, "rows" | "samples"> {
  readonly samples: FloatArray;
}

export interface BandPassed extends Omit<Maps, "data"> {
  readonly record: Samples;
}

export function withSamples({ name, attrs, time, lat, lon }: Maps, record: Samples): BandPassed {
  return { name, attrs, time, lat, lon, record };
}

/** Any daily maps in that form: each day is its own sample. */
export function everyDaySampled(maps: Maps): BandPassed {
  return withSamples(maps, {
    cols: cellCount(maps),
    factor: 1,
    taps: 1,
    weights: Float64Array.of(1),
    samples: maps.data,
  });
}

/** The first sample that a day draws on, and the weights of that one and the next. */
export function tapsOf({ factor, taps, weights }: Samples, day: number): { first: number; weights: Float64Array } {
  const phase = day % factor;
  return { first: (day - phase) / factor, weights: weights.subarray(phase * taps, (phase + 1) * taps) };
}
