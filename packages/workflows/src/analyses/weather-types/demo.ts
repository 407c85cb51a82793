import type { Demonstration } from "../../workflow";
import { syntheticPressure, syntheticSurface } from "./synthetic";

const [PRESSURE, SURFACE] = ["synthetic-winter-slp.nc", "synthetic-winter-surface.nc"];

export function demonstrations(seed: number): Demonstration[] {
  const pressure = syntheticPressure({ seed, winters: 8, step: 5 });
  const attrs = { title: "Synthetic North Atlantic winters" };
  return [
    {
      title: "Winter weather types",
      workflow: "weather-types",
      data: {
        [PRESSURE]: { fields: [pressure], attrs },
        [SURFACE]: { fields: syntheticSurface(pressure, 5, seed), attrs },
      },
      options: { files: [PRESSURE], k: [2, 6], restarts: 30, surrogates: 15, composite: SURFACE },
    },
  ];
}
