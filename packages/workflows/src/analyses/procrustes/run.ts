import { correctTypes } from "@climodes/clustering";
import { ClimodesError } from "@climodes/core";
import type { OptionsOf, Outcome, RunContext } from "../../workflow";
import { readRows } from "../cluster/read-rows";
import type { procrustesSchema } from "./index";
import { fitPoints } from "./points";
import { readTypeMaps } from "./type-maps";

const REFLECTIONS = { best: "best", always: true, never: false } as const;

export async function run(options: OptionsOf<typeof procrustesSchema>, context: RunContext): Promise<Outcome> {
  const sources = [await context.open(options.model), await context.open(options.reference)];
  const settings = { scaling: options.scaling === "on", reflection: REFLECTIONS[options.reflection] };
  const tables = sources.filter(({ table }) => table);
  if (tables.length === 1) {
    throw new ClimodesError(
      "SHAPE_MISMATCH",
      `${tables[0].name} is a table, but the other input is not. Give two tables of points, or two sets of maps.`,
    );
  }
  if (tables.length === 2) {
    const moved = await readRows(sources[0], options);
    const target = await readRows(sources[1], { ...options, var: options.referenceVar ?? options.var });
    return fitPoints(moved.table, target.table, settings);
  }

  const [model, reference] = await readTypeMaps(sources, options, context);
  const correction = correctTypes(model.maps, reference.maps, settings);
  correction.warnings.forEach(context.warn);
  // The rotations are as large as the grid is wide, squared, so they go to a file and not into the summary.
  const types = correction.types.map((pair) => ({
    ...pair,
    rotation: undefined,
    modelFrequency: model.frequencies?.[pair.model - 1],
    referenceFrequency: reference.frequencies?.[pair.reference - 1],
  }));
  const span = (key: "correlation" | "scale" | "disparity"): string => {
    const values = types.map((pair) => pair[key]);
    return [...new Set([Math.min(...values), Math.max(...values)].map((value) => value.toFixed(3)))].join(" to ");
  };
  const width = correction.model.shape[2];
  const rotation = {
    name: "rotation",
    dims: ["type", "from_column", "to_column"],
    shape: [types.length, width, width],
    coords: { type: correction.model.coords.type },
    attrs: { long_name: "rotation among the longitudes" },
    data: Float64Array.from(correction.types.flatMap((pair) => pair.rotation.flat())),
  };
  const parts = ["reference", "model", "corrected", "scaled", "rotated", "translation"] as const;
  return {
    headline: `The model's types match the reference's with pattern correlations of ${span("correlation")}. Scaled by ${span("scale")}, rotated and translated, they leave a disparity of ${span("disparity")}.`,
    summary: { types },
    tables: [
      {
        title: "Pairs of types",
        columns: ["reference", "model", "correlation", "scale", "disparity", "RMSE before", "RMSE after"],
        rows: types.map((pair) => [
          pair.reference,
          pair.model,
          pair.correlation,
          pair.scale,
          pair.disparity,
          pair.rmse,
          pair.correctedRmse,
        ]),
      },
    ],
    files: () => ({
      "corrected.nc": {
        fields: [...parts.map((part) => correction[part]), rotation],
        attrs: { title: "Weather types corrected by Procrustes analysis" },
      },
    }),
    report: async () => (await import("./report")).procrustesReport(correction, model, reference),
  };
}
