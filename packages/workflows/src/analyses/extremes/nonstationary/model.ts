import { textAttribute, type Dataset } from "@climodes/core";
import { nonstationaryFromDataset, nonstationaryReturnPeriods } from "@climodes/distributions";
import type { ReportFigure } from "../../../report/content";
import type { ApplyOptions, Outcome, RunContext } from "../../../workflow";
import { periodsOutcome } from "../periods-outcome";
import { storedQuantities, unitWarnings } from "../quantity";
import { choiceForModel, readColumns, readSeries } from "../read-series";
import { nonstationaryFigures } from "./figures";
import { readYears } from "./read-years";

export async function apply(model: Dataset, options: ApplyOptions, context: RunContext): Promise<Outcome> {
  const fit = nonstationaryFromDataset(model);
  const fitted = storedQuantities(model);
  const timeVar = textAttribute(model.attrs, "time_variable");
  const terms = Object.values(fit.terms).flat();
  const names = Object.keys(fit.covariates).filter((name) => terms.includes(name));
  const source = await context.open(options.files);
  const series = await readSeries(source, choiceForModel(source, options, fitted), [timeVar, ...names]);
  const { time } = await readYears(source, options, series, timeVar);
  const periods = nonstationaryReturnPeriods(fit, series, {
    time,
    covariates: await readColumns(source, options, names),
  });
  [...fit.warnings.map((warning) => `When it was fitted: ${warning}`), ...unitWarnings(fitted[0], series)].forEach(
    context.warn,
  );
  const method = "Each value was read as an annual return level of its own year, with the covariates held at its own.";
  return periodsOutcome(series, periods, new Set(fit.time.map(Math.floor)).size, method, context);
}

export function figures(model: Dataset): ReportFigure[] {
  return nonstationaryFigures(nonstationaryFromDataset(model), storedQuantities(model)[0], {});
}
