import type { Demonstration } from "../../workflow";
import { syntheticPressure } from "../weather-types/synthetic";

const [MODEL, REFERENCE] = ["synthetic-model-slp.nc", "synthetic-reanalysis-slp.nc"];

export function demonstrations(seed: number): Demonstration[] {
  const model = syntheticPressure({ seed, winters: 8, step: 5.5, shift: 12, gain: 0.75 });
  const reference = syntheticPressure({ seed, winters: 8, step: 5 });
  return [
    {
      title: "A model against a reanalysis",
      workflow: "procrustes",
      data: {
        [MODEL]: {
          fields: [model],
          attrs: { title: "A synthetic model, whose regimes are too weak and too far east" },
        },
        [REFERENCE]: { fields: [reference], attrs: { title: "A synthetic reanalysis" } },
      },
      options: { model: MODEL, reference: REFERENCE, k: 4, restarts: 30 },
    },
  ];
}
