import { findAxis, getField, squeeze, take, type Dataset, type Field } from "@climodes/core";
import type { GridOptions } from "@climodes/distributions";

/** The options that a stored grid always has. */
export type GridSettings = Required<
  Pick<GridOptions, "distribution" | "periods" | "interval" | "confidence" | "minima">
>;

/** The map of one period. */
export function layerOf(field: Field, index: number): Field {
  return squeeze(take(field, new Map([["period", [index]]])), field.dims.slice(1));
}

/** The field without its doubtful cells, whose wild values would swamp a range; unless no other cell has a value. */
export function trusted(field: Field, model: Dataset): Field {
  const status = getField(model, "status").data;
  return status.includes(0)
    ? { ...field, data: field.data.map((value, cell) => (status[cell] === 0 ? value : NaN)) }
    : field;
}

export function rangeOf({ data }: Field): { min: number; median: number; max: number } {
  const sorted = Float64Array.from(data)
    .filter((value) => !Number.isNaN(value))
    .sort();
  const last = sorted.length - 1;
  return { min: sorted[0] ?? NaN, median: (sorted[last >> 1] + sorted[(last + 1) >> 1]) / 2, max: sorted[last] ?? NaN };
}

/** Whether it varies along latitude and longitude, and nothing else. Stations and transects do not. */
export function isMap(field: Field): boolean {
  const { dims } = squeeze(field);
  const along = [findAxis(field, "lat"), findAxis(field, "lon")].flatMap((axis) => axis?.dims ?? []);
  return dims.length === 2 && dims.every((dim) => along.includes(dim));
}
