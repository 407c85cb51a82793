import { checkInteger, ClimodesError, findAxis, findByName, findTimeDimension, listNames } from "@climodes/core";
import type { Variable } from "@climodes/core";
import type { LimOptions, VariableOptions } from "../options";

/** How one variable of the model comes from the data. */
export interface Recipe extends VariableOptions {
  readonly name: string;
  readonly var: string;
}

/** Variables that share their EOFs. */
export interface Group {
  readonly name: string;
  readonly members: readonly string[];
  /** Set where the user chose it. */
  readonly modes?: number;
}

export function recipesOf(offered: readonly Variable[], options: LimOptions): Recipe[] {
  const { variables = {} } = options;
  const named = [...(options.var ?? []), ...Object.keys(variables)];
  const everything = offered.filter((one) => findTimeDimension(one) && !one.attrs.date_part).map(({ name }) => name);
  const taken = options.var ?? (named.length > 0 ? named : everything);
  const recipes = [...new Set(taken)].map((label): Recipe => {
    const own = Object.hasOwn(variables, label) ? variables[label] : undefined;
    const found = offered.find(({ name }) => name === label && !own?.var) ?? sourceOf(offered, label, own?.var);
    const spread = (kind: "lat" | "lon" | "level"): boolean => (findAxis(found, kind)?.dims.length ?? 0) > 0;
    const { level, lat, lon, regrid, mask } = options;
    const shared = {
      ...(spread("level") && { level }),
      ...(spread("lat") && { lat }),
      ...(spread("lat") && spread("lon") && { lon, regrid, mask }),
    };
    return { ...shared, ...own, name: own ? label : found.name, var: own?.var ?? found.name };
  });
  if (recipes.some(({ regressOn }) => regressOn === undefined)) return recipes;
  const message = "There is no variable along time to make the state of. Give a field, a table or a list of rows.";
  throw new ClimodesError("NO_VALID_DATA", message);
}

/** Data that was read for a model already has the model's names. */
function sourceOf(offered: readonly Variable[], label: string, inData: string = label): Variable {
  return offered.find(({ name }) => name === label) ?? findByName(offered, inData, "The data");
}

/** The groups in the order of their first members. */
export function groupsOf(names: readonly string[], modes: LimOptions["modes"]): Group[] {
  if (typeof modes === "number") checkInteger("modes", modes, 1);
  const items = names.map((name) => ({ name }));
  const chosen = Object.entries(typeof modes === "object" ? modes : {}).map(([key, count]): Group => {
    const parts = names.includes(key) ? [key] : key.split("+");
    const members = parts.map((part) => findByName(items, part.trim(), "The model, for which --modes is given,").name);
    return { name: members.join("+"), members, modes: checkInteger(`The number of modes of ${key}`, count, 1) };
  });
  const twice = chosen.flatMap(({ members }) => members).filter((name, i, all) => all.indexOf(name) < i);
  if (twice.length > 0) {
    throw new ClimodesError("INVALID_OPTION", `--modes names ${listNames(twice)} twice. Give each variable once.`);
  }
  const alone = (name: string): Group => ({ name, members: [name], ...(typeof modes === "number" && { modes }) });
  return [...new Set(names.map((name) => chosen.find(({ members }) => members.includes(name)) ?? alone(name)))];
}
