import { ClimodesError } from "@climodes/core";
import { coverageOf, type Coverage } from "./coverage";
import type { Timeline } from "./timeline";

/** A series in order of time, without its missing values, and with minima turned into maxima. */
export interface TidyRecord {
  readonly values: Float64Array;
  /** Where each value stood in the input. */
  readonly rows: Int32Array;
  readonly minima: boolean;
  readonly coverage: Coverage;
}

const completeCoverage = /* @__PURE__ */ new WeakMap<Timeline, Coverage>();

export function tidyRecord(input: Float64Array, timeline: Timeline, minima: boolean): TidyRecord {
  const { places, positions } = timeline;
  const sign = minima ? -1 : 1;
  const values = new Float64Array(positions.length).fill(NaN);
  const rows = new Int32Array(positions.length);
  for (let row = 0; row < input.length; row++) {
    const place = places ? places[row] : row;
    const value = sign * input[row];
    if (place < 0 || Number.isNaN(value) || value <= values[place]) continue;
    values[place] = value;
    rows[place] = row;
  }
  if (values.length > 0 && !values.includes(NaN)) {
    // The cells of a grid mostly share this.
    const coverage = completeCoverage.get(timeline) ?? coverageOf(timeline, positions);
    completeCoverage.set(timeline, coverage);
    return { values, rows, minima, coverage };
  }
  const isPresent = (_: number, place: number): boolean => !Number.isNaN(values[place]);
  const present = values.filter(isPresent);
  if (present.length === 0) throw noValues(input.length);
  return {
    values: present,
    rows: rows.filter(isPresent),
    minima,
    coverage: coverageOf(timeline, positions.filter(isPresent)),
  };
}

export function noValues(length: number): ClimodesError {
  const cause = length === 0 ? "The series is empty" : `All ${length} values are missing`;
  return new ClimodesError("NO_VALID_DATA", `${cause}. Check the variable and the selection.`);
}
