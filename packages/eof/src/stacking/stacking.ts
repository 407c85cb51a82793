import { allocate, findByName, ClimodesError, listNames, sizeOf, type Field, type Variable } from "@climodes/core";
import type { InputMatrix } from "@climodes/linalg";
import { namesIn, numberedDimension, prepend, type Dimension } from "../data/grid";

/** One variable's columns: all its cells at the first lag, then all at the next. */
export interface Part {
  readonly grid: Variable;
  /** The cells of the grid that take part. */
  readonly cells: Int32Array;
  /** Rising from 0. */
  readonly lags: readonly number[];
  readonly firstColumn: number;
  readonly fillValue?: number;
  /** New data may lack some of these cells at all its times. */
  readonly takesGaps: boolean;
  /** New data may not lack a single value. */
  readonly refusesGaps: boolean;
}

/** The reversible step from Fields to the matrix A = (X − offset) ∘ weight ÷ scale. Arrays run along its columns. */
export interface Stacking {
  readonly parts: readonly Part[];
  readonly center: boolean;
  readonly ddof: number;
  readonly mean: Float64Array;
  readonly deviation: Float64Array;
  readonly scale: Float64Array;
  readonly weight: Float64Array;
}

export function offsetOf({ center, mean }: Stacking): Float64Array {
  return center ? mean : new Float64Array(mean.length);
}

export function factorOf({ weight, scale }: Stacking): Float64Array {
  return weight.map((value, column) => value / scale[column]);
}

/** The variable of that name, which may be left out where there is only one. */
export function partOf({ parts }: Stacking, variable?: string): Part {
  const named = parts.map((part) => ({ name: part.grid.name, part }));
  if (variable !== undefined) return findByName(named, variable, "The model").part;
  if (parts.length === 1) return parts[0];
  const message = `The model has ${parts.length} variables (${listNames(named.map(({ name }) => name))}). Choose one with the option "variable".`;
  throw new ClimodesError("VARIABLE_AMBIGUOUS", message);
}

/** A variable's columns back on its grid, one map for each row, with NaN in the cells that were left out. */
export function unstack(part: Part, { rows, cols, data }: InputMatrix, along?: Dimension): Field {
  const { grid, cells, lags, firstColumn } = part;
  const size = sizeOf(grid.shape);
  const maps = allocate(Float64Array, rows * lags.length * size);
  if (cells.length < size) maps.fill(NaN);
  for (let map = 0; map < rows * lags.length; map++) {
    const from = Math.floor(map / lags.length) * cols + firstColumn + (map % lags.length) * cells.length;
    for (let i = 0; i < cells.length; i++) maps[map * size + cells[i]] = data[from + i];
  }
  const lagged = lags.length > 1 ? [numberedDimension("lag", lags, namesIn(grid))] : [];
  return { ...prepend([...(along ? [along] : []), ...lagged], grid), data: maps };
}

export function asRow(data: Float64Array): InputMatrix {
  return { rows: 1, cols: data.length, data };
}
