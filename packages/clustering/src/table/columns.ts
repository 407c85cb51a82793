import {
  ClimodesError,
  findByName,
  findTimeDimension,
  listNames,
  numericColumn,
  textAttribute,
  timeFirst,
} from "@climodes/core";
import type { Column, Dataset, Field, FloatArray, Table } from "@climodes/core";
import { toMatrix, type InputMatrix, type Matrix } from "@climodes/linalg";

/**
 * Rows to cluster: a Table, named columns, a Dataset of series, a list of rows, a matrix, a Field whose
 * times are the rows, or one column alone. Columns without names are called x1, x2, … Missing is NaN or null.
 */
export type ClusterData =
  | Table
  | Dataset
  | Field
  | InputMatrix
  | Readonly<Record<string, ArrayLike<number>>>
  | readonly ArrayLike<number>[]
  | ArrayLike<number>;

/** A view of one variable: row i is `values[i * stride]`. */
export interface NumericColumn {
  readonly name: string;
  readonly units?: string;
  readonly values: FloatArray;
  readonly stride: number;
}

export interface Columns {
  readonly rows: number;
  readonly columns: readonly NumericColumn[];
  /** The same values, where they came as a whole matrix of doubles. It is the caller's, and must not be changed. */
  readonly matrix?: Matrix;
}

/** The named columns, or all of them. `byPosition` gives these names to columns that have none. */
export function readColumns(data: ClusterData, names?: readonly string[], byPosition = false): Columns {
  const unnamed = asMatrix(data);
  const read = unnamed ? matrixColumns(unnamed, names, byPosition) : tableColumns(asTable(data), names);
  if (read.rows > 0 && read.columns.length > 0) return read;
  throw new ClimodesError("NO_VALID_DATA", "The data has no rows or no columns. Give at least one of each.");
}

function asMatrix(data: ClusterData): InputMatrix | undefined {
  if (typeof data !== "object" || data === null) {
    throw new ClimodesError("INVALID_DATA", `The data is ${data}. Give a table, named columns or a list of rows.`);
  }
  if (Array.isArray(data) && typeof data[0] === "object" && data[0] !== null) {
    return toMatrix(data.map((row, i) => (ArrayBuffer.isView(row) ? (row as FloatArray) : numbersOf(`Row ${i}`, row))));
  }
  if (Array.isArray(data) || ArrayBuffer.isView(data)) {
    const values = numbersOf("The data", data as ArrayLike<number>);
    return { rows: values.length, cols: 1, data: values };
  }
  const { dims, cols } = data as Partial<Field & InputMatrix>;
  if (typeof cols === "number") return checkedMatrix(data as InputMatrix);
  if (typeof dims?.[0] !== "string" || dims.length === 1) return undefined;
  const field = findTimeDimension(data as Field) ? timeFirst(data as Field) : (data as Field);
  return { rows: field.shape[0], cols: field.data.length / field.shape[0], data: field.data };
}

function checkedMatrix({ rows, cols, data }: InputMatrix): InputMatrix {
  if (data?.length === rows * cols)
    return { rows, cols, data: ArrayBuffer.isView(data) ? data : numbersOf("The matrix", data) };
  const message = `A matrix of ${rows} × ${cols} needs ${rows * cols} values, but has ${data?.length}. Correct its size.`;
  throw new ClimodesError("SHAPE_MISMATCH", message);
}

function matrixColumns({ rows, cols, data }: InputMatrix, names?: readonly string[], byPosition?: boolean): Columns {
  const all = Array.from({ length: cols }, (_, j) => ({ name: `x${j + 1}`, values: data.subarray(j), stride: cols }));
  if (names && byPosition && names.length === cols) {
    return { rows, columns: all.map((column, j) => ({ ...column, name: names[j] })) };
  }
  if (names && byPosition) {
    const message = `The rows have ${cols} values, but the model has ${names.length} variables (${listNames(names)}). Give one value for each, in that order.`;
    throw new ClimodesError("SHAPE_MISMATCH", message);
  }
  if (names) return { rows, columns: names.map((name) => findByName(all, name, "The data")) };
  return { rows, columns: all, ...(data instanceof Float64Array && { matrix: { rows, cols, data } }) };
}

function asTable(data: ClusterData): Table {
  const { columns, fields, dims } = data as Partial<Table & Dataset & Field>;
  if (typeof columns?.[0] === "object") return data as Table;
  if (typeof fields?.[0] === "object") return { columns: fields.map(seriesColumn) };
  if (typeof dims?.[0] === "string") return { columns: [seriesColumn(data as Field)] };
  const named = Object.entries(data as Record<string, ArrayLike<number>>);
  return { columns: named.map(([name, values]) => ({ name, values: values as Float64Array })) };
}

function seriesColumn({ name, shape, dims, data, attrs }: Field): Column {
  if (shape.filter((length) => length > 1).length <= 1) return { name, values: numbersOf(name, data), attrs };
  const message = `${name} varies along ${dims.join(", ")}, but a column is one series. Select one point, or use weather types for maps.`;
  throw new ClimodesError("SHAPE_MISMATCH", message);
}

function tableColumns(table: Table, names?: readonly string[]): Columns {
  const chosen = names
    ? [...new Set(names.map((name) => findByName(table.columns, name, "The table")))]
    : table.columns;
  const columns = chosen.map(({ name, values, attrs = {} }) => ({
    name,
    units: textAttribute(attrs, "units"),
    values: typeof values?.[0] === "string" ? numericColumn(table, name) : numbersOf(`The column ${name}`, values),
    stride: 1,
  }));
  const rows = columns[0]?.values.length ?? 0;
  const odd = columns.find(({ values }) => values.length !== rows);
  if (!odd) return { rows, columns };
  const message = `${odd.name} has ${odd.values.length} values, but ${columns[0].name} has ${rows}. Use columns of one length.`;
  throw new ClimodesError("SHAPE_MISMATCH", message);
}

function numbersOf(owner: string, values: ArrayLike<unknown>): Float64Array {
  if (values instanceof Float64Array) return values;
  if (ArrayBuffer.isView(values)) return new Float64Array(values as ArrayLike<number>);
  if (typeof values?.length !== "number") {
    throw new ClimodesError("INVALID_DATA", `${owner} is not a list of numbers. Give each row or column as an array.`);
  }
  const numbers = new Float64Array(values.length);
  for (let i = 0; i < numbers.length; i++) {
    const value = values[i] ?? NaN;
    if (typeof value !== "number") {
      throw new ClimodesError("INVALID_DATA", `${owner} holds text, such as "${value}". Give numbers alone.`);
    }
    numbers[i] = value;
  }
  return numbers;
}
