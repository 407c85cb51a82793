import { ClimodesError } from "@climodes/core";
import { sum } from "../kernels/columns";
import type { Moments } from "../kernels/moments";
import type { StackOptions } from "./options";
import type { Part, Stacking } from "./stacking";

/** What was taken from a variable beforehand, and still sets the size of its rounding errors. */
export interface Removed {
  readonly precision: number;
  /** One for each cell of the grid. */
  readonly magnitude: Float64Array;
}

/** The mean and deviation of each column as it will be once its gaps are filled. */
export function describeColumns(
  stacking: Stacking,
  part: Part,
  byLag: Moments[],
  anyValue: Float64Array,
  count: number,
): void {
  const { cells, fillValue } = part;
  byLag.forEach(({ origin, missing, sum: sums, squares }, lag) => {
    for (let i = 0, column = part.firstColumn + lag * cells.length; i < cells.length; i++, column++) {
      const cell = cells[i];
      const from = missing[cell] < count ? origin[cell] : anyValue[cell];
      const filler = fillValue === undefined ? sums[cell] / Math.max(1, count - missing[cell]) : fillValue - from;
      const shift = (sums[cell] + missing[cell] * filler) / count;
      const scatter = squares[cell] + missing[cell] * filler ** 2 - count * shift ** 2;
      stacking.mean[column] = from + shift;
      stacking.deviation[column] = Math.sqrt(Math.max(0, scatter) / (count - stacking.ddof));
    }
  });
}

export function scaleAndWeigh(stacking: Stacking, part: Part, weights: Float64Array, options: StackOptions): void {
  const { cells, lags, firstColumn, grid } = part;
  const bad = cells.find((cell) => !(weights[cell] >= 0 && weights[cell] < Infinity));
  if (bad !== undefined) {
    const message = `A cell of ${grid.name} that has values has the weight ${weights[bad]}. Give weights that are finite and not negative.`;
    throw new ClimodesError("INVALID_OPTION", message);
  }
  const own = stacking.deviation.subarray(firstColumn, firstColumn + cells.length * lags.length);
  const overall = options.scaleVariables ? Math.sqrt(sum(own.map((value) => value ** 2)) / own.length) : 1;
  for (let i = 0; i < own.length; i++) {
    // A cell that never varies has nothing to be divided by, and adds nothing.
    stacking.scale[firstColumn + i] = (options.standardize ? own[i] : overall) || 1;
    stacking.weight[firstColumn + i] = weights[cells[i % cells.length]];
  }
}

/** The rounding error of each column's values. What is left of a constant cell less its climatology is only that. */
export function noteRounding(
  { mean, deviation, center }: Stacking,
  { firstColumn, cells, lags }: Part,
  { precision, magnitude }: Pick<Removed, "precision"> & Partial<Removed>,
  rounding: Float64Array,
): void {
  for (let i = 0, column = firstColumn; i < cells.length * lags.length; i++, column++) {
    const taken = magnitude?.[cells[i % cells.length]] ?? 0;
    if (deviation[column] < 1e-11 * taken) deviation[column] = 0;
    if (deviation[column] > 0 || !center)
      rounding[column] = precision * (taken + Math.abs(mean[column]) + deviation[column]);
  }
}
