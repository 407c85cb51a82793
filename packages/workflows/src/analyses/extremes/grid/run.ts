import { ClimodesError, getField, modelOptions, type Field } from "@climodes/core";
import { fitExtremesGrid } from "@climodes/distributions";
import type { Outcome, RunContext } from "../../../workflow";
import { levelDefinition } from "../fit/report";
import type { FitRunOptions } from "../fit/run";
import { labelOf, quantityOf, withQuantities } from "../quantity";
import { DISTRIBUTION_NAMES, INTERVAL_METHODS, REFERENCES, rounded, SHAPE_CONVENTION } from "../wording";
import { gridFigures } from "./figures";
import { layerOf, rangeOf, trusted, type GridSettings } from "./maps";

export function runGrid(field: Field, options: FitRunOptions, context: RunContext): Outcome {
  if (options.optimiser !== undefined) {
    throw new ClimodesError(
      "INVALID_OPTION",
      "--optimiser is for one series; a grid is fitted by Newton's method. Leave it out.",
    );
  }
  const { maps, cells, warnings } = fitExtremesGrid(field, {
    ...options,
    onProgress: context.onProgress,
    signal: context.signal,
  });
  warnings.forEach(context.warn);
  const settings = modelOptions<GridSettings>(maps, "extremes-grid");
  const { distribution, periods, interval, confidence, minima } = settings;
  const quantity = quantityOf(field);
  const model = withQuantities(maps, [quantity]);
  const levels = periods.map((period, i) => ({
    period,
    ...rangeOf(trusted(layerOf(getField(maps, "return_level"), i), maps)),
  }));
  const parameters = ["location", "scale", "shape"].map(
    (name) => [name, rangeOf(trusted(getField(maps, name), maps))] as const,
  );
  const longest = levels.reduce((a, b) => (b.period > a.period ? b : a));
  const over = cells.fitted > 0 ? `${cells.fitted} sound` : `${cells.doubtful} doubtful`;
  const failed = cells.too_few_values + cells.unusable_values + cells.no_maximum;
  const range = `${rounded(longest.min)} to ${rounded(longest.max)}${quantity.units ? ` ${quantity.units}` : ""}`;
  return {
    headline: `The ${longest.period}-year level of ${field.name} runs from ${range} over ${over} ${DISTRIBUTION_NAMES[distribution]} fits. Doubtful cells: ${cells.doubtful}. Failed cells: ${failed}.`,
    summary: {
      ...{
        distribution,
        method: options.method,
        minima,
        cells,
        failed,
        interval,
        confidence,
        shapeConvention: SHAPE_CONVENTION,
      },
      parameterRanges: Object.fromEntries(parameters),
      returnLevelRanges: levels,
    },
    tables: [
      {
        title: `${labelOf(quantity, "Return levels")} over ${over} fits`,
        columns: ["Period (years)", "Lowest", "Median", "Highest"],
        rows: levels.map(Object.values),
      },
      {
        title: `Parameters over ${over} fits (${SHAPE_CONVENTION.toLowerCase()})`,
        columns: ["Parameter", "Lowest", "Median", "Highest"],
        rows: parameters.map(([name, values]) => [name, ...Object.values(values)]),
      },
      {
        title: "Cells",
        columns: ["Status", "Meaning", "Count"],
        rows: Object.entries(cells).map(([name, count], status) => [status, name.replaceAll("_", " "), count]),
      },
    ],
    files: () => ({ "model.nc": model }),
    report: () => ({
      title: `Return levels of ${field.name}`,
      figures: gridFigures(model),
      method: [
        `A ${DISTRIBUTION_NAMES[distribution]} distribution was fitted to each cell by itself, by ${options.method === "mle" ? "maximum likelihood" : "L-moments"}. ${SHAPE_CONVENTION}. A cell whose fit failed has no values; the variable status in model.nc says why.`,
        `${levelDefinition(settings)} ${INTERVAL_METHODS[interval]}`,
      ],
      references: [REFERENCES.coles],
    }),
  };
}
