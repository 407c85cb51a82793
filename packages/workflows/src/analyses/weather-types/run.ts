import { typeStatistics, type TypesAtK, type WeatherTypes } from "@climodes/clustering";
import { createTable } from "@climodes/core";
import type { OptionsOf, Outcome, RunContext } from "../../workflow";
import { compositesDataset, compositesSummary, openComposites } from "./composites";
import { fitTypes } from "./fit";
import type { weatherTypesSchema } from "./index";
import { labelledSteps, scoresTable, sequenceFiles, typesTable } from "./tables";

export async function run(options: OptionsOf<typeof weatherTypesSchema>, context: RunContext): Promise<Outcome> {
  const source = await context.open(options.files);
  const readComposites = await openComposites(source, options, context);
  const { types } = await fitTypes(source, options, context);
  const composites = await readComposites(types);
  const statistics = typeStatistics(types);

  const { k, modes, classifiability, noise, byK } = types;
  const varianceExplained = types.eofs.cumulativeVarianceFraction[modes - 1];
  return {
    headline: headlineOf(types, varianceExplained),
    summary: {
      ...{ modes, k, classifiability, noise, varianceExplained, steps: labelledSteps(types), ...statistics },
      byK: byK.map(summaryAtK),
      composites: compositesSummary(composites),
    },
    tables: [typesTable(statistics), scoresTable(types)],
    files: () => ({
      "model.nc": types.toDataset(),
      ...sequenceFiles(types, statistics),
      ...(byK.length > 1 && {
        "labels-by-k.csv": createTable(Object.fromEntries(byK.map((each) => [`k${each.k}`, each.labels])), types.time),
      }),
      ...(composites.all.length > 0 && { "composites.nc": compositesDataset(composites) }),
    }),
    report: async () => (await import("./report")).weatherTypesReport(types, statistics, composites, options),
  };
}

function headlineOf(types: WeatherTypes, varianceExplained: number): string {
  const { k, modes, classifiability, noise } = types;
  const against = noise ? `, where red noise gives ${noise.lower.toFixed(2)} to ${noise.upper.toFixed(2)}` : "";
  const reduction = `${modes} ${modes === 1 ? "EOF that holds" : "EOFs that hold"} ${(100 * varianceExplained).toFixed(1)} % of the variance`;
  return `${labelledSteps(types)} time steps fall into ${k} types, on ${reduction}. Their classifiability is ${classifiability.toFixed(2)}${against}.`;
}

function summaryAtK({ k, classifiability, noise, frequencies, inertia, runs }: TypesAtK): object {
  const tightest = runs.reduce((best, each) => (each.inertia < best.inertia ? each : best));
  const steps = tightest.sizes.reduce((sum, size) => sum + size, 0);
  const lowestInertiaFrequencies = tightest.sizes.map((size) => size / steps).sort((a, b) => b - a);
  return { k, classifiability, noise, frequencies, inertia, lowestInertia: tightest.inertia, lowestInertiaFrequencies };
}
