import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { classifiabilityByK, mda } from "@climodes/clustering";
import { createRandom, type Random } from "@climodes/core";
import { formatNpy, parseNpy } from "@climodes/io-table";
import type { InputMatrix } from "@climodes/linalg";
import { timed, type BenchCase, type Peer, type Setting } from "../case";

/** A seeded matrix that both sides read, and the peer script's job on it. */
function input(
  job: string,
  rows: number,
  cols: number,
  draw: (random: Random, column: number) => number,
): { prepare(setting: Setting): Promise<void>; read(setting: Setting): Promise<InputMatrix>; peer: Peer["run"] } {
  const path = ({ folder, scale }: Setting): string => join(folder, `${job}-${scale}.npy`);
  return {
    async prepare(setting) {
      const random = createRandom();
      const values = new Float64Array(rows * setting.scale * cols).map((_, at) => draw(random, at % cols));
      await writeFile(path(setting), formatNpy({ shape: [values.length / cols, cols], values }));
    },
    async read(setting) {
      const { shape, values } = parseNpy(await readFile(path(setting)));
      return { rows: shape[0], cols, data: values as Float64Array };
    },
    peer: { script: "clustering.py", args: (setting) => [job, path(setting)] },
  };
}

const winters = input("weather-types", 3600, 20, (random, mode) => random.normal() * (mode + 1) ** -0.6);
const seaStates = input("mda", 350_000, 6, (random) => random.uniform());

export default [
  {
    id: "weather-types",
    title: "Weather types, 900 k-means runs on 3600 × 20 PCs",
    prepare: winters.prepare,
    async run(setting) {
      const pcs = await winters.read(setting);
      const lowest = (runs: readonly { inertia: number }[]): number => Math.min(...runs.map(({ inertia }) => inertia));
      return timed(() =>
        classifiabilityByK(pcs, { k: [2, 10], restarts: 100, surrogates: 0 }).map(({ runs }) => lowest(runs)),
      );
    },
    peers: [{ name: "scikit-learn", run: winters.peer, target: 5 }],
    // The two sides draw different starts, so their best local minima are close but not the same.
    tolerance: 2e-3,
    scales: true,
  },
  {
    id: "mda",
    title: "MDA, 500 of 350,000 rows",
    prepare: seaStates.prepare,
    async run(setting) {
      const rows = await seaStates.read(setting);
      return timed(() => mda(rows, { k: 500, scale: "none" }).rows);
    },
    peers: [{ name: "NumPy", run: seaStates.peer, target: 10 }],
    tolerance: 0,
    scales: true,
  },
] satisfies BenchCase[];
