import { reportProgress, sizeOf, textAttribute, type Variable } from "@climodes/core";
import { chosenView } from "../../input/view";
import type { DisplayTable, OptionsOf, Outcome, RunContext } from "../../workflow";
import { describeCoordinates, describeTime, type CoordinateSummary, type TimeSummary } from "./describe";
import type { inspectSchema } from "./index";
import { statisticsOf, type Statistics } from "./statistics";

interface VariableSummary extends Pick<Variable, "name" | "dims" | "shape"> {
  readonly units: string | null;
  readonly description: string | null;
  readonly attributes: Variable["attrs"];
  readonly stats?: Statistics;
}

export async function run(options: OptionsOf<typeof inspectSchema>, context: RunContext): Promise<Outcome> {
  const input = await context.open(options.files);
  const source = chosenView(input, options, context);
  const total = source.variables.reduce((sum, { shape }) => sum + sizeOf(shape), 0);
  let done = 0;
  const advance = (count: number): void => reportProgress(context, "Reading", (done += count), total);

  const variables: VariableSummary[] = [];
  for (const variable of source.variables) {
    const { name, dims, shape, attrs } = variable;
    const units = textAttribute(attrs, "units") ?? null;
    const description = textAttribute(attrs, "long_name") ?? textAttribute(attrs, "standard_name") ?? null;
    const stats = options.stats ? await statisticsOf(source, variable, advance) : undefined;
    variables.push({ name, dims, shape, units, description, attributes: attrs, stats });
  }
  const time = timeOfLargest(source.variables);
  const coordinates = describeCoordinates(source.variables);
  const textColumns = input.table?.columns.filter(({ values }) => Array.isArray(values)).map(({ name }) => name);

  const count = `${variables.length} ${variables.length === 1 ? "variable" : "variables"}`;
  const texts = textColumns?.length ? ` Columns of text: ${textColumns.join(", ")}.` : "";
  return {
    headline: `${source.name} (${source.format}) has ${count}${time ? `, ${timeInWords(time)}` : ""}.${texts}`,
    summary: {
      format: source.format,
      variables,
      time: time ?? null,
      coordinates,
      textColumns,
      attributes: source.attrs,
    },
    tables: [variableTable(variables, options.stats), coordinateTable(coordinates)].filter(
      ({ rows }) => rows.length > 0,
    ),
  };
}

function timeOfLargest(variables: readonly Variable[]): TimeSummary | undefined {
  for (const variable of variables.toSorted((a, b) => sizeOf(b.shape) - sizeOf(a.shape))) {
    const time = describeTime(variable);
    if (time) return time;
  }
  return undefined;
}

function timeInWords({ first, last, steps, interval, calendar }: TimeSummary): string {
  const span = interval ? `with ${steps} steps from ${first} to ${last}, usually ${interval} apart` : `at ${first}`;
  return `${span}, on the ${calendar} calendar`;
}

function variableTable(variables: readonly VariableSummary[], withStats: boolean): DisplayTable {
  return {
    title: "Variables",
    columns: ["name", "dimensions", "units", ...(withStats ? ["missing", "min", "max", "mean"] : []), "description"],
    rows: variables.map(({ name, dims, shape, units, description, stats }) => [
      name,
      dims.map((dim, axis) => `${dim} ${shape[axis]}`).join(" × "),
      units ?? "",
      ...(stats ? [stats.missing, stats.min, stats.max, stats.mean] : []),
      description ?? "",
    ]),
  };
}

function coordinateTable(coordinates: readonly CoordinateSummary[]): DisplayTable {
  return {
    title: "Coordinates",
    columns: ["name", "axis", "size", "from", "to", "units"],
    rows: coordinates.map(({ name, axis, size, first, last, units }) => [
      name,
      axis ?? "",
      size,
      first,
      last,
      units ?? "",
    ]),
  };
}
