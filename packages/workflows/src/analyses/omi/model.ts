import type { Dataset } from "@climodes/core";
import { omiModelFromDataset, reconstructOlr } from "@climodes/omi";
import type { ReportFigure } from "../../report/content";
import type { ApplyOptions, Outcome, RunContext } from "../../workflow";
import { omiSchema } from "./index";
import { runOmi } from "./run";

/** The index of new data, on the model's scale where it has one. */
export async function apply(dataset: Dataset, options: ApplyOptions, context: RunContext): Promise<Outcome> {
  const model = omiModelFromDataset(dataset);
  const defaults = omiSchema.parse({ files: options.files });
  const normalize = model.divisor === undefined || options.lat ? "period" : "model";
  if (normalize === "period")
    context.warn("These EOFs have no stored divisor, so the PCs are normalised over the new data.");
  const { outcome, result } = await runOmi({ ...defaults, ...options, normalize }, model, context);
  const files: Outcome["files"] = async () => {
    const tables = Object.entries((await outcome.files?.()) ?? {}).filter(([name]) => name !== "model.nc");
    const rebuilt = options.reconstruct && {
      "reconstruction.nc": { fields: [reconstructOlr(result.index, result.model)], attrs: {} },
    };
    return { ...Object.fromEntries(tables), ...rebuilt };
  };
  return { ...outcome, files };
}

export async function figures(dataset: Dataset): Promise<ReportFigure[]> {
  return (await import("./eof-figures")).eofFigures(omiModelFromDataset(dataset));
}
