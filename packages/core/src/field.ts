import type { FloatArray } from "./allocate";
import { ClimodesError } from "./error";
import type { Calendar } from "./time/calendar";
import type { TimeAxis } from "./time/date";

export type AttributeValue = string | number | readonly number[] | readonly string[];
export type Attributes = Readonly<Record<string, AttributeValue>>;

/** Positions along one dimension, along several (a curvilinear latitude), or along none (a scalar). */
export interface Coordinate {
  readonly dims: readonly string[];
  readonly values: Float64Array;
  readonly attrs: Attributes;
  /** Set on dates alone, whose values are then seconds since 1970-01-01 on this calendar. */
  readonly calendar?: Calendar;
  /** A name for each position, such as a station's or an index's. */
  readonly labels?: readonly string[];
  /** The two edges of each cell of a one-dimensional coordinate, pair after pair. */
  readonly bounds?: Float64Array;
}

/** All that is known of a variable before its values are read. */
export interface Variable {
  readonly name: string;
  readonly dims: readonly string[];
  readonly shape: readonly number[];
  readonly coords: Readonly<Record<string, Coordinate>>;
  readonly attrs: Attributes;
  /** In a file that stores it in compressed pieces, their shape. Reading whole pieces is quickest. */
  readonly chunks?: readonly number[];
}

/** A labelled array. The last dimension runs fastest, and a missing value is NaN. */
export interface Field extends Variable {
  readonly data: FloatArray;
}

export interface FieldParts {
  readonly name?: string;
  readonly dims: readonly string[];
  /** May be left out where every dimension has a coordinate of its own name. */
  readonly shape?: readonly number[];
  readonly data: FloatArray | readonly number[];
  /** Plain numbers are the positions along the dimension of that name; so is a time axis. */
  readonly coords?: Readonly<Record<string, Coordinate | TimeAxis | FloatArray | readonly number[]>>;
  readonly attrs?: Attributes;
}

/** Builds a Field and checks that its parts fit. Typed arrays are used as they are, not copied. */
export function createField({ name = "data", dims, attrs = {}, ...parts }: FieldParts): Field {
  const coords = Object.fromEntries(
    Object.entries(parts.coords ?? {}).map(([key, value]) => [key, toCoordinate(key, value)]),
  );
  const shape = parts.shape ?? dims.map((dim) => coords[dim]?.values.length);
  const data = ArrayBuffer.isView(parts.data) ? parts.data : Float64Array.from(parts.data);
  const refuse = (cause: string): ClimodesError => new ClimodesError("SHAPE_MISMATCH", `${name} ${cause}.`);

  if (shape.length !== dims.length || !shape.every((length) => Number.isInteger(length) && length >= 0)) {
    throw refuse(
      `needs a length for each of its dimensions (${dims.join(", ")}). Give shape, or a coordinate for each`,
    );
  }
  if (new Set(dims).size !== dims.length) throw refuse(`names a dimension twice (${dims.join(", ")}). Rename one`);
  if (sizeOf(shape) !== data.length) {
    throw refuse(`has ${data.length} values, but its shape ${shape.join(" × ")} needs ${sizeOf(shape)}`);
  }
  for (const [key, coordinate] of Object.entries(coords)) {
    if (sizeOf(coordinate.dims.map((dim) => shape[dims.indexOf(dim)])) !== coordinate.values.length) {
      throw refuse(
        `has the shape ${shape.join(" × ")}, which the ${coordinate.values.length} values of ${key} do not fit`,
      );
    }
  }
  return { name, dims, shape, data, coords, attrs };
}

/** The number of values in an array of this shape. */
export function sizeOf(shape: readonly number[]): number {
  return shape.reduce((size, length) => size * length, 1);
}

/** An attribute, if it is text. */
export function textAttribute(attrs: Attributes, name: string): string | undefined {
  const value = attrs[name];
  return typeof value === "string" ? value : undefined;
}

function toCoordinate(dim: string, given: Coordinate | TimeAxis | FloatArray | readonly number[]): Coordinate {
  if ("dims" in given) return given;
  if ("calendar" in given) return { dims: [dim], values: given.values, calendar: given.calendar, attrs: {} };
  return { dims: [dim], values: Float64Array.from(given), attrs: {} };
}
