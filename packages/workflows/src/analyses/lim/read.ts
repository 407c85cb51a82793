import { ClimodesError, findTimeDimension, type DataSource, type Field, type ProgressOptions } from "@climodes/core";
import { loadRegion, type Region } from "@climodes/filters";
import { limFromDataset, readForTraining, type LimModel, type LimOptions, type VariableOptions } from "@climodes/lim";
import { readModel } from "../../input/read";
import type { OptionsOf, RunContext } from "../../workflow";
import { oneVariable, variablesToAnalyse } from "../eof/read";
import type { trainSchema } from "./schemas";

export type TrainingOptions = Omit<OptionsOf<typeof trainSchema>, "tauTest" | "optimalLead">;

export function progressOf({ onProgress, signal }: RunContext): ProgressOptions {
  return { onProgress, signal };
}

export async function readLim(path: string, context: RunContext): Promise<LimModel> {
  return limFromDataset((await readModel(context, path)).model);
}

/** A name, or a box as S/N/W/E. */
export async function readRegion(name: string | undefined): Promise<Region | undefined> {
  if (name === undefined) return undefined;
  if (!name.includes("/")) return loadRegion(name);
  const edges = name.split("/").map((edge) => (edge.trim() === "" ? NaN : Number(edge)));
  if (edges.length === 4 && edges.every(Number.isFinite))
    return { lat: [edges[0], edges[1]], lon: [edges[2], edges[3]] };
  throw new ClimodesError("INVALID_OPTION", `The region "${name}" is no box. Write S/N/W/E, such as -5/5/190/240.`);
}

export function windowsOf({ windows }: { readonly windows?: readonly string[] }): readonly string[] | undefined {
  return windows?.filter((name) => name !== "none");
}

/** The fields to train on, and the command's options as the library takes them. */
export async function readTraining(
  options: TrainingOptions,
  context: RunContext,
): Promise<{ fields: Field[]; settings: LimOptions }> {
  const { time, months, mask, variables: given = {}, ...rest } = options;
  const source = await context.open(options.files);
  const variables: Record<string, VariableOptions> = Object.fromEntries(
    await Promise.all(
      Object.entries(given).map(async ([name, { mask: own, ...place }]) => [
        name,
        { ...place, ...(own && { mask: await readRegion(own) }) },
      ]),
    ),
  );
  const chosen = chooseNames(source, options);
  const settings = { ...rest, ...progressOf(context), mask: await readRegion(mask), variables, var: chosen };
  const other = options.regress === undefined ? undefined : await context.open(options.regress);
  const inOther = other && oneVariable(other, options.regressVar, "--regress-var").name;
  const fields = await readForTraining(source, { ...settings, time, months });
  if (typeof options.modes === "number" && fields.every(({ data, shape }) => data.length === shape[0])) {
    context.warn("--modes has no effect: series are states as they stand. To cut them to EOFs, join them: a+b+c=2.");
  }
  if (!other || inOther === undefined) return { fields, settings };

  const name = fields.some((field) => field.name === inOther) ? `${inOther}_regressed` : inOther;
  const [field] = await readForTraining(other, { ...progressOf(context), var: [inOther], time, months });
  const place = { level: undefined, lat: undefined, lon: undefined, regrid: undefined, mask: undefined };
  const regressed = { [name]: { ...place, regressOn: options.regressOn ?? "all" } };
  return {
    fields: [...fields, { ...field, name }],
    settings: { ...settings, var: [...chosen, name], variables: { ...variables, ...regressed } },
  };
}

/** Those of `--var`; or else all that `variables` and `--modes` name; or else each file's one variable. */
function chooseNames(source: DataSource, { files, var: named, variables = {}, modes }: TrainingOptions): string[] {
  if (named) return named;
  const described = Object.keys(variables);
  const overTime = source.variables.filter((variable) => findTimeDimension(variable) !== undefined);
  const isOneEach = overTime.length > 1 && overTime.length <= files.length;
  const isTable = overTime.every(({ shape }) => shape.length === 1);
  const truncated = Object.keys(typeof modes === "object" ? modes : {}).flatMap((key) =>
    has(source, key) || described.includes(key) ? key : key.split("+").map((part) => part.trim()),
  );
  if (described.length > 0 || (truncated.length > 0 && !isTable && !isOneEach)) {
    const isKnown = (name: string): boolean => described.includes(name) || has(source, name);
    const known = truncated.filter(isKnown);
    return [...new Set([...described, ...(known.length + described.length > 0 ? known : truncated)])];
  }
  return (isOneEach && !isTable ? overTime : variablesToAnalyse(source)).map(({ name }) => name);
}

function has({ variables }: DataSource, name: string): boolean {
  return variables.some((variable) => variable.name.toLowerCase() === name.toLowerCase());
}
