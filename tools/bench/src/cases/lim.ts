import { open, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { allocate, createField, createRandom, select, type Field } from "@climodes/core";
import { timeRange } from "@climodes/filters";
import { writeNetcdf } from "@climodes/io-netcdf/node";
import { lim, type LimModel } from "@climodes/lim";
import { multiply, zeros } from "@climodes/linalg";
import { runWorkflow } from "@climodes/workflows";
import { timed, type BenchCase, type Setting } from "../case";

const [DAYS, STEP, RANK] = [14610, 5, 120];

/** Name, southern edge, rows and columns: the hemisphere north of 20°N, the tropics, and North America. */
const GRIDS = [
  ["h10", 20, 15, 72],
  ["h100", 20, 15, 72],
  ["h500", 20, 15, 72],
  ["sf750", 20, 15, 72],
  ["slp", 20, 15, 72],
  ["heating", -20, 9, 72],
  ["t2m", 20, 12, 24],
] as const;
const MODES = { "h10+h100": 12, h500: 16, sf750: 15, slp: 23, heating: 23, t2m: 5 };

const pathOf = ({ folder }: Setting, name: string): string => join(folder, `lim-${name}`);

/** Red noise in patterns of slowly falling variance, with a seasonal cycle and white noise. */
async function prepare(setting: Setting): Promise<void> {
  for (const [i, [name, , rows, columns]] of GRIDS.entries()) {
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

function readFields(setting: Setting): Promise<Field[]> {
  const time = timeRange("1980-01-01", DAYS);
  const axis = (first: number, length: number): number[] => Array.from({ length }, (_, i) => first + STEP * i);
  return Promise.all(
    GRIDS.map(async ([name, south, rows, columns]) => {
      const data = allocate(Float32Array, DAYS * rows * columns);
      const file = await open(pathOf(setting, `${name}.f32`));
      await file.read(new Uint8Array(data.buffer), 0, data.byteLength, 0).finally(() => file.close());
      const coords = { time, lat: axis(south, rows), lon: axis(0, columns) };
      return createField({ name, dims: ["time", "lat", "lon"], coords, data });
    }),
  );
}

function train(fields: readonly Field[]): LimModel {
  return lim(fields, { modes: MODES, anomalies: true, runningMean: 7, tau: 5, monthly: true });
}

const training: BenchCase = {
  id: "lim-train",
  title: "Twelve monthly LIMs of 94 states, from 40 years of seven daily fields at 5°",
  prepare,
  async run(setting) {
    const fields = await readFields(setting);
    return timed(() => {
      const { dynamics, monthly = [] } = train(fields);
      return [dynamics, ...monthly].map((system) => system.modes()[0].decay);
    });
  },
  peers: [
    {
      name: "NumPy",
      run: { script: "lim.py", args: ({ folder }) => [folder, String(DAYS), ...GRIDS.map((grid) => grid.join(":"))] },
      target: 1,
    },
  ],
  // The peer works in single precision.
  tolerance: 1e-4,
};

const forecasting: BenchCase = {
  id: "lim-forecast",
  title: "A 28-day forecast with all products from that saved model, file to file",
  async prepare(setting) {
    await prepare(setting);
    const fields = await readFields(setting);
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

export default [training, forecasting] satisfies BenchCase[];
