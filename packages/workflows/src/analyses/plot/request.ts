import { ClimodesError, listNames, planSelection, type Selection, type Variable } from "@climodes/core";
import type { ColorScale, Figure } from "@climodes/plotting";
import type { InputSource } from "../../input/open";
import { selectionOf } from "../../input/options";
import { flagOf } from "../../options/option";
import type { OptionsOf, RunContext } from "../../workflow";
import type { plotSchema } from "./index";

export type Options = OptionsOf<typeof plotSchema>;
export type Kind = NonNullable<Options["kind"]>;

export interface Request {
  readonly source: InputSource;
  readonly variables: readonly Variable[];
  readonly options: Options;
  readonly context: RunContext;
}

export interface Drawn {
  readonly figure: Figure;
  /** What the figure shows, as a sentence without its full stop. */
  readonly description: string;
}

const MAPS: readonly Kind[] = ["map", "loop"];
const TAKEN_BY = {
  projection: MAPS,
  centralLongitude: MAPS,
  style: MAPS,
  vectors: MAPS,
  stippling: MAPS,
  contours: [...MAPS, "hovmoller"],
  scheme: [...MAPS, "hovmoller"],
  midpoint: [...MAPS, "hovmoller"],
  range: [...MAPS, "hovmoller", "series"],
  along: ["hovmoller"],
} satisfies Partial<Record<keyof Options, readonly Kind[]>>;

/** An option that would have no effect is refused, not ignored. */
export function checkOptionsFit(options: Options, kind: Kind): void {
  for (const [name, kinds] of Object.entries<readonly Kind[]>(TAKEN_BY)) {
    if (options[name as keyof Options] === undefined || kinds.includes(kind)) continue;
    const message = `${flagOf(name)} has no effect on a ${kind}. Drop it, or choose --kind from ${listNames(kinds)}.`;
    throw new ClimodesError("INVALID_OPTION", message);
  }
  if (options.range && !(options.range[0] < options.range[1])) {
    throw new ClimodesError("INVALID_OPTION", `--range is ${options.range.join("/")}. Give the lower end first.`);
  }
  if (options.vectors && options.vectors.length !== 2) {
    const message = `--vectors is ${options.vectors.join(",")}. Name two variables, the eastward one first: u,v.`;
    throw new ClimodesError("INVALID_OPTION", message);
  }
}

export function colorScaleOf({ scheme, midpoint, range }: Options, usual: ColorScale = {}): ColorScale {
  if (scheme === undefined && midpoint === undefined && range === undefined) return usual;
  return {
    ...usual,
    scheme: scheme ?? usual.scheme,
    midpoint: midpoint ?? usual.midpoint,
    ...(range && { domain: range, levels: undefined }),
  };
}

/** A variable's shape and coordinates within the selection. */
export function selected(variable: Variable, options: Selection): Variable {
  return planSelection(variable, selectionOf(options)).variable;
}

export function lengthAlong({ dims, shape }: Variable, dim: string | undefined): number {
  return shape[dims.indexOf(dim ?? "")] ?? 1;
}
