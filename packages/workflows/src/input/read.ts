import { ClimodesError, findVariable, listNames, modelKind, readDataset } from "@climodes/core";
import type { Dataset, DataSource, Field, Selection, Variable } from "@climodes/core";
import type { RunContext } from "../workflow";
import { selectionOf } from "./options";

export interface Choice extends Selection {
  readonly var?: readonly string[];
}

/** The variables that `--var` names, or else the only candidate. */
export function chooseVariables(source: DataSource, names?: readonly string[]): Variable[] {
  if (names) return [...new Set(names.map((name) => findVariable(source, name)))];
  const highest = source.variables.reduce((most, variable) => Math.max(most, rankOf(variable)), 0);
  const candidates = source.variables.filter((variable) => rankOf(variable) === highest);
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

/** Fields with more dimensions come before a mask or a series, and a colour palette or a table's year comes last. */
function rankOf({ dims, coords, attrs }: Variable): number {
  const isLocated = Object.values(coords).some((coordinate) => coordinate.dims.length > 0);
  return "date_part" in attrs ? 0 : 2 * dims.length + Number(isLocated);
}

/** The chosen variables, within the selection. */
export async function readFields(source: DataSource, choice: Choice): Promise<Field[]> {
  const fields: Field[] = [];
  for (const { name } of chooseVariables(source, choice.var)) fields.push(await source.read(name, selectionOf(choice)));
  const empty = fields.find(({ data }) => data.every(Number.isNaN));
  if (!empty) return fields;
  const isSelected = Object.values(selectionOf(choice)).some((value) => value !== undefined);
  const [where, wayOut] = isSelected
    ? [" within the selection", "Select another region or period"]
    : ["", "Check the file, or choose another variable"];
  throw new ClimodesError("NO_VALID_DATA", `${empty.name} in ${source.name} has no valid value${where}. ${wayOut}.`);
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
