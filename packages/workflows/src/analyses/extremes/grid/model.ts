import { getField, modelOptions, textAttribute, type Dataset } from "@climodes/core";
import { gridReturnPeriods } from "@climodes/distributions";
import { readField } from "../../../input/read";
import type { ApplyOptions, Outcome, RunContext } from "../../../workflow";
import { levelDefinition } from "../fit/report";
import { warnOfRarity } from "../periods-outcome";
import { quantityOf, storedQuantities, unitWarnings } from "../quantity";
import { choiceForModel } from "../read-series";
import { rounded } from "../wording";
import { panel } from "./figures";
import { rangeOf, type GridSettings } from "./maps";

export { gridFigures as figures } from "./figures";

export async function apply(model: Dataset, options: ApplyOptions, context: RunContext): Promise<Outcome> {
  const fitted = storedQuantities(model);
  const source = await context.open(options.files);
  const field = await readField(source, choiceForModel(source, options, fitted));
  const periods = gridReturnPeriods(model, field);
  const earlier = textAttribute(model.attrs, "warnings")?.split("\n") ?? [];
  [
    ...earlier.map((warning) => `When it was fitted: ${warning}`),
    ...unitWarnings(fitted[0], quantityOf(field)),
  ].forEach(context.warn);
  const years = getField(model, "years");
  const beyondLimit = warnOfRarity(periods.data, rangeOf(years).median, context);

  const data = new Float64Array(years.data.length).fill(NaN);
  periods.data.forEach((period, i) => {
    if (!Number.isNaN(period) && !(data[i % data.length] >= period)) data[i % data.length] = period;
  });
  const longest = {
    ...years,
    name: "longest_return_period",
    data,
    attrs: { long_name: "longest return period reached, in years" },
  };
  const { median, max } = rangeOf(longest);
  const levels = [1, 2, 5, 10, 20, 50, 100, 200];
  return {
    headline: `The rarest value of ${field.name} has a return period of ${rounded(max, 3)} years; the median cell's rarest has ${rounded(median, 3)}.`,
    summary: { longestReturnPeriod: max, medianLongestReturnPeriod: median, beyondLimit },
    files: () => ({ "return-periods.nc": { fields: [periods, longest], attrs: {} } }),
    report: () => ({
      title: `Return periods of ${field.name}`,
      figures: [
        {
          name: "return-periods",
          caption: "The return period of each cell's rarest value. Those beyond 1,000 years are drawn as 1,000.",
          figure: panel({ ...longest, data: data.map((period) => Math.min(period, 1000)) }, "Rarest value", {
            label: "Return period (years)",
            levels,
            scheme: "reds",
          }),
        },
      ],
      method: [
        `Each value was read as a return level of its own cell's fit. ${levelDefinition(modelOptions<GridSettings>(model, "extremes-grid"))}`,
      ],
      references: [],
    }),
  };
}
