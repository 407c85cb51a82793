import { findByName, type Dataset } from "./dataset";
import { ClimodesError } from "./error";
import { createField, type Attributes } from "./field";
import type { TimeAxis } from "./time/date";

/** Numbers, with NaN for a missing one, or text. */
export interface Column {
  readonly name: string;
  readonly values: Float64Array | readonly string[];
  readonly attrs?: Attributes;
}

/** Columns of one length, and the rows' dates where they have any. */
export interface Table {
  readonly columns: readonly Column[];
  readonly time?: TimeAxis;
  readonly attrs?: Attributes;
}

/** A Table from named columns of one length, each of numbers or of text. */
export function createTable(
  columns: Readonly<Record<string, ArrayLike<number> | readonly string[]>>,
  time?: TimeAxis,
): Table {
  const table: Table = {
    columns: Object.entries(columns).map(([name, values]) => ({
      name,
      values: isText(values) ? values : Float64Array.from(values),
    })),
    ...(time && { time }),
  };
  const rows = rowCount(table);
  const odd = table.columns.find((column) => column.values.length !== rows);
  if (odd) {
    const message = `The column ${odd.name} has ${odd.values.length} values, but the table has ${rows} rows.`;
    throw new ClimodesError("SHAPE_MISMATCH", message);
  }
  return table;
}

/** 0 for a table with neither columns nor dates. */
export function rowCount(table: Table): number {
  return (table.time ?? table.columns[0])?.values.length ?? 0;
}

/** A column's numbers. A column of text is an error. */
export function numericColumn(table: Table, name: string): Float64Array {
  const { values } = findByName(table.columns, name, "The table");
  if (values instanceof Float64Array) return values;
  const example = values.find((text) => text !== "" && Number.isNaN(Number(text))) ?? values[0];
  const message = `The column ${name} holds text, such as "${example}". Choose columns of numbers.`;
  throw new ClimodesError("INVALID_DATA", message);
}

/** One Field for each column of numbers, along `time` where the table is dated and `row` where it is not. */
export function tableToDataset(table: Table): Dataset {
  const { time } = table;
  const layout = time ? { dims: ["time"], coords: { time } } : { dims: ["row"], shape: [rowCount(table)] };
  const fields = table.columns.flatMap(({ name, values, attrs }) =>
    values instanceof Float64Array ? [createField({ name, data: values, attrs, ...layout })] : [],
  );
  return { fields, attrs: table.attrs ?? {} };
}

function isText(values: ArrayLike<number> | readonly string[]): values is readonly string[] {
  return typeof values[0] === "string";
}
