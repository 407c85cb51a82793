import { cropEofs, omiModelToDataset } from "@climodes/omi";
import type { OptionsOf, Outcome, RunContext } from "../../workflow";
import { eofFigures } from "./eof-figures";
import { summariseEofs } from "./eof-summary";
import { exportedFiles } from "./exports";
import type { eofsSchema } from "./index";
import { findSaved, readSavedEofs } from "./read-saved";
import { KILADIS_2014 } from "./references";

export async function run(options: OptionsOf<typeof eofsSchema>, context: RunContext): Promise<Outcome> {
  const file = await findSaved(options.eofs, "model.nc", options, context);
  const whole = await readSavedEofs(file, context);
  const eofs = options.lat ? cropEofs(whole, options.lat) : whole;
  const days = eofs.pairs.length;
  const isWholeYear = [360, 365, 366].includes(days);
  if (!isWholeYear)
    context.warn(`${file.name} does not cover the whole year, so it can be drawn but not projected on.`);
  return {
    headline: `${file.name} holds ${days} ${days === 1 ? "pair" : "pairs"} of EOFs on ${eofs.lat.length} × ${eofs.lon.length} cells.`,
    summary: summariseEofs(eofs),
    files: () => ({
      ...(isWholeYear && { "model.nc": omiModelToDataset(eofs) }),
      ...exportedFiles(options.export, { eofs }, context),
    }),
    report: () => ({
      title: "EOFs of the MJO index",
      figures: eofFigures(eofs, options.day),
      method: ["The EOFs are shown as they were saved: one pair for each day of the year."],
      references: [KILADIS_2014],
    }),
  };
}
