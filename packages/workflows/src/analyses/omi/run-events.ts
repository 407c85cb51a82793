import { withAmplitudeAndPhase } from "@climodes/omi";
import type { OptionsOf, Outcome, RunContext } from "../../workflow";
import { exportedFiles } from "./exports";
import type { eventsSchema } from "./index";
import { indexFigures } from "./index-figures";
import { indexOutcome, latestDay } from "./index-outcome";
import { findSaved, readSavedIndex } from "./read-saved";
import { describeEvents, KILADIS_2014, WHEELER_HENDON_2004 } from "./references";

export async function run(options: OptionsOf<typeof eventsSchema>, context: RunContext): Promise<Outcome> {
  const file = await findSaved(options.index, "index.csv", options, context);
  const index = withAmplitudeAndPhase(await readSavedIndex(file, options.time));
  const shownDay = latestDay(index, options.date);
  const outcome = indexOutcome(index, options);
  return {
    ...outcome,
    files: () => ({ ...outcome.files(), ...exportedFiles(options.export, { index }, context) }),
    report: () => ({
      title: "MJO events",
      figures: indexFigures(index, shownDay, options.threshold),
      method: [describeEvents(options)],
      references: [KILADIS_2014, WHEELER_HENDON_2004],
    }),
  };
}
