import { ClimodesError } from "@climodes/core";
import { loadModelHandler } from "../../catalog";
import { readModel } from "../../input/read";
import type { OptionsOf, Outcome, RunContext } from "../../workflow";
import type { applySchema } from "./index";

export async function run(options: OptionsOf<typeof applySchema>, context: RunContext): Promise<Outcome> {
  const { kind, model } = await readModel(context, options.model);
  const handler = await loadModelHandler(kind);
  if (options.reconstruct && !handler.reconstructs) {
    const message = `A model of the kind "${kind}" does not rebuild data. Leave out --reconstruct, or use an EOF model.`;
    throw new ClimodesError("INVALID_OPTION", message);
  }
  const outcome = await handler.apply(model, options, context);
  return { ...outcome, summary: { model: kind, ...outcome.summary } };
}
