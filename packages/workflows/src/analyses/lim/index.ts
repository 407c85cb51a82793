import type { Analysis } from "../../workflow";
import { forecastSchema, simulateSchema, trainSchema, validateSchema, verifySchema } from "./schemas";

export default {
  workflows: [
    {
      name: "lim train",
      description: "Train a linear inverse model on fields or a table of indices",
      examples: [
        "climodes lim train indices.csv --out enso",
        "climodes lim train sst.nc --anomalies --modes 12 --tau 3 --out sst-model",
        "climodes lim train z500.nc slp.nc --modes z=16,msl=23 --anomalies --running-mean 7 --tau 5 --monthly --out s2s",
        "climodes lim train reanalysis/ --config lim-operational.yaml --out operational",
      ],
      schema: trainSchema,
      load: () => import("./train/run"),
    },
    {
      name: "lim forecast",
      description: "Forecast anomalies, spread and probabilities from a saved model and new data",
      examples: [
        "climodes lim forecast enso/model.nc indices.csv --leads 1/12 --out outlook",
        "climodes lim forecast s2s/model.nc latest.grib2 --rename msl=prmsl --teleconnections patterns.nc --out today",
        "climodes lim forecast s2s/model.nc recent/ --init 2024-01/2024-03 --split month --out winter",
      ],
      schema: forecastSchema,
      load: () => import("./forecast/run"),
    },
    {
      name: "lim validate",
      description: "Cross-validate a linear inverse model in contiguous folds, beside persistence",
      examples: [
        "climodes lim validate indices.csv --leads 1,3,6,9,12",
        "climodes lim validate sst.nc --modes 12 --tau 3 --folds 5 --region -5/5/190/240 --out skill",
      ],
      schema: validateSchema,
      load: () => import("./validate/run"),
    },
    {
      name: "lim verify",
      description: "Score a model's forecasts against observations: Heidke and ranked probability skill",
      examples: [
        "climodes lim verify s2s/model.nc recent/ --init 2024 --leads 14,21,28 --region France --out scores",
        "climodes lim verify s2s/model.nc recent/ --forecast today/forecast.nc --probability-threshold 0.6",
      ],
      schema: verifySchema,
      load: () => import("./verify/run"),
    },
    {
      name: "lim simulate",
      description: "Run a saved model freely, driven by its noise",
      examples: ["climodes lim simulate enso/model.nc --steps 1200 --members 20 --out centuries"],
      schema: simulateSchema,
      load: () => import("./simulate/run"),
    },
  ],
  models: { lim: () => import("./model") },
  demo: () => import("./demo"),
} satisfies Analysis;
