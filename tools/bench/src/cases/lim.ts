import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { allocate, createField, createRandom, select, type Field } from "@climodes/core";
import { timeRange } from "@climodes/filters";
import { writeNetcdf } from "@climodes/io-netcdf/node";
import { lim, type LimModel } from "@climodes/lim";
import { multiply, zeros } from "@climodes/linalg";
import { runWorkflow } from "@climodes/workflows";
import { timed, type BenchCase, type Setting } from "../case";
import { readInto } from "../read-into";

const [DAYS, RANK] = [14610, 120];

/** Name, southern edge and extent in degrees: the hemisphere north of 20°N, the tropics, and North America. */
const BOXES = [
  ["h10", 20, 70, 360],
  ["h100", 20, 70, 360],
  ["h500", 20, 70, 360],
  ["sf750", 20, 70, 360],
  ["slp", 20, 70, 360],
  ["heating", -20, 40, 360],
  ["t2m", 20, 55, 120],
] as const;
const MODES = { "h10+h100": 12, h500: 16, sf750: 15, slp: 23, heating: 23, t2m: 5 };

function gridsAt(step: number): [name: string, south: number, rows: number, columns: number][] {
  return BOXES.map(([name, south, height, width]) => [name, south, height / step + 1, width / step]);
}

const pathOf = ({ folder }: Setting, name: string): string => join(folder, `lim-${name}`);

/** Red noise in patterns of slowly falling variance, with a seasonal cycle and white noise. */
async function prepare(setting: Setting, step: number): Promise<void> {
  for (const [i, [name, , rows, columns]] of gridsAt(step).entries()) {
    const { normal, uniform } = createRandom(1, i);
    const [series, patterns] = [zeros(DAYS, RANK), zeros(RANK, rows * columns)];
    for (let at = RANK; at < series.data.length; at++) {
      const memory = 0.97 - (0.2 * (at % RANK)) / RANK - 0.01 * i;
      series.data[at] = memory * series.data[at - RANK] + Math.sqrt(1 - memory ** 2) * normal();
    }
    patterns.data.forEach((_, at) => (patterns.data[at] = normal() * (1 + Math.floor(at / patterns.cols)) ** -0.6));
    const values = new Float32Array(multiply(series, patterns).data);
    for (let day = 0, at = 0; day < DAYS; day++) {
      const season = 100 + 5 * Math.cos((2 * Math.PI * day) / 365.25);
      for (let cell = 0; cell < patterns.cols; cell++) values[at++] += season + 3 * (uniform() - 0.5);
    }
    await writeFile(pathOf(setting, `${name}.f32`), values);
  }
}

function readFields(setting: Setting, step: number): Field[] {
  const time = timeRange("1980-01-01", DAYS);
  const axis = (first: number, length: number): number[] => Array.from({ length }, (_, i) => first + step * i);
  return gridsAt(step).map(([name, south, rows, columns]) => {
    const data = allocate(Float32Array, DAYS * rows * columns);
    readInto(pathOf(setting, `${name}.f32`), data);
    const coords = { time, lat: axis(south, rows), lon: axis(0, columns) };
    return createField({ name, dims: ["time", "lat", "lon"], coords, data });
  });
}

function train(fields: readonly Field[]): LimModel {
  return lim(fields, { modes: MODES, anomalies: true, runningMean: 7, tau: 5, monthly: true });
}

function training(id: string, step: number): BenchCase {
  const grids = gridsAt(step).map((grid) => grid.join(":"));
  return {
    id,
    title: `Twelve monthly LIMs of 94 states, from 40 years of seven daily fields at ${step}°`,
    prepare: (setting) => prepare(setting, step),
    async run(setting) {
      const fields = readFields(setting, step);
      return timed(() => {
        const { dynamics, monthly = [] } = train(fields);
        return [dynamics, ...monthly].map((system) => system.modes()[0].decay);
      });
    },
    peers: [
      {
        name: "NumPy",
        run: { script: "lim.py", args: ({ folder }) => [folder, String(DAYS), String(step), ...grids] },
        target: 1,
      },
    ],
    // The peer works in single precision.
    tolerance: 1e-4,
  };
}

const forecasting: BenchCase = {
  id: "lim-forecast",
  title: "A 28-day forecast with all products from the saved 5° model, file to file",
  async prepare(setting) {
    await prepare(setting, 5);
    const fields = readFields(setting, 5);
    await writeNetcdf(pathOf(setting, "model.nc"), train(fields).toDataset());
    const recent = fields.map((field) => select(field, { time: ["2019-10", "2019-12"] }));
    await writeNetcdf(pathOf(setting, "start.nc"), { fields: recent, attrs: {} });
  },
  run: (setting) =>
    timed(async () => {
      const options = { model: pathOf(setting, "model.nc"), files: [pathOf(setting, "start.nc")], fullVariance: true };
      const { summary } = await runWorkflow("lim forecast", options, { out: pathOf(setting, "out"), report: false });
      return (summary.expectedSkill as Record<string, number[]>).h500;
    }),
  peers: [],
  tolerance: 0,
};

export default [training("lim-train-fine", 2.5), training("lim-train-coarse", 5), forecasting] satisfies BenchCase[];
