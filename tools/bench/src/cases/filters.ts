import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { allocate, createField, createRandom, type Field } from "@climodes/core";
import { butterworthFilter, fourierFilter, type BandOptions } from "@climodes/filters";
import { timed, type BenchCase, type Setting } from "../case";

const [DAYS, CELLS] = [14485, 17 * 144];
const inputPath = ({ folder }: Setting): string => join(folder, "noise.f32");

function bandPass(method: string, title: string, filter: (field: Field, options: BandOptions) => Field): BenchCase {
  return {
    id: `filter-${method}`,
    title: `${title}, 14,485 days × 17 × 144`,
    prepare(setting) {
      const { normal } = createRandom();
      return writeFile(
        inputPath(setting),
        new Float32Array(DAYS * CELLS).map(() => 240 + 30 * normal()),
      );
    },
    async run(setting) {
      const data = allocate(Float32Array, DAYS * CELLS);
      new Uint8Array(data.buffer).set(await readFile(inputPath(setting)));
      const field = createField({ dims: ["time", "cell"], shape: [DAYS, CELLS], data });
      const middle = (DAYS >> 1) * CELLS;
      return timed(() => filter(field, { band: [20, 96], precision: "double" }).data.subarray(middle, middle + 50));
    },
    peers: [{ name: "SciPy", run: { script: "filters.py", args: (setting) => [method, inputPath(setting)] } }],
    tolerance: 1e-9,
  };
}

export default [
  bandPass("quick", "Fourier band-pass", fourierFilter),
  bandPass("butterworth", "Butterworth band-pass", butterworthFilter),
] satisfies BenchCase[];
