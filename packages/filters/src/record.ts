import { allocate, ClimodesError, createField, findTimeAxis, timeFirst, transposeField } from "@climodes/core";
import { checkChoice, type Coordinate, type Field, type FloatArray, type TimeAxis } from "@climodes/core";

/** A Field with time along any dimension, one series, or one row of values for each time. */
export type Series = Field | FloatArray | readonly number[] | readonly (readonly number[])[];

/** A result has the form of its input. */
export type Like<Data extends Series> = Data extends Field
  ? Field
  : Data extends FloatArray
    ? FloatArray
    : Data extends readonly number[]
      ? number[]
      : number[][];

export interface PrecisionOptions {
  /** Of the result; by default the input's. Sums are always double. */
  readonly precision?: "single" | "double";
}

export interface SeriesOptions extends PrecisionOptions {
  /** The dates of a plain array. A Field brings its own, which these would stand in for. */
  readonly time?: TimeAxis;
}

export interface DatedRows extends TimeAxis {
  readonly bounds?: Float64Array;
}

/** Any series as a matrix with one row for each time, and the way back. */
export interface TimeRecord<Data extends Series = Series> {
  /** The input with time first. */
  readonly field: Field;
  readonly rows: number;
  readonly cols: number;
  readonly data: FloatArray;
  readonly time?: TimeAxis;
  /** Zeros in the result's precision. */
  blank(rows?: number): FloatArray;
  /** Rows of values in the input's form, at other dates if given. */
  restore(values: FloatArray, time?: DatedRows): Like<Data>;
}

/** These describe the stored values, which no longer hold. */
const STALE = /^(valid_(range|min|max)|(actual|unpacked_valid)_range|scale_factor|add_offset)$/;

export function toRecord<Data extends Series>(input: Data, options: SeriesOptions): TimeRecord<Data> {
  const field = isField(input) ? timeFirst(input) : arrayField(input);
  const rows = field.shape[0];
  const cols = field.data.length / rows;
  if (field.data.length === 0) throw new ClimodesError("NO_VALID_DATA", `${field.name} is empty. Give some values.`);
  const time = options.time ?? findTimeAxis(field);
  if (time && (time.values.length !== rows || !time.values.every(Number.isFinite))) {
    const dated = time.values.filter(Number.isFinite).length;
    throw new ClimodesError("INVALID_TIME", `${field.name} has ${rows} times but ${dated} dates. Give one for each.`);
  }
  const restore = (data: FloatArray, dates?: DatedRows): unknown => {
    if (isField(input)) return transposeField(withRows(field, data, dates), input.dims);
    if (ArrayBuffer.isView(input)) return data;
    if (field.dims.length === 1) return Array.from(data);
    return Array.from({ length: data.length / cols }, (_, t) => Array.from(data.subarray(t * cols, (t + 1) * cols)));
  };
  return {
    field,
    rows,
    cols,
    data: field.data,
    time,
    blank: (count = rows) => allocateResult(field.data, count * cols, options),
    restore: restore as TimeRecord<Data>["restore"],
  };
}

export function isField(input: Series): input is Field {
  return "dims" in input;
}

export function precisionOf(values: FloatArray): "single" | "double" {
  return values instanceof Float32Array ? "single" : "double";
}

export function allocateResult(input: FloatArray, length: number, { precision }: PrecisionOptions): FloatArray {
  const isSingle = checkChoice("precision", precision ?? precisionOf(input), ["single", "double"]) === "single";
  return isSingle ? allocate(Float32Array, length) : allocate(Float64Array, length);
}

export function requireDates({ time, field }: TimeRecord, purpose: string): TimeAxis {
  if (time) return time;
  const message = `${field.name} has no dates, which ${purpose} needs. Use dated data, or give the option "time".`;
  throw new ClimodesError("AXIS_NOT_FOUND", message);
}

function arrayField(input: Exclude<Series, Field>): Field {
  const first = input[0];
  if (typeof first !== "object") {
    return createField({ name: "The series", dims: ["time"], shape: [input.length], data: input as number[] });
  }
  const data = allocate(Float64Array, input.length * first.length);
  (input as number[][]).forEach((row, t) => {
    if (row.length === first.length) return data.set(row, t * first.length);
    const message = `Row ${t + 1} has ${row.length} values, but the first has ${first.length}. Make all rows equally long.`;
    throw new ClimodesError("SHAPE_MISMATCH", message);
  });
  return createField({ name: "The table", dims: ["time", "column"], shape: [input.length, first.length], data });
}

function withRows(field: Field, data: FloatArray, dates?: DatedRows): Field {
  const attrs = Object.fromEntries(Object.entries(field.attrs).filter(([name]) => !STALE.test(name)));
  const shape = [(data.length * field.shape[0]) / field.data.length, ...field.shape.slice(1)];
  if (!dates && shape[0] === field.shape[0]) return { ...field, data, attrs };
  const [dim] = field.dims;
  const coords: Record<string, Coordinate> = coordinatesWithout(field, [dim]);
  if (dates) {
    const old = findTimeAxis(field);
    const { values, calendar, bounds } = dates;
    coords[old?.name ?? dim] = { dims: [dim], values, calendar, attrs: old?.attrs ?? {}, ...(bounds && { bounds }) };
  }
  return { ...field, shape, coords, data, attrs };
}

/** The coordinates that do not vary along any of these dimensions. */
export function coordinatesWithout({ coords }: Pick<Field, "coords">, dims: readonly string[]): Field["coords"] {
  return Object.fromEntries(Object.entries(coords).filter(([, own]) => !own.dims.some((dim) => dims.includes(dim))));
}
