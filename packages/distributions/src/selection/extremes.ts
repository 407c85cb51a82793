import type { TimeAxis } from "@climodes/core";
import type { TidyRecord } from "./record";

/** Maxima, minima or peaks picked from a series, in order of time and in the data's own units and sign. */
export interface Extremes {
  readonly values: Float64Array;
  /** Where each stood in the series, from 0. */
  readonly rows: Int32Array;
  readonly time?: TimeAxis;
  readonly minima: boolean;
  /** Set on peaks alone. */
  readonly threshold?: number;
  /** How many years they stand for, without gaps and dropped blocks; NaN where that is unknown. */
  readonly years: number;
  /** The blocks that had too little data, with the fraction that they had. */
  readonly dropped: readonly { readonly block: string; readonly coverage: number }[];
  readonly warnings: readonly string[];
}

/** The values at these places of a record. */
export function pickFrom(
  { values, rows, minima, coverage }: TidyRecord,
  places: readonly number[],
): Pick<Extremes, "values" | "rows" | "time" | "minima"> {
  const { calendar } = coverage.timeline;
  return {
    values: Float64Array.from(places.map((place) => (minima ? -values[place] : values[place]))),
    rows: Int32Array.from(places.map((place) => rows[place])),
    time: calendar && { calendar, values: Float64Array.from(places.map((place) => coverage.positions[place])) },
    minima,
  };
}
