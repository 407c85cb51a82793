import type { Coordinate, Variable } from "@climodes/core";

/** One dimension of a result, such as its times or its modes, with the coordinates along it. */
export interface Dimension {
  readonly name: string;
  readonly length: number;
  readonly coords: Readonly<Record<string, Coordinate>>;
}

/** A variable without its first dimension, along which its samples lie. */
export function gridOf({ name, dims, shape, coords, attrs }: Variable): Variable {
  const fixed = Object.entries(coords).filter(([, coordinate]) => !coordinate.dims.includes(dims[0]));
  return { name, dims: dims.slice(1), shape: shape.slice(1), coords: Object.fromEntries(fixed), attrs };
}

/** A variable's first dimension, or the given positions along it. */
export function firstDimension({ dims, shape, coords }: Variable, positions?: Int32Array): Dimension {
  const along = Object.entries(coords).filter(([, { dims: own }]) => own.length === 1 && own[0] === dims[0]);
  if (!positions) return { name: dims[0], length: shape[0], coords: Object.fromEntries(along) };
  const pick = ({ values, labels, bounds, ...rest }: Coordinate): Coordinate => ({
    ...rest,
    values: Float64Array.from(positions, (position) => values[position]),
    ...(labels && { labels: Array.from(positions, (position) => labels[position]) }),
    ...(bounds && { bounds: Float64Array.from([...positions].flatMap((at) => [bounds[2 * at], bounds[2 * at + 1]])) }),
  });
  const picked = along.map(([name, coordinate]) => [name, pick(coordinate)]);
  return { name: dims[0], length: positions.length, coords: Object.fromEntries(picked) };
}

/** A dimension that is numbered by `values`. Its name gives way to those that `beside` already uses. */
export function numberedDimension(
  wanted: string,
  values: readonly number[],
  beside: readonly string[] = [],
): Dimension {
  let name = wanted;
  while (beside.includes(name)) name = `eof_${name}`;
  const coordinate = { dims: [name], values: Float64Array.from(values), attrs: {} };
  return { name, length: values.length, coords: { [name]: coordinate } };
}

export function namesIn({ dims, coords }: Variable): string[] {
  return [...dims, ...Object.keys(coords)];
}

/** The variable with these dimensions before its own. */
export function prepend(dimensions: readonly Dimension[], grid: Variable): Variable {
  return {
    ...grid,
    dims: [...dimensions.map(({ name }) => name), ...grid.dims],
    shape: [...dimensions.map(({ length }) => length), ...grid.shape],
    coords: Object.assign({}, grid.coords, ...dimensions.map(({ coords }) => coords)),
  };
}

export function scalarVariable(name: string): Variable {
  return { name, dims: [], shape: [], coords: {}, attrs: {} };
}

/** 0, 1, 2 and so on, or from `first`. */
export function sequence(length: number, first: number = 0): Int32Array {
  const values = new Int32Array(length);
  for (let i = 0; i < length; i++) values[i] = first + i;
  return values;
}
