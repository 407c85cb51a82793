import { allocateLike, type FloatArray } from "./allocate";
import { findTimeDimension, requireAxis } from "./axes";
import { ClimodesError } from "./error";
import { sizeOf, type Coordinate, type Field, type Variable } from "./field";

/** The positions to keep along some dimensions, by the dimension's name, in the order wanted. */
export type Picks = ReadonlyMap<string, ArrayLike<number>>;

/** Keeps the given positions along the given dimensions. */
export function take(field: Field, picks: Picks): Field {
  return { ...takeCoordinates(field, picks), data: takeValues(field.data, field.dims, field.shape, picks) };
}

/** What `take` would make of a variable's shape and coordinates. */
export function takeCoordinates(variable: Variable, picks: Picks): Variable {
  const { name, dims, shape, attrs } = variable;
  const lengthOf = (dim: string): number => shape[dims.indexOf(dim)];
  const coords = mapCoordinates(variable, (coordinate) => {
    const along = coordinate.dims.length === 1 ? picks.get(coordinate.dims[0]) : undefined;
    const { labels, bounds } = coordinate;
    return {
      ...coordinate,
      values: takeValues(coordinate.values, coordinate.dims, coordinate.dims.map(lengthOf), picks),
      ...(along && labels && { labels: Array.from(along, (position) => labels[position]) }),
      ...(along && bounds && { bounds: takeValues(bounds, [coordinate.dims[0], ""], [bounds.length / 2, 2], picks) }),
    };
  });
  return { name, dims, shape: dims.map((dim, axis) => picks.get(dim)?.length ?? shape[axis]), coords, attrs };
}

/** Puts the dimensions in the given order. */
export function transposeField(field: Field, dims: readonly string[]): Field {
  if (dims.length !== field.dims.length || !field.dims.every((dim) => dims.includes(dim))) {
    const message = `${field.name} has the dimensions ${field.dims.join(", ")}, which cannot become ${dims.join(", ")}.`;
    throw new ClimodesError("SHAPE_MISMATCH", message);
  }
  const lengthOf = (dim: string): number => field.shape[field.dims.indexOf(dim)];
  const reorder = <Values extends FloatArray>(
    values: Values,
    from: readonly string[],
    to: readonly string[],
  ): Values => {
    const longOnes = (names: readonly string[]): string => JSON.stringify(names.filter((dim) => lengthOf(dim) !== 1));
    if (longOnes(from) === longOnes(to)) return values;
    const strides = stridesOf(from.map(lengthOf));
    const offsets = to.map((dim) => Array.from({ length: lengthOf(dim) }, (_, i) => i * strides[from.indexOf(dim)]));
    return gather(values, offsets);
  };
  const coords = mapCoordinates(field, (coordinate) => {
    const own = dims.filter((dim) => coordinate.dims.includes(dim));
    return { ...coordinate, dims: own, values: reorder(coordinate.values, coordinate.dims, own) };
  });
  return { ...field, dims, shape: dims.map(lengthOf), coords, data: reorder(field.data, field.dims, dims) };
}

/** Drops the dimensions of length one, but for those in `keep`. Their coordinates stay, as scalars. */
export function squeeze<Item extends Variable>(variable: Item, keep: readonly string[] = []): Item {
  const dims = variable.dims.filter((dim, axis) => variable.shape[axis] !== 1 || keep.includes(dim));
  const shape = dims.map((dim) => variable.shape[variable.dims.indexOf(dim)]);
  const coords = mapCoordinates(variable, (coordinate) => ({
    ...coordinate,
    dims: coordinate.dims.filter((dim) => dims.includes(dim)),
  }));
  return { ...variable, dims, shape, coords };
}

/** The same field with its time dimension first, so that each time's values are one row. */
export function timeFirst(field: Field): Field {
  const time = findTimeDimension(field);
  if (time === undefined) {
    const message = `${field.name} has no time dimension among ${field.dims.join(", ")}. Use a variable that has one.`;
    throw new ClimodesError("AXIS_NOT_FOUND", message);
  }
  return transposeField(field, [time, ...field.dims.filter((dim) => dim !== time)]);
}

/** The same field as time × latitude × longitude, which must be its only dimensions longer than one. */
export function timeLatLon(field: Field): Field {
  const [lat, lon] = [requireAxis(field, "lat"), requireAxis(field, "lon")];
  if (lat.dims.length !== 1 || lon.dims.length !== 1 || lat.dims[0] === lon.dims[0]) {
    const message = `${field.name} is not on a latitude-longitude grid. Regrid it first.`;
    throw new ClimodesError("GRID_MISMATCH", message);
  }
  const dims = [findTimeDimension(field) ?? timeFirst(field).dims[0], lat.dims[0], lon.dims[0]];
  const squeezed = squeeze(field, dims);
  const extra = squeezed.dims.find((dim) => !dims.includes(dim));
  if (extra !== undefined) {
    const message = `${field.name} also varies along ${extra}. Select one position there, as --level does for levels.`;
    throw new ClimodesError("SHAPE_MISMATCH", message);
  }
  return transposeField(squeezed, dims);
}

export function stridesOf(shape: readonly number[]): number[] {
  return shape.map((_, axis) => sizeOf(shape.slice(axis + 1)));
}

function mapCoordinates(variable: Variable, change: (coordinate: Coordinate) => Coordinate): Variable["coords"] {
  return Object.fromEntries(Object.entries(variable.coords).map(([name, coordinate]) => [name, change(coordinate)]));
}

export function takeValues<Values extends FloatArray>(
  values: Values,
  dims: readonly string[],
  shape: readonly number[],
  picks: Picks,
): Values {
  const lastPicked = dims.findLastIndex((dim) => picks.has(dim));
  if (lastPicked < 0) return values;
  const strides = stridesOf(shape);
  const offsets = dims.slice(0, lastPicked + 1).map((dim, axis) => {
    const positions = picks.get(dim) ?? Array.from({ length: shape[axis] }, (_, i) => i);
    return Array.from(positions, (position) => position * strides[axis]);
  });
  return gather(values, offsets, strides[lastPicked]);
}

/** Copies `run` values from every sum of one offset per axis. */
function gather<Values extends FloatArray>(values: Values, offsets: readonly number[][], run: number = 1): Values {
  const result = allocateLike(values, sizeOf(offsets.map((along) => along.length)) * run);
  let next = 0;
  const walk = (axis: number, base: number): void => {
    const along = offsets[axis];
    if (axis < offsets.length - 1) {
      for (const offset of along) walk(axis + 1, base + offset);
    } else if (run === 1) {
      let at = next;
      for (let i = 0; i < along.length; i++) result[at++] = values[base + along[i]];
      next = at;
    } else {
      for (const offset of along) {
        result.set(values.subarray(base + offset, base + offset + run), next);
        next += run;
      }
    }
  };
  walk(0, 0);
  return result as Values;
}
