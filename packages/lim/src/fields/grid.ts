import { allocate, ClimodesError, findAxis, findTimeDimension, sizeOf, squeeze, textAttribute } from "@climodes/core";
import type { Coordinate, Field, FloatArray, Variable } from "@climodes/core";
import { regionMask, type Region } from "@climodes/filters";

/** A variable without its time. The cells that a model uses are places in it. */
export interface Cells {
  readonly grid: Variable;
  readonly cells: Int32Array;
}

const KEPT_ATTRIBUTES = ["units", "long_name"];

/** The dimensions of latitude and longitude. Stations have one for both. */
export function horizontalDims(variable: Variable): string[] {
  return [...new Set((["lat", "lon"] as const).flatMap((kind) => findAxis(variable, kind)?.dims ?? []))];
}

export function isRectilinear(grid: Variable): boolean {
  const lengths = (["lat", "lon"] as const).map((kind) => findAxis(grid, kind)?.dims.length);
  return horizontalDims(grid).length === 2 && lengths.every((length) => length === 1);
}

/** What is left of a variable without time and other dimensions of length 1, with latitude and longitude last. */
export function gridOf(variable: Variable, without: string | undefined = findTimeDimension(variable)): Variable {
  const horizontal = horizontalDims(variable);
  const timeless = Object.entries(variable.coords).filter(
    ([, { dims, calendar }]) => !calendar && !dims.includes(without ?? ""),
  );
  const own = squeeze({ ...variable, coords: Object.fromEntries(timeless) }, horizontal);
  const dims = [...own.dims.filter((dim) => dim !== without && !horizontal.includes(dim)), ...horizontal];
  const attrs = Object.entries(variable.attrs).filter(([name]) => KEPT_ATTRIBUTES.includes(name));
  const shape = dims.map((dim) => own.shape[own.dims.indexOf(dim)]);
  return { name: variable.name, dims, shape, coords: own.coords, attrs: Object.fromEntries(attrs) };
}

export function isSameGrid(a: Variable, b: Variable): boolean {
  if (sizeOf(a.shape) === 1 && sizeOf(b.shape) === 1 && (a.dims.length === 0 || b.dims.length === 0)) return true;
  const sameLabels = a.dims.every((dim, i) => String(a.coords[dim]?.labels) === String(b.coords[b.dims[i]]?.labels));
  const samePlaces = (["lat", "lon", "level"] as const).every((kind) => {
    const [own, other] = [findAxis(a, kind), findAxis(b, kind)];
    if (!own || !other || (kind === "level" && own.dims.length === 0)) return true;
    const apart = (value: number, i: number): number => Math.abs(value - other.values[i]);
    const around = (distance: number): number => Math.min(distance % 360, 360 - (distance % 360));
    return !own.values.some((value, i) => (kind === "lon" ? around(apart(value, i)) : apart(value, i)) > 1e-4);
  });
  return String(a.shape) === String(b.shape) && sameLabels && samePlaces;
}

/** Values along some of a grid's dimensions, at each of the cells. */
export function atCells({ grid, cells }: Cells, dims: readonly string[], values: FloatArray): Float64Array {
  const axes = dims.map((dim) => grid.dims.indexOf(dim));
  const strides = axes.map((axis) => sizeOf(grid.shape.slice(axis + 1)));
  const placeOf = (cell: number): number =>
    axes.reduce((place, axis, k) => place * grid.shape[axis] + (Math.floor(cell / strides[k]) % grid.shape[axis]), 0);
  return Float64Array.from(cells, (cell) => values[placeOf(cell)]);
}

/** cos(latitude) on a grid, and 1 for stations and series; 0 outside the region. A series has no outside. */
export function areasOf(place: Cells, region?: Region): Float64Array {
  const { grid, cells } = place;
  const [lat, lon] = [findAxis(grid, "lat"), findAxis(grid, "lon")];
  const isList = lat?.dims.length === 1 && String(lat.dims) === String(lon?.dims);
  const cosine = (degrees: number): number => (Math.abs(degrees) > 89.99999 ? 0 : Math.cos((degrees * Math.PI) / 180));
  const isWeighted = lat && !isList && cells.length > 1;
  const areas = isWeighted ? atCells(place, lat.dims, lat.values).map(cosine) : new Float64Array(cells.length).fill(1);
  if (!region || horizontalDims(grid).length === 0) return areas;
  const inside = insideOf(place, region);
  return areas.map((area, i) => area * inside[i]);
}

/** 1 or 0 for each cell. */
export function insideOf(place: Cells, region: Region): Float64Array {
  const mask = regionMask(place.grid, region);
  const inside = atCells(place, mask.dims, mask.data);
  if (inside.some(Boolean)) return inside;
  const message = `No cell of ${place.grid.name} that has values lies within ${"name" in region ? region.name : "the box"}. Use a larger region, or leave that variable out.`;
  throw new ClimodesError("EMPTY_SELECTION", message);
}

/** A Field of missing maps along the given dimensions, and the way to fill each from values at the cells. */
export function blankMaps(
  { grid, cells }: Cells,
  along: Readonly<Record<string, Coordinate>>,
  description: Pick<Variable, "name" | "attrs"> & { readonly single?: boolean },
): { field: Field; put(map: number, values: ArrayLike<number>): void } {
  const size = sizeOf(grid.shape);
  const shape = [...Object.values(along).map(({ values }) => values.length), ...grid.shape];
  const { name, attrs, single } = description;
  const data = single && size > 1 ? allocate(Float32Array, sizeOf(shape)) : allocate(Float64Array, sizeOf(shape));
  data.fill(NaN);
  return {
    field: {
      name,
      dims: [...Object.keys(along), ...grid.dims],
      shape,
      coords: { ...grid.coords, ...along },
      attrs,
      data,
    },
    put(map, values) {
      for (let i = 0; i < cells.length; i++) data[map * size + cells[i]] = values[i];
    },
  };
}

/** Positions 1, 2, 3 and so on. */
export function numbered(dim: string, count: number): Record<string, Coordinate> {
  return { [dim]: { dims: [dim], values: Float64Array.from({ length: count }, (_, i) => i + 1), attrs: {} } };
}

/** The attributes of something that is derived from a variable, in its units or in none. */
export function derivedAttributes({ name, attrs }: Variable, what: string, hasUnits: boolean): Variable["attrs"] {
  const units = hasUnits ? textAttribute(attrs, "units") : undefined;
  return { long_name: `${name} ${what}`, ...(units && { units }) };
}
