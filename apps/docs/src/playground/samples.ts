import {
  createField,
  createRandom,
  createTable,
  decodeTimes,
  tableToDataset,
  type Dataset,
  type TimeAxis,
} from "@climodes/core";
import type { Sample } from "./messages";

const steps = (count: number, first: number = 0, size: number = 1): number[] =>
  Array.from({ length: count }, (_, i) => first + i * size);
const dates = (count: number, units: string): TimeAxis => ({
  values: decodeTimes(steps(count), units, "standard"),
  calendar: "standard",
});

export function generateSample(sample: Sample): Dataset {
  return sample === "ocean" ? oceanTemperatures() : seaStates();
}

/** A tongue along the equator and a dipole across it, each with a slow random amplitude, in noise. */
function oceanTemperatures(): Dataset {
  const { normal } = createRandom();
  const [time, lat, lon] = [dates(360, "months since 1991-01-15"), steps(21, -30, 3), steps(51, 125, 3)];
  let [tongue, dipole] = [0, 0];
  const data = Array.from(time.values).flatMap(() => {
    [tongue, dipole] = [0.93 * tongue + 0.45 * normal(), 0.85 * dipole + 0.3 * normal()];
    const at = (y: number, x: number): number =>
      tongue * Math.exp(-((y / 9) ** 2) - ((x - 235) / 45) ** 2) +
      dipole * (y / 12) * Math.exp(-((y / 18) ** 2) - ((x - 190) / 40) ** 2);
    return lat.flatMap((y) => lon.map((x) => at(y, x) + 0.15 * normal()));
  });
  return {
    fields: [
      createField({
        name: "sst",
        dims: ["time", "lat", "lon"],
        data,
        coords: { time, lat, lon },
        attrs: { units: "K" },
      }),
    ],
    attrs: {},
  };
}

/** Log-normal wave heights that peak in winter, with periods that grow with them. */
function seaStates(): Dataset {
  const { normal } = createRandom();
  const time = dates(14610, "days since 1981-01-01");
  let weather = 0;
  const hs = Array.from(time.values, (_, day) => {
    weather = 0.7 * weather + 0.26 * normal();
    return Math.exp(0.5 + 0.3 * Math.cos((2 * Math.PI * day) / 365.25) + weather);
  });
  const tp = hs.map((height) => 3 + 4 * Math.sqrt(height) * Math.exp(0.15 * normal()));
  return tableToDataset(createTable({ "hs (m)": hs, "tp (s)": tp }, time));
}
