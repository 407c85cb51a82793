import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { createRandom } from "@climodes/core";
import { multiply, rowRange, startThreads, toMatrix, useSolver } from "@climodes/linalg";
import { timed, type BenchCase, type Measurement, type Setting } from "../case";

const SIZE = 2000;
const inputPath = ({ folder }: Setting): string => join(folder, "factors.f64");

async function timeProduct(setting: Setting, solver: string): Promise<Measurement> {
  const { buffer, byteOffset } = await readFile(inputPath(setting));
  const both = toMatrix({ rows: 2 * SIZE, cols: SIZE, data: new Float64Array(buffer, byteOffset, 2 * SIZE * SIZE) });
  const [left, right] = [rowRange(both, 0, SIZE), rowRange(both, SIZE, 2 * SIZE)];
  useSolver(solver);
  await startThreads();
  multiply(rowRange(left, 0, 256), right);
  return timed(() => {
    const { data } = multiply(left, right);
    return Array.from({ length: 50 }, (_, i) => data[i * SIZE + i]);
  });
}

export default [
  {
    id: "gemm",
    title: "Matrix product, 2000 × 2000",
    prepare: (setting) =>
      writeFile(inputPath(setting), Float64Array.from({ length: 2 * SIZE * SIZE }, createRandom().normal)),
    run: (setting) => timeProduct(setting, "wasm"),
    peers: [
      { name: "ml-matrix", run: (setting) => timeProduct(setting, "ml-matrix"), target: 30 },
      { name: "OpenBLAS (NumPy)", run: { script: "gemm.py", args: (setting) => [inputPath(setting), String(SIZE)] } },
    ],
    tolerance: 1e-12,
  },
] satisfies BenchCase[];
