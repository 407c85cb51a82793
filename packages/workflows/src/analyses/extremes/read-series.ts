import { ClimodesError, createTable, findByName, findTimeAxis, planSelection, squeeze } from "@climodes/core";
import type { Field, Table, TimeAxis } from "@climodes/core";
import type { InputSource } from "../../input/open";
import { selectionOf } from "../../input/options";
import { readField, type Choice } from "../../input/read";
import { quantityOf, type Quantity } from "./quantity";

export interface NamedSeries extends Quantity {
  readonly values: Float64Array;
  readonly time?: TimeAxis;
}

export function isGridded(field: Field): boolean {
  return squeeze(field).dims.length > 1;
}

export function seriesOf(field: Field): NamedSeries {
  if (isGridded(field)) {
    const cause = `${field.name} varies along ${squeeze(field).dims.join(", ")}, but this analysis takes one series`;
    throw new ClimodesError("SHAPE_MISMATCH", `${cause}. Select one point with --lat, --lon and --level.`);
  }
  const axis = findTimeAxis(field);
  if (axis && axis.values.length !== field.data.length) {
    throw new ClimodesError(
      "TOO_FEW_VALUES",
      `${field.name} has one time only, and this analysis needs a series in time.`,
    );
  }
  const values = field.data instanceof Float64Array ? field.data : new Float64Array(field.data);
  return { ...quantityOf(field), values, time: axis && { values: axis.values, calendar: axis.calendar } };
}

/** The chosen variable. Those in `others` have roles of their own, and so are no candidates. */
export async function readSeries(
  source: InputSource,
  choice: Choice,
  others: readonly (string | undefined)[] = [],
): Promise<NamedSeries> {
  const taken = others.map((name) => name?.toLowerCase());
  const variables = choice.var
    ? source.variables
    : source.variables.filter(({ name }) => !taken.includes(name.toLowerCase()));
  const read: InputSource["read"] = (name, selection) => source.read(name, selection);
  return seriesOf(await readField({ ...source, name: source.name, variables, read }, choice));
}

/** Other variables by name, for the same rows. */
export async function readColumns(
  source: InputSource,
  choice: Choice,
  names: readonly string[],
): Promise<Record<string, Float64Array>> {
  const columns: [string, Float64Array][] = [];
  for (const name of names) columns.push([name, (await readSeries(source, { ...choice, var: [name] })).values]);
  return Object.fromEntries(columns);
}

/** A column of text or numbers, for the rows of `series`. */
export async function readLabels(
  source: InputSource,
  choice: Choice,
  name: string,
  series: Quantity,
): Promise<ArrayLike<string | number>> {
  const labels = source.table && findByName(source.table.columns, name, source.name).values;
  if (!labels || labels instanceof Float64Array) return (await readColumns(source, choice, [name]))[name];
  const variable = findByName(source.variables, series.name, source.name);
  const rows = planSelection(variable, selectionOf(choice)).picks.get(variable.dims[0]);
  return rows ? Array.from(rows, (row) => labels[row]) : labels;
}

/** The names that a model was fitted to, where the user gave none and the new file has them all. */
export function choiceForModel(source: InputSource, choice: Choice, fitted: readonly Quantity[]): Choice {
  const names = fitted.map(({ name }) => name);
  const hasAll = names.every((name) => source.variables.some((variable) => variable.name === name));
  return { ...choice, var: choice.var ?? (hasAll ? names : undefined) };
}

/** A table's column of years, where it has one. */
export function yearColumn({ variables }: InputSource): string | undefined {
  return variables.find(({ attrs }) => attrs.date_part === "year")?.name;
}

/** One row for each record, with these keys as columns. */
export function recordsTable<Key extends string>(
  records: readonly Readonly<Record<Key, number>>[],
  keys: readonly Key[],
): Table {
  return createTable(Object.fromEntries(keys.map((key) => [key, records.map((record) => record[key])])));
}
