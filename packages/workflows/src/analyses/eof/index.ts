import * as z from "zod";
import { dataOptions } from "../../input/options";
import { choice, flag, inputPath, number, numbers, text } from "../../options/kinds";
import { option } from "../../options/option";
import { optionsSchema, type Analysis, type Workflow } from "../../workflow";
import { numberOr, perVariable, preparingOptions } from "./options";

export const eofSchema = optionsSchema({
  ...dataOptions,
  modes: numberOr(
    "all",
    z.number().int().min(1),
    "How many modes; 10, or all if there are fewer, unless given",
  ).optional(),
  variance: number("Instead, the fewest modes that explain more than this share, such as 0.9", {
    min: 0,
    max: 1,
  }).optional(),
  ...preparingOptions,
  center: option(z.boolean(), "Whether each cell's mean is removed").default(true),
  lags: perVariable(
    numbers("Extended EOFs: also take the values this many steps earlier, such as 1,2,3 or 1/12", {
      min: 0,
      integer: true,
    }),
  ).optional(),
  rotate: choice("Rotate the modes", ["varimax", "promax", "none"]).optional(),
  kaiser: flag("Give every cell the same say in the rotation (Kaiser's normalisation)"),
  power: number("The exponent of promax, 4 unless given", { min: 1, max: 10 }).optional(),
  effectiveSamples: numberOr(
    "auto",
    z.number().min(1),
    "The independent samples for North's errors; auto goes by each PC's autocorrelation",
  ).optional(),
  scaling: choice("The PCs of pcs.csv: of variance λ, of unit variance, or times √λ", [
    "none",
    "unit",
    "multiply",
  ]).default("none"),
  reconstruct: flag("Also rebuild the data from the modes"),
  correlate: inputPath("Also map the PCs' correlation and covariance with this field").optional(),
  correlateVar: text("The variable of that file, where it has several", "NAME").optional(),
  method: choice("How the modes are found", ["auto", "gram", "krylov", "svd"]).default("auto"),
  tolerance: number("The relative residual at which the iteration ends", { min: 1e-15, max: 0.1 }).default(1e-7),
  memory: number("The most memory for data and work, in GiB; unless given, data is streamed beyond 1.5", {
    min: 0,
    placeholder: "GIB",
  }).optional(),
});

const eof: Workflow = {
  name: "eof",
  description: "Find the leading patterns of fields or tables: EOFs and principal components",
  examples: [
    "climodes eof hgt.nc --months 12,1,2 --lat 20/90 --lon -80/40 --modes 4 --out nao",
    "climodes eof sst.nc --anomalies --detrend --variance 0.9 --rotate varimax --out sst-modes",
    "climodes eof z500.nc t850.nc --var z,t --standardize --lags 1/5 --json",
    "climodes eof stations.csv --standardize --missing fill",
  ],
  schema: eofSchema,
  load: () => import("./run"),
};

export default {
  workflows: [eof],
  models: { eof: () => import("./model") },
  demo: () => import("./demo"),
} satisfies Analysis;
