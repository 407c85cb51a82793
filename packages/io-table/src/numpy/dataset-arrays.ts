import {
  ClimodesError,
  formatTime,
  type Attributes,
  type Calendar,
  type Coordinate,
  type Dataset,
} from "@climodes/core";
import type { NumpyArray } from "./array";

/** The member that holds, as JSON, what NumPy has no place for. */
export const DESCRIPTION = "climodes_description";

export interface Description {
  readonly attrs: Attributes;
  readonly variables: Readonly<
    Record<string, { dims: readonly string[]; attrs: Attributes; coords: readonly string[] }>
  >;
  readonly coords: Readonly<Record<string, Pick<Coordinate, "dims" | "attrs" | "calendar" | "labels">>>;
}

/** The calendars whose days datetime64 can count. Dates on the others are written as text. */
const REAL_CALENDARS: readonly Calendar[] = ["standard", "proleptic_gregorian", "julian"];

/** One array for each Field and each coordinate, and a description that ties them together again. */
export function datasetArrays(dataset: Dataset): Record<string, NumpyArray> {
  const arrays = new Map<string, NumpyArray>();
  const coords = new Map<string, Description["coords"][string]>();
  for (const field of dataset.fields) {
    for (const [name, coordinate] of Object.entries(field.coords)) {
      const { dims, attrs, calendar, labels } = coordinate;
      coords.set(name, { dims, attrs, calendar, labels });
      arrays.set(
        name,
        coordinateArray(
          coordinate,
          dims.map((dim) => field.shape[field.dims.indexOf(dim)]),
        ),
      );
    }
  }
  for (const { name, shape, data } of dataset.fields) {
    if (arrays.has(name)) throw new ClimodesError("INVALID_DATA", `Two arrays would be called ${name}. Rename one.`);
    arrays.set(name, { shape, values: data });
  }
  const description: Description = {
    attrs: dataset.attrs,
    variables: Object.fromEntries(
      dataset.fields.map(({ name, dims, attrs, coords }) => [name, { dims, attrs, coords: Object.keys(coords) }]),
    ),
    coords: Object.fromEntries(coords),
  };
  return Object.fromEntries(arrays.set(DESCRIPTION, { shape: [], values: [JSON.stringify(description)] }));
}

function coordinateArray({ values, calendar }: Coordinate, shape: readonly number[]): NumpyArray {
  if (!calendar) return { shape, values };
  if (!REAL_CALENDARS.includes(calendar))
    return { shape, values: Array.from(values, (time) => formatTime(time, calendar)) };
  return { shape, values, dtype: values.some((time) => Math.abs(time % 1) > 0) ? "datetime64[ms]" : "datetime64[s]" };
}
