import type { Demonstration } from "../../workflow";
import { labelledSynthetic, PRESSURE_FILE } from "../eof/demo";
import { syntheticAtlantic } from "../eof/synthetic";

const TEMPERATURE_FILE = "synthetic-atlantic-tas.nc";

export function demonstrations(seed: number): Demonstration[] {
  const { pressure, temperature } = syntheticAtlantic(seed);
  return [
    {
      title: "Coupled modes",
      workflow: "mca",
      data: { [PRESSURE_FILE]: labelledSynthetic(pressure), [TEMPERATURE_FILE]: labelledSynthetic(temperature) },
      options: { left: PRESSURE_FILE, right: TEMPERATURE_FILE, anomalies: true, modes: 3 },
    },
  ];
}
