import { ClimodesError, findVariable, listNames } from "@climodes/core";
import type { DataSource, Table, Variable } from "@climodes/core";
import type { InputSource, OpenHooks } from "../open";
import { tableSource } from "../open-file";
import { dated } from "./part";
import type { Step } from "./timeline";
import { joinVariable, type JoinedVariable } from "./variable";

type Share = readonly [DataSource, Variable];

/** Several files as one source. A variable that several of them have is joined along time; the others stand side by side. */
export async function joinSources(sources: readonly InputSource[], hooks: OpenHooks): Promise<InputSource> {
  const name = `${sources[0].name} and ${sources.length > 2 ? `${sources.length - 1} more files` : sources[1].name}`;
  const format = [...new Set(sources.map((source) => source.format))].join("+");
  const tables = tablesAlike(sources);
  if (tables?.every((table) => !table.time)) return tableSource(stackTables(tables), name, format);

  const sharesByName = new Map<string, Share[]>();
  for (const source of sources) {
    for (const variable of source.variables) {
      if (!sharesByName.get(variable.name)?.push([source, variable]))
        sharesByName.set(variable.name, [[source, variable]]);
    }
  }
  const joined: JoinedVariable[] = [];
  for (const shares of sharesByName.values()) joined.push(await joinShares(shares, hooks));
  const variables = joined.map(({ variable }) => variable);
  const read: DataSource["read"] = async (variable, selection = {}) =>
    joined[variables.indexOf(findVariable({ name, variables }, variable))].read(selection);
  const source = { name, format, attrs: sources[0].attrs, variables, read, close: async () => {} };
  return tables && joined[0]?.steps
    ? { ...source, table: await joinedTable(source, tables[0], joined[0].steps) }
    : source;
}

async function joinShares(shares: readonly Share[], hooks: OpenHooks): Promise<JoinedVariable> {
  const [[source, variable]] = shares;
  const alone: JoinedVariable = { variable, read: (selection) => source.read(variable.name, selection) };
  if (shares.length === 1) return alone;
  const withDates = shares.flatMap((share) => dated(...share) ?? []);
  if (withDates.length === shares.length) return joinVariable(withDates, hooks);

  // Such as a land mask, which each file of a record repeats.
  const accompanies = ([owner]: Share): boolean => owner.variables.some((other) => dated(owner, other));
  if (withDates.length === 0 && shares.every(accompanies)) return alone;
  const undated = listNames(
    shares.filter((share) => !dated(...share)).map(([owner]) => owner.name),
    3,
  );
  const message = `${variable.name} is in ${shares.length} files, but has no dates by which to join them in ${undated}. Give one file at a time.`;
  throw new ClimodesError("AXIS_NOT_FOUND", message);
}

/** The sources' tables, if all are tables with the same columns. */
function tablesAlike(sources: readonly InputSource[]): Table[] | undefined {
  const tables = sources.flatMap(({ table }) => table ?? []);
  const headings = tables.map(({ columns }) =>
    JSON.stringify(columns.map(({ name, values }) => [name, Array.isArray(values)]).sort()),
  );
  return tables.length === sources.length && new Set(headings).size === 1 ? tables : undefined;
}

function cellsOf(table: Table | undefined, name: string): ArrayLike<string | number> {
  return table?.columns.find((column) => column.name === name)?.values ?? [];
}

/** Tables without dates follow one another in the order given. */
function stackTables(tables: readonly Table[]): Table {
  const columns = tables[0].columns.map((column) => {
    const cells = tables.flatMap((table) => Array.from(cellsOf(table, column.name)));
    return {
      ...column,
      values: Array.isArray(column.values) ? (cells as string[]) : Float64Array.from(cells as number[]),
    };
  });
  return { ...tables[0], columns };
}

async function joinedTable(source: DataSource, model: Table, steps: readonly Step[]): Promise<Table> {
  const columns = [];
  for (const column of model.columns) {
    const text = ({ part, position }: Step): string =>
      String(cellsOf((part.source as InputSource).table, column.name)[position]);
    const field = Array.isArray(column.values) ? undefined : await source.read(column.name);
    columns.push(
      field
        ? { name: field.name, attrs: field.attrs, values: Float64Array.from(field.data) }
        : { ...column, values: steps.map(text) },
    );
  }
  return {
    ...model,
    columns,
    time: { values: Float64Array.from(steps, ({ time }) => time), calendar: steps[0].part.time.calendar },
  };
}
