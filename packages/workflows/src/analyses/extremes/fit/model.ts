import type { Dataset } from "@climodes/core";
import { extremesFromDataset, returnPeriods } from "@climodes/distributions";
import type { ReportFigure } from "../../../report/content";
import type { ApplyOptions, Outcome, RunContext } from "../../../workflow";
import { periodsOutcome } from "../periods-outcome";
import { storedQuantities, unitWarnings } from "../quantity";
import { choiceForModel, readSeries } from "../read-series";
import { fitName } from "./describe";
import { fitFigures } from "./figures";
import { levelDefinition } from "./report";

export async function apply(model: Dataset, options: ApplyOptions, context: RunContext): Promise<Outcome> {
  const fit = extremesFromDataset(model);
  const fitted = storedQuantities(model);
  const source = await context.open(options.files);
  const series = await readSeries(source, choiceForModel(source, options, fitted));
  [...fit.warnings.map((warning) => `When it was fitted: ${warning}`), ...unitWarnings(fitted[0], series)].forEach(
    context.warn,
  );
  const method = `Each value was read as a return level of ${fitName(fit)}. ${levelDefinition(fit)}`;
  return periodsOutcome(series, returnPeriods(fit, series.values), fit.years, method, context);
}

export function figures(model: Dataset): ReportFigure[] {
  return fitFigures(extremesFromDataset(model), storedQuantities(model)[0], {});
}
