import { loadModelHandler } from "../../catalog";
import { readModel } from "../../input/read";
import type { OptionsOf, Outcome, RunContext } from "../../workflow";
import type { applySchema } from "./index";

export async function run(options: OptionsOf<typeof applySchema>, context: RunContext): Promise<Outcome> {
  const { kind, model } = await readModel(context, options.model);
  const outcome = await (await loadModelHandler(kind)).apply(model, options, context);
  return { ...outcome, summary: { model: kind, ...outcome.summary } };
}
