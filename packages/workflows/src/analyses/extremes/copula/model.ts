import { createTable, type Dataset } from "@climodes/core";
import { copula, copulaFromDataset } from "@climodes/distributions";
import type { ReportFigure } from "../../../report/content";
import type { ApplyOptions, Outcome, RunContext } from "../../../workflow";
import { MOST_IN_SUMMARY } from "../periods-outcome";
import { storedQuantities, unitWarnings } from "../quantity";
import { choiceForModel } from "../read-series";
import { rounded } from "../wording";
import { readPair } from "./events";
import { copulaFigures, periodUnits } from "./figures";
import { marginOf } from "./margins";

const UNNAMED = ["first", "second"];

export async function apply(model: Dataset, options: ApplyOptions, context: RunContext): Promise<Outcome> {
  const fit = copulaFromDataset(model);
  const fitted = storedQuantities(model, UNNAMED);
  const perYear = Number(model.attrs.events_per_year);
  const source = await context.open(options.files);
  const [first, second] = await readPair(source, choiceForModel(source, options, fitted));
  [...unitWarnings(fitted[0], first), ...unitWarnings(fitted[1], second)].forEach(context.warn);

  const [x, y] = [marginOf(fit.x, fit.u), marginOf(fit.y, fit.v)];
  const joint = copula(fit);
  const periods = Array.from(first.values, (value, row) =>
    joint.returnPeriods(x.cdf(value), y.cdf(second.values[row]), { perYear: perYear || 1 }),
  );
  const [and, or] = (["and", "or"] as const).map((kind) => Float64Array.from(periods, (period) => period[kind]));
  const beyondRecord = first.values.filter((value, row) => value > x.highest || second.values[row] > y.highest).length;
  if (beyondRecord > 0)
    context.warn(
      `${beyondRecord} pairs go beyond the record that was fitted, so their return periods are only lower limits.`,
    );
  const longest = and.reduce((most, period) => (period > most ? period : most), 0);
  const units = periodUnits(perYear);
  return {
    headline: `The rarest of ${and.length} pairs is exceeded in both variables once in ${rounded(longest, 3)} ${units}.`,
    summary: {
      n: and.length,
      periodUnits: units,
      longestReturnPeriod: longest,
      beyondRecord,
      ...(and.length <= MOST_IN_SUMMARY && { returnPeriods: { and, or } }),
    },
    files: () => ({
      "return-periods.csv": createTable(
        { [first.name]: first.values, [second.name]: second.values, and, or },
        first.time,
      ),
    }),
  };
}

export function figures(model: Dataset): ReportFigure[] {
  return copulaFigures(copulaFromDataset(model), storedQuantities(model, UNNAMED), Number(model.attrs.events_per_year));
}
