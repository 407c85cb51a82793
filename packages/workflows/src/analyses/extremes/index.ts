import type { Analysis } from "../../workflow";
import { copulaSchema, correctSchema, fitSchema, nonstationarySchema, thresholdSchema } from "./schemas";

export default {
  workflows: [
    {
      name: "extremes fit",
      description: "Return levels with intervals, from block maxima or peaks, for a series or every cell of a grid",
      examples: [
        "climodes extremes fit gauge.csv --var level --periods 10,100 --out levels",
        "climodes extremes fit waves.nc --var Hs --distribution gpd --threshold 3.5 --min-distance 48h",
        "climodes extremes fit rain.csv --distribution gpd --threshold 30 --per-year 365",
        "climodes extremes fit t2m.nc --minima --start-month 7 --out cold-maps",
      ],
      schema: fitSchema,
      load: () => import("./fit/run"),
    },
    {
      name: "extremes threshold",
      description: "Choose a threshold for peaks, with the mean-excess and stability plots",
      examples: ["climodes extremes threshold waves.nc --var Hs --start 3 --min-distance 72h --out threshold"],
      schema: thresholdSchema,
      load: () => import("./threshold/run"),
    },
    {
      name: "extremes nonstationary",
      description: "A GEV that follows the seasons, a trend and covariates",
      examples: [
        "climodes extremes nonstationary maxima.csv --var level --time-var Year --location trend,SOI",
        "climodes extremes nonstationary waves.nc --var Hs --auto --constant-shape --out seasons",
      ],
      schema: nonstationarySchema,
      load: () => import("./nonstationary/run"),
    },
    {
      name: "extremes correct",
      description: "Give a simulated series the extremes of a historical one",
      examples: [
        "climodes extremes correct buoy.csv emulator.csv --var hs --out corrected",
        "climodes extremes correct buoy.csv emulator.csv --var hs --distribution gpd-poisson --types type",
      ],
      schema: correctSchema,
      load: () => import("./correct/run"),
    },
    {
      name: "extremes copula",
      description: "The dependence of two variables, and how often both are extreme",
      examples: [
        "climodes extremes copula storms.csv --var wave,surge --per-year 12 --out joint",
        "climodes extremes copula hindcast.csv --var hs,surge --threshold 4 --family gumbel --simulate 10000 --out joint",
      ],
      schema: copulaSchema,
      load: () => import("./copula/run"),
    },
  ],
  models: {
    extremes: () => import("./fit/model"),
    "extremes-grid": () => import("./grid/model"),
    "extremes-nonstationary": () => import("./nonstationary/model"),
    copula: () => import("./copula/model"),
  },
  demo: () => import("./demo"),
} satisfies Analysis;
