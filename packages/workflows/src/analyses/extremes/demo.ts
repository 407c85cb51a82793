import { tableToDataset } from "@climodes/core";
import type { Demonstration } from "../../workflow";
import { dailyWaves, storms, windMaxima } from "./synthetic";

const [BUOY, EMULATOR] = ["synthetic-buoy.nc", "synthetic-emulator.nc"];
const [STORMS, WIND] = ["synthetic-storms.csv", "synthetic-wind-maxima.nc"];

export function demonstrations(seed: number): Demonstration[] {
  const buoy = { [BUOY]: tableToDataset(dailyWaves(seed, 1971, 50, 0.36)) };
  return [
    { title: "Return levels", workflow: "extremes fit", data: buoy, options: { files: [BUOY] } },
    { title: "Threshold for peaks", workflow: "extremes threshold", data: buoy, options: { files: [BUOY] } },
    {
      title: "Seasonal extremes",
      workflow: "extremes nonstationary",
      data: buoy,
      options: { files: [BUOY], auto: true, constantShape: true },
    },
    {
      title: "Corrected extremes",
      workflow: "extremes correct",
      data: { ...buoy, [EMULATOR]: tableToDataset(dailyWaves(seed, 2001, 100, 0.3)) },
      options: { historical: BUOY, simulated: EMULATOR },
    },
    {
      title: "Joint extremes",
      workflow: "extremes copula",
      data: { [STORMS]: storms(seed) },
      options: { files: [STORMS], perYear: 12 },
    },
    {
      title: "Return level maps",
      workflow: "extremes fit",
      data: { [WIND]: windMaxima(seed) },
      options: { files: [WIND] },
    },
  ];
}
