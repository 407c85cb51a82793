import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { fitExtremes, gev, returnLevels } from "@climodes/distributions";
import { timed, type BenchCase, type Peer, type Setting } from "../case";

const SAMPLES = 200;
const YEARS = 60;

const path = ({ folder, scale }: Setting): string => join(folder, `annual-maxima-${scale}.txt`);
const peer = (script: string, job: string): Peer["run"] => ({ script, args: (setting) => [job, path(setting)] });

/** One sample to a line. */
async function prepare(setting: Setting): Promise<void> {
  const maxima = gev({ location: 5, scale: 1, shape: 0.1 });
  const lines = Array.from({ length: SAMPLES * setting.scale }, (_, seed) => maxima.random(YEARS, { seed }).join(" "));
  await writeFile(path(setting), `${lines.join("\n")}\n`);
}

async function readSamples(setting: Setting): Promise<Float64Array[]> {
  const lines = (await readFile(path(setting), "utf8")).trim().split("\n");
  return lines.map((line) => Float64Array.from(line.split(" "), Number));
}

function median(values: number[]): number {
  const sorted = Float64Array.from(values).sort();
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export default [
  {
    id: "gev-fits",
    title: `${SAMPLES} GEV fits of ${YEARS} annual maxima`,
    prepare,
    async run(setting) {
      const samples = await readSamples(setting);
      // Medians, because a peer's fit can fail without saying so.
      return timed(() => {
        const fits = samples.map((sample) => fitExtremes(sample).parameters);
        return (["location", "scale", "shape"] as const).map((name) => median(fits.map((fit) => fit[name])));
      });
    },
    peers: [
      { name: "SciPy", run: peer("extremes.py", "fits"), target: 100 },
      { name: "R evd", run: peer("extremes.R", "fits"), target: 10 },
    ],
    tolerance: 1e-4,
    scales: true,
  },
  {
    id: "gev-bootstrap",
    title: "A GEV fit with a bootstrap of 1,000 refits",
    prepare,
    async run(setting) {
      const [sample] = await readSamples(setting);
      // The two sides draw different resamples, so only the level itself can be compared.
      return timed(() => [
        returnLevels(fitExtremes(sample), { periods: [100], interval: "bootstrap" }).levels[0].level,
      ]);
    },
    peers: [{ name: "R evd", run: peer("extremes.R", "bootstrap") }],
    tolerance: 1e-3,
  },
] satisfies BenchCase[];
