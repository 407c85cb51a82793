import * as z from "zod";
import { dataOptions } from "../../input/options";
import { choice, flag, inputPath, integer, names, number, numberFromText, range } from "../../options/kinds";
import { option } from "../../options/option";
import { optionsSchema, type Analysis, type Workflow } from "../../workflow";

const count = z.number().int();

/** How types are found in daily fields. */
export const typeOptions = {
  variance: number("The share of the variance that the EOFs must hold; 0.95 unless given", {
    min: 0,
    max: 1,
  }).optional(),
  modes: integer("The number of EOFs, in place of --variance").optional(),
  restarts: integer("Runs of k-means for each k", { min: 2 }).default(100),
  similarity: choice("How two centroids are compared; PyWR uses pearson", ["cosine", "pearson"]).default("cosine"),
  partition: choice("Keep the run that agrees best with the others, or the one of least inertia", [
    "agreement",
    "inertia",
  ]).default("agreement"),
  anomalies: flag("Remove the seasonal cycle, and not only the mean"),
  detrend: flag("Remove each cell's linear trend"),
  standardize: flag("Divide each cell by its standard deviation"),
  weights: choice("The weights of the cells; coslat on a grid", ["coslat", "area", "none"]).optional(),
  missing: choice("What to do with gaps that move in time, as in eof", ["drop", "mean", "fill", "error"]).optional(),
  runningMean: integer("Smooth over this many time steps first, such as 5").optional(),
};

export const weatherTypesSchema = optionsSchema({
  ...dataOptions,
  k: option(z.union([count, z.tuple([count, count])]), "The number of types, or a range from which to choose", {
    placeholder: "N|FROM/TO",
    fromText: (typed) => (typed.includes("/") ? typed.split("/").map(numberFromText) : numberFromText(typed)),
  }).default([2, 8]),
  ...typeOptions,
  surrogates: integer("Red-noise series to test against, each as costly as the data; 0 skips the test", {
    min: 0,
  }).default(30),
  composite: inputPath("Other fields to average over each type, with significance").optional(),
  compositeVar: names("The variables to composite, from that file or else from the input").optional(),
  compositeLevel: number("Their level, where it is not that of --level", { placeholder: "N" }).optional(),
  compositeLat: range("Their latitudes; all unless given", { min: -90, max: 90, placeholder: "S/N" }).optional(),
  compositeLon: range("Their longitudes; all unless given", { min: -360, max: 720, placeholder: "W/E" }).optional(),
  wind: names(
    "The wind's two components, drawn as arrows; found among the composites by their usual names",
    "U,V",
  ).optional(),
  alpha: number("The level of the composites' test", { min: 0, max: 1 }).default(0.05),
  fdr: flag("Hold each map's false discovery rate at --alpha, instead of testing each cell alone"),
});

const weatherTypes: Workflow = {
  name: "weather-types",
  description: "Sort daily maps into recurring circulation types, and test how well they stand out",
  examples: [
    "climodes weather-types slp.nc --months 12,1,2 --k 4 --out regimes",
    "climodes weather-types z500.nc --months 12,1,2 --anomalies --k 2/10 --surrogates 100 --out choose-k",
    "climodes weather-types slp.nc --months 12,1,2 --k 4 --composite surface.nc --wind u10,v10 --out impacts",
  ],
  schema: weatherTypesSchema,
  load: () => import("./run"),
};

export default {
  workflows: [weatherTypes],
  models: { "weather-types": () => import("./model") },
  demo: () => import("./demo"),
} satisfies Analysis;
