import { ClimodesError, findByName, listNames, modelKind, readDataset } from "@climodes/core";
import type { Dataset, DataSource, Field, Selection, Variable } from "@climodes/core";
import type { RunContext } from "../workflow";
import { selectionOf } from "./options";

export interface Choice extends Selection {
  readonly var?: readonly string[];
}

/** The variables that `--var` names, or else the only candidate. */
export function chooseVariables(source: DataSource, names?: readonly string[]): Variable[] {
  if (names) return [...new Set(names.map((name) => findByName(source.variables, name, source.name)))];
  const mostDims = Math.max(...source.variables.map(({ dims }) => dims.length));
  const candidates = source.variables.filter(({ dims }) => dims.length === mostDims);
  if (candidates.length === 1) return candidates;
  if (candidates.length === 0) {
    throw new ClimodesError(
      "VARIABLE_NOT_FOUND",
      `${source.name} has no variable with numbers. Check that it is the right file.`,
    );
  }
  const list = listNames(candidates.map(({ name }) => name));
  const message = `${source.name} has ${candidates.length} variables (${list}). Choose one with --var.`;
  throw new ClimodesError("VARIABLE_AMBIGUOUS", message);
}

/** The chosen variables, within the selection. */
export async function readFields(source: DataSource, choice: Choice): Promise<Field[]> {
  const fields: Field[] = [];
  for (const { name } of chooseVariables(source, choice.var)) fields.push(await source.read(name, selectionOf(choice)));
  return fields;
}

/** The one chosen variable, within the selection. */
export async function readField(source: DataSource, choice: Choice): Promise<Field> {
  if (choice.var && choice.var.length > 1) {
    throw new ClimodesError(
      "INVALID_OPTION",
      `--var names ${listNames(choice.var)}, but this analysis takes one variable.`,
    );
  }
  return (await readFields(source, choice))[0];
}

/** A saved model, with its kind. */
export async function readModel(context: RunContext, path: string): Promise<{ kind: string; model: Dataset }> {
  const source = await context.open(path);
  const kind = modelKind(source.attrs);
  if (kind !== undefined) return { kind, model: await readDataset(source) };
  const message = `${source.name} is not a climodes model. Give the model.nc that an analysis wrote to its --out folder.`;
  throw new ClimodesError("MODEL_INVALID", message);
}
