import { ClimodesError, createField, findTimeDimension, findVariable, listNames } from "@climodes/core";
import type { DataSource, Field, Variable } from "@climodes/core";
import type { StackOptions } from "@climodes/eof";
import type { InputSource } from "../../input/open";
import { chooseVariables } from "../../input/read";
import type { RunContext } from "../../workflow";
import type { PreparingOptions } from "./options";

/** The variables named; or else the only field, or all the series of a source that has nothing but series. */
export function variablesToAnalyse(source: DataSource, names?: readonly string[]): Variable[] {
  const isSeries = ({ shape }: Variable): boolean => shape.length === 1;
  const series = source.variables.filter(
    (variable) => isSeries(variable) && findTimeDimension(variable) && !variable.attrs.date_part,
  );
  const takesAll = !names && series.length > 0 && source.variables.every(({ shape }) => shape.length <= 1);
  return takesAll ? series : chooseVariables(source, names);
}

/** One variable of a second file, which `flag` names where there are several. */
export function oneVariable(source: DataSource, name: string | undefined, flag: string): Variable {
  if (name !== undefined) return findVariable(source, name);
  try {
    return chooseVariables(source)[0];
  } catch (error) {
    if (!(error instanceof ClimodesError) || error.code !== "VARIABLE_AMBIGUOUS") throw error;
    const names = listNames(source.variables.map((variable) => variable.name));
    throw new ClimodesError(error.code, `${source.name} has several variables (${names}). Choose one with ${flag}.`);
  }
}

/** `--weights` as the library takes it. A file's weights are used as they are: no root is taken. */
export async function readWeights(
  { weights, weightsVar }: PreparingOptions,
  variables: readonly Variable[],
  context: RunContext,
): Promise<StackOptions["weights"]> {
  if (weights === undefined || weights === "coslat" || weights === "area" || weights === "none") return weights;
  const source = await context.open(weights).catch((cause: unknown) => {
    if (!(cause instanceof ClimodesError) || cause.code !== "FILE_NOT_FOUND") throw cause;
    const message = `--weights is "${weights}", which is no file. Give coslat, area, none or the path of a file.`;
    throw new ClimodesError(cause.code, message, { cause });
  });
  const has = (name: string): boolean => source.variables.some((variable) => variable.name === name);
  if (weightsVar === undefined && variables.length > 1 && variables.every(({ name }) => has(name))) {
    return Object.fromEntries(await Promise.all(variables.map(async ({ name }) => [name, await source.read(name)])));
  }
  const usual = source.variables.find(({ name }) => /^(weights?|wgts?|w)$/i.test(name))?.name;
  const field = await source.read(oneVariable(source, weightsVar ?? usual, "--weights-var").name);
  const isOnePerColumn = variables.every(({ dims }) => dims.length === 1) && field.data.length === variables.length;
  if (isOnePerColumn) return Object.fromEntries(variables.map(({ name }, i) => [name, field.data[i]]));
  return byLatitude(source, field) ?? field;
}

/** A table of latitudes and their weights. */
function byLatitude({ table }: InputSource, { name, data }: Field): Field | undefined {
  const lat = table?.columns.find((column) => /^lat(itude)?$/i.test(column.name))?.values;
  if (!(lat instanceof Float64Array) || new Set(lat).size < lat.length) return undefined;
  return createField({ name, dims: ["lat"], coords: { lat }, data });
}
