import type { Dataset } from "./dataset";
import { ClimodesError } from "./error";
import { textAttribute, type Attributes } from "./field";

/** The layout of stored models. Raise it only together with a migration from every earlier one. */
const MODEL_FORMAT = 1;

/** The global attributes that mark a Dataset as a fitted model, with the options that made it. */
export function modelAttributes(kind: string, options: object): Attributes {
  return { climodes_model: kind, climodes_format: MODEL_FORMAT, climodes_options: JSON.stringify(options) };
}

/** The kind of model that these global attributes mark, if any. A newer format than ours is an error. */
export function modelKind(attrs: Attributes): string | undefined {
  const kind = textAttribute(attrs, "climodes_model");
  if (kind === undefined || attrs.climodes_format === MODEL_FORMAT) return kind;
  const cause = `has the format ${attrs.climodes_format}, and this version of climodes reads format ${MODEL_FORMAT}`;
  throw new ClimodesError("MODEL_INVALID", `The ${kind} model ${cause}. Upgrade climodes.`);
}

/** Checks that a Dataset is a stored model of this kind, and returns the options that made it. */
export function modelOptions<Options>(dataset: Dataset, kind: string): Options {
  const found = modelKind(dataset.attrs);
  if (found !== kind) {
    const what = found === undefined ? "is not a climodes model" : `is a model of the kind "${found}"`;
    throw new ClimodesError("MODEL_INVALID", `This data set ${what}. Give the model.nc that "${kind}" wrote.`);
  }
  try {
    return JSON.parse(textAttribute(dataset.attrs, "climodes_options") ?? "") as Options;
  } catch (cause) {
    const message = `The ${kind} model's attribute climodes_options is damaged. Fit the model again.`;
    throw new ClimodesError("MODEL_INVALID", message, { cause });
  }
}
