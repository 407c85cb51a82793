import * as z from "zod";
import { dataOptions } from "../../input/options";
import { choice, flag, inputPath, integer, names, number, numberFromText, text } from "../../options/kinds";
import { option } from "../../options/option";
import { optionsSchema, type Analysis, type Workflow } from "../../workflow";
import { boundsOption } from "./bounds-option";

const side = z.number().int().min(1);
const DECAYS = ["linear", "asymptotic", "inverse"] as const;

export const clusterSchema = optionsSchema({
  ...dataOptions,
  var: names("The columns to cluster; all of them unless given").optional(),
  method: choice("k-means, maximum dissimilarity or a self-organising map", ["kmeans", "mda", "som"]).default("kmeans"),
  k: integer("The number of clusters, picks or nodes").optional(),
  directional: names("Columns in degrees, for which 359 and 1 are neighbours").optional(),
  scale: choice("How columns are made comparable; minmax, or standard for som", [
    "minmax",
    "standard",
    "none",
  ]).optional(),
  bounds: boundsOption("The values that scale to 0 and 1, for some columns; narrow bounds add weight").optional(),
  compare: flag("Also fit the other two methods, and score all three on one scale"),
  classes: text("A column of known classes, whose shares in each cluster are reported", "COLUMN").optional(),
  restarts: integer("kmeans: how many starts to try; 10 unless given").optional(),
  minSize: integer("kmeans: the fewest rows that a cluster may have").optional(),
  init: inputPath("kmeans: a table of centroids to start from").optional(),
  maxIterations: integer("kmeans: the most steps in one run; 10000 unless given").optional(),
  firstRow: integer("mda: the first pick, from 0; by default the row with the largest scaled sum", {
    min: 0,
  }).optional(),
  grid: option(z.tuple([side, side]), "som: rows and columns of nodes; 5x5, or the squarest with k nodes", {
    placeholder: "5x5",
    fromText: (typed) => typed.split(/[x×]/i).map(numberFromText),
  }).optional(),
  topology: choice("som: the lattice; rectangular unless given", ["rectangular", "hexagonal"]).optional(),
  neighbourhood: choice("som: the pull on nearby nodes; gaussian unless given", [
    "gaussian",
    "mexican-hat",
    "bubble",
    "triangle",
  ]).optional(),
  distance: choice("som: how a row finds its node; euclidean unless given", [
    "euclidean",
    "cosine",
    "manhattan",
    "chebyshev",
  ]).optional(),
  training: choice("som: all rows at once (the default), or one at a time", ["batch", "online"]).optional(),
  start: choice("som: the first weights; pca unless given", ["pca", "random"]).optional(),
  iterations: integer("som: passes in batch training (50), or rows drawn online (500 a node)").optional(),
  sigma: number("som: the first radius, in nodes; half the longer side unless given", { min: 0 }).optional(),
  learningRate: number("som: the first step of online training; 0.5 unless given", { min: 0, max: 1 }).optional(),
  decay: choice("som: how the learning rate falls; linear unless given", DECAYS).optional(),
  sigmaDecay: choice("som: how the radius falls; as --decay unless given", DECAYS).optional(),
});

const cluster: Workflow = {
  name: "cluster",
  description: "Group the rows of a table, or pick representative ones: k-means, MDA or a self-organising map",
  examples: [
    "climodes cluster waves.csv --var hs,tp,dp --directional dp --k 25 --out sea-states",
    "climodes cluster waves.csv --var hs,tp,dp --directional dp --method mda --k 500 --out cases",
    "climodes cluster waves.csv --var hs,tp,dp --directional dp --method som --grid 5x5 --compare --out map",
  ],
  schema: clusterSchema,
  load: () => import("./run"),
};

export default {
  workflows: [cluster],
  models: { cluster: () => import("./model") },
  demo: () => import("./demo"),
} satisfies Analysis;
