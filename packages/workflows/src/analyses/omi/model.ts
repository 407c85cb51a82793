import { ClimodesError, type Dataset } from "@climodes/core";
import { cropEofs, omiModelFromDataset, reconstructOlr } from "@climodes/omi";
import type { ReportFigure } from "../../report/content";
import type { ApplyOptions, Outcome, RunContext } from "../../workflow";
import { omiSchema } from "./index";
import { runOmi } from "./run";

export const reconstructs = true;

/** The index of new data, on the model's scale where it has one. */
export async function apply(dataset: Dataset, options: ApplyOptions, context: RunContext): Promise<Outcome> {
  const model = omiModelFromDataset(dataset);
  const defaults = omiSchema.parse({ files: options.files });
  const isCropped = options.lat && cropEofs(model, options.lat).lat.length < model.lat.length;
  const normalize = model.divisor === undefined || isCropped ? "period" : "model";
  if (normalize === "period")
    context.warn("The model has no divisor for these EOFs, so the PCs are normalised over the new data.");
  const { outcome, result } = await runOmi({ ...defaults, ...options, normalize }, model, context).catch(pointToOmi);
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

/** Some ways out take flags that `apply` does not have. */
function pointToOmi(cause: unknown): never {
  if (!(cause instanceof ClimodesError && /--(grid|fill-gaps|leap-years)/.test(cause.message))) throw cause;
  const message = `${cause.message} Such flags go with climodes omi FILE --eofs MODEL --normalize model.`;
  throw new ClimodesError(cause.code, message, { cause });
}
