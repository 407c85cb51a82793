import { execFileSync } from "node:child_process";
import { appendFileSync, existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { createField, createRandom, timeOf, type Coordinate } from "@climodes/core";
import { eof } from "@climodes/eof";
import { writeNetcdf } from "@climodes/io-netcdf/node";
import { multiply, startThreads, zeros, type Matrix } from "@climodes/linalg";
import { timed, type BenchCase, type Measurement, type Peer, type Setting } from "../case";
import { readInto } from "../read-into";

const TIMES = 3000;
const CELLS = 10512;
const RANK = 200;
const BAND = 500;
const COMMAND = fileURLToPath(new URL("../../../../dist/climodes.js", import.meta.url));

const matrixPath = ({ folder }: Setting): string => join(folder, "field.f64");
const smallPath = ({ folder }: Setting): string => join(folder, "winters.nc");

/** Bands of rows of a field with a slowly falling spectrum, as climate fields have, and white noise. */
function redField(cells: number): (rows: number) => Matrix {
  const { normal } = createRandom();
  const normals = (rows: number, cols: number): Matrix => {
    const matrix = zeros(rows, cols);
    for (let i = 0; i < matrix.data.length; i++) matrix.data[i] = normal();
    return matrix;
  };
  const patterns = normals(RANK, cells);
  patterns.data.forEach((value, i) => (patterns.data[i] = value * (Math.floor(i / cells) + 1) ** -0.6));
  return (rows) => multiply(normals(rows, RANK), patterns, { into: normals(rows, cells), beta: 1 });
}

async function writeMatrix(setting: Setting): Promise<void> {
  const band = redField(CELLS);
  writeFileSync(matrixPath(setting), "");
  for (let row = 0; row < TIMES * setting.scale; row += BAND)
    appendFileSync(matrixPath(setting), new Uint8Array(band(BAND).data.buffer));
}

async function leadingModes(setting: Setting, tolerance?: number): Promise<Measurement> {
  const matrix = zeros(TIMES * setting.scale, CELLS);
  readInto(matrixPath(setting), matrix.data);
  await startThreads();
  return timed(() => eof(matrix, { modes: 10, tolerance }).eigenvalues);
}

/** 65 winters of a 2.5° sector, in single precision. */
async function writeSmallFile(setting: Setting): Promise<void> {
  const axis = (name: string, count: number, first: number, units: string): Record<string, Coordinate> => ({
    [name]: { dims: [name], values: Float64Array.from({ length: count }, (_, i) => first + 2.5 * i), attrs: { units } },
  });
  const values = Float64Array.from({ length: 65 }, (_, i) => timeOf({ year: 1950 + i, month: 1, day: 15 }, "standard"));
  const field = createField({
    name: "z",
    dims: ["time", "lat", "lon"],
    coords: {
      time: { values, calendar: "standard" },
      ...axis("lat", 29, 20, "degrees_north"),
      ...axis("lon", 49, -80, "degrees_east"),
    },
    data: Float32Array.from(redField(29 * 49)(65).data, (value) => 5500 + 20 * value),
  });
  await writeNetcdf(smallPath(setting), { fields: [field], attrs: {} });
}

async function wholeCommand(setting: Setting): Promise<Measurement> {
  if (!existsSync(COMMAND)) throw new Error("This case runs the built command. Build it first, with npm start.");
  const args = [COMMAND, "eof", smallPath(setting), "--no-report", "--json", "--out", join(setting.folder, "climodes")];
  return timed(() => JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" })).eigenvalues);
}

const numpy = (method: string): Peer["run"] => ({
  script: "eof.py",
  args: (setting) => [method, matrixPath(setting), String(CELLS)],
});

/** The tenth eigenvalue is over a twentieth of the first, so this holds each of them to 1e-6. */
const tolerance = 5e-8;

const leadingPeers: Peer[] = [
  // This peer is approximate.
  { name: "scikit-learn randomised SVD", run: numpy("randomized"), target: 1, tolerance: 1e-4 },
  { name: "SciPy ARPACK", run: numpy("arpack"), target: 1 },
];

export default [
  {
    id: "eof-default",
    title: "10 EOFs of 3000 × 10512",
    prepare: writeMatrix,
    run: leadingModes,
    peers: [{ name: "NumPy full SVD", run: numpy("full"), target: 10 }, ...leadingPeers],
    tolerance,
    scales: true,
  },
  {
    id: "eof-leading",
    title: "The same, eigenvalues to 1e-6 (`tolerance: 1e-3`)",
    prepare: writeMatrix,
    run: (setting) => leadingModes(setting, 1e-3),
    peers: leadingPeers,
    tolerance,
  },
  {
    id: "eof-command",
    title: "climodes eof on a small file, start to finish",
    prepare: writeSmallFile,
    run: wholeCommand,
    peers: [
      {
        name: "Python with xarray",
        run: { script: "eof_command.py", args: (setting) => [smallPath(setting), join(setting.folder, "python")] },
        target: 2,
      },
    ],
    tolerance,
    wholeProcess: true,
  },
] satisfies BenchCase[];
