import {
  ClimodesError,
  findByName,
  findTimeAxis,
  findTimeDimension,
  listNames,
  numericColumn,
  planSelection,
  squeeze,
  transposeField,
} from "@climodes/core";
import type { Column, Field, Table, Variable } from "@climodes/core";
import type { InputSource } from "../../input/open";
import { selectionOf } from "../../input/options";
import { readFields, type Choice } from "../../input/read";

export interface Rows {
  readonly table: Table;
  /** Each row's number in the file, from 0. It differs from its place only where times were selected. */
  readonly numbers: Float64Array;
}

/** The chosen columns, or else all but `except`. A variable of rows × columns becomes NAME[0], NAME[1], … */
export async function readRows(source: InputSource, choice: Choice, except?: string): Promise<Rows> {
  const names = choice.var?.map((name) => variableOf(source, name)) ?? defaultColumns(source, except);
  const fields = await readFields(source, { ...choice, var: names });
  const variable = findByName(source.variables, fields[0].name, source.name);
  const along = rowDimension(variable);
  const picks = planSelection(variable, selectionOf(choice)).picks.get(along);
  const columns = fields.flatMap((field) => columnsOf(field, along));
  const time = findTimeAxis(fields[0]);
  return {
    table: { columns, ...(time && { time: { values: time.values, calendar: time.calendar } }) },
    numbers: new Float64Array(columns[0].values.length).map((_, i) => picks?.[i] ?? i),
  };
}

/** A column of text or numbers, for the rows that were read. */
export async function readClasses(source: InputSource, name: string, { numbers }: Rows): Promise<(string | number)[]> {
  const values = source.table
    ? findByName(source.table.columns, name, source.name).values
    : (await source.read(name)).data;
  return Array.from(numbers, (row) => values[row]);
}

function variableOf({ table, variables, name: file }: InputSource, name: string): string {
  if (table?.columns.some((column) => column.name === name)) numericColumn(table, name);
  const whole = name.replace(/\[\d+\]$/, "");
  return (
    variables.find((variable) => variable.name === whole && whole !== name)?.name ??
    findByName(variables, name, file).name
  );
}

function defaultColumns({ table, variables, name: file }: InputSource, except?: string): string[] {
  const isWanted = ({ name, attrs }: Pick<Column, "name" | "attrs">): boolean =>
    name.toLowerCase() !== except?.toLowerCase() && !attrs?.date_part;
  const usable = variables.filter((variable) => isWanted(variable) && variable.dims.length > 0);
  const timed = usable.filter(findTimeDimension);
  const names = (timed.length > 0 ? timed : usable).map(({ name }) => name);
  if (names.length === 0)
    throw new ClimodesError("VARIABLE_NOT_FOUND", `${file} has no column of numbers. Check that it is the right file.`);
  const text = table?.columns.find((column) => isWanted(column) && !(column.values instanceof Float64Array));
  if (!text) return names;
  const cause = `The column ${text.name} of ${file} holds text, which cannot be clustered`;
  throw new ClimodesError("INVALID_DATA", `${cause}. Choose columns of numbers with --var, from ${listNames(names)}.`);
}

function rowDimension(variable: Variable): string {
  return findTimeDimension(variable) ?? squeeze(variable).dims[0] ?? variable.dims[0];
}

function columnsOf(given: Field, along: string): Column[] {
  const field = squeeze(given, [along]);
  const { name, dims, attrs } = field;
  if (!dims.includes(along)) {
    throw new ClimodesError(
      "SHAPE_MISMATCH",
      `${name} does not run along ${along}, as the first variable does. Choose variables of one table with --var.`,
    );
  }
  if (dims.length === 1)
    return [{ name, attrs, values: field.data instanceof Float64Array ? field.data : new Float64Array(field.data) }];
  if (dims.length > 2) {
    const wayOut = "Select one point with --lat and --lon, or sort whole maps with climodes weather-types";
    throw new ClimodesError(
      "SHAPE_MISMATCH",
      `${name} varies along ${dims.join(", ")}, but cluster takes series. ${wayOut}.`,
    );
  }
  const { data, shape } = transposeField(field, [...dims.filter((dim) => dim !== along), along]);
  return Array.from({ length: shape[0] }, (_, j) => ({
    name: `${name}[${j}]`,
    attrs,
    values: new Float64Array(data.subarray(j * shape[1], (j + 1) * shape[1])),
  }));
}
