import {
  typeStatistics,
  weatherTypesFromDataset,
  type LabelledTimes,
  type WeatherTypeModel,
} from "@climodes/clustering";
import { modelOptions, take, type Dataset } from "@climodes/core";
import type { ReportFigure } from "../../report/content";
import type { ApplyOptions, Outcome, RunContext } from "../../workflow";
import { classifiabilityFigure, sequenceFigures, varianceFigure } from "./charts";
import { readVariables } from "./fit";
import { typeFigures } from "./map-figures";
import { labelledSteps, sequenceFiles, typesTable } from "./tables";

export const reconstructs = true;

export async function apply(stored: Dataset, options: ApplyOptions, context: RunContext): Promise<Outcome> {
  const model = weatherTypesFromDataset(stored);
  const source = await context.open(options.files);
  const { variables } = model.eofs;
  const hasThem = variables.every((wanted) => source.variables.some(({ name }) => name === wanted));
  const smooths = (modelOptions<{ runningMean?: number }>(stored, "weather-types").runningMean ?? 1) > 1;
  const choice = {
    ...options,
    var: options.var ?? (hasThem ? variables : undefined),
    months: smooths ? undefined : options.months,
  };
  const { onProgress, signal } = context;
  const labelled = model.predict(await readVariables(source, choice), { months: options.months, onProgress, signal });
  labelled.warnings.forEach(context.warn);

  const statistics = typeStatistics(labelled);
  const steps = labelledSteps(labelled);
  return {
    headline: `${steps} time ${steps === 1 ? "step was" : "steps were"} given to the nearest of ${model.k} saved weather types.`,
    summary: { k: model.k, modes: model.modes, steps, ...statistics, fittedFrequencies: model.frequencies },
    tables: [typesTable(statistics)],
    files: () => ({
      ...sequenceFiles(labelled, statistics),
      ...(options.reconstruct && { "reconstruction.nc": reconstruction(model, labelled) }),
    }),
    report: () => ({
      title: "New data in saved weather types",
      figures: [...typeFigures(model.maps, statistics.frequencies), ...sequenceFigures(statistics)],
      method: [
        "Each time step was projected on the saved EOFs, about the saved mean, and took the type of the nearest centroid. The maps are the saved ones, and the frequencies those of the new data.",
      ],
      references: [],
    }),
  };
}

export function figures(stored: Dataset): ReportFigure[] {
  const model = weatherTypesFromDataset(stored);
  return [
    ...typeFigures(model.maps, model.frequencies),
    classifiabilityFigure(model),
    varianceFigure(model),
    ...sequenceFigures(typeStatistics(model)),
  ];
}

/** Each labelled time step as the anomaly map of its type. */
function reconstruction({ maps }: WeatherTypeModel, { labels, time }: LabelledTimes): Dataset {
  const rows = [...labels.keys()].filter((row) => labels[row] > 0);
  const along = time ? "time" : "row";
  const coordinate = {
    dims: [along],
    values: Float64Array.from(rows, (row) => time?.values[row] ?? row),
    calendar: time?.calendar,
    attrs: {},
  };
  const fields = maps.map((stack) => {
    const field = take(stack, new Map([["type", rows.map((row) => labels[row] - 1)]]));
    const coords = { ...field.coords, type: { ...field.coords.type, dims: [along] }, [along]: coordinate };
    return { ...field, dims: [along, ...field.dims.slice(1)], coords };
  });
  return { fields, attrs: { title: "The anomaly of each time step's weather type" } };
}
