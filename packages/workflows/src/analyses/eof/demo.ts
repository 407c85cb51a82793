import type { Dataset, Field } from "@climodes/core";
import type { Demonstration } from "../../workflow";
import { syntheticAtlantic } from "./synthetic";

export const PRESSURE_FILE = "synthetic-atlantic-slp.nc";

export function labelledSynthetic(field: Field): Dataset {
  return {
    fields: [field],
    attrs: { title: "Synthetic data from climodes demo. It does not describe the real climate." },
  };
}

export function demonstrations(seed: number): Demonstration[] {
  return [
    {
      title: "EOFs of pressure",
      workflow: "eof",
      data: { [PRESSURE_FILE]: labelledSynthetic(syntheticAtlantic(seed).pressure) },
      options: { files: [PRESSURE_FILE], anomalies: true },
    },
  ];
}
