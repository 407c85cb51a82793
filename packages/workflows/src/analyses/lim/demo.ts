import { lim } from "@climodes/lim";
import type { Demonstration } from "../../workflow";
import { labelledSynthetic } from "../eof/demo";
import { syntheticEnso, syntheticWeather } from "./synthetic";

const FILES = {
  enso: "synthetic-enso-indices.csv",
  height: "synthetic-daily-z500.nc",
  temperature: "synthetic-daily-t2m.nc",
  patterns: "synthetic-teleconnections.nc",
  model: "synthetic-lim-model.nc",
};

export function demonstrations(seed: number): Demonstration[] {
  const { height, temperature, patterns } = syntheticWeather(seed);
  const training = { anomalies: true, runningMean: 7, tau: 5, modes: { z500: 6, t2m: 3 } };
  const model = lim([height, temperature], training).toDataset();
  const { attrs } = labelledSynthetic(height);
  const files = [FILES.height, FILES.temperature];
  return [
    {
      title: "Forecast for weeks 3 and 4",
      workflow: "lim forecast",
      data: {
        [FILES.height]: labelledSynthetic(height),
        [FILES.temperature]: labelledSynthetic(temperature),
        [FILES.patterns]: { fields: patterns, attrs },
        [FILES.model]: { ...model, attrs: { ...model.attrs, ...attrs } },
      },
      options: { model: FILES.model, files, init: "2020-11-16", var: ["z500"], teleconnections: FILES.patterns },
    },
    {
      title: "Skill of ENSO forecasts",
      workflow: "lim validate",
      data: { [FILES.enso]: syntheticEnso(seed) },
      options: { files: [FILES.enso], leads: "1/18" },
    },
  ];
}
