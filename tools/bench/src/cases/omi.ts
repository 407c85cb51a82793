import { join } from "node:path";
import { formatDate } from "@climodes/core";
import { writeNetcdf } from "@climodes/io-netcdf/node";
import type { PcSeries } from "@climodes/io-omi";
import { readPcs } from "@climodes/io-omi/node";
import { syntheticOlr } from "@climodes/omi";
import { runWorkflow } from "@climodes/workflows";
import type { BenchCase, Measurement, Setting } from "../case";

/** The published record: 1979-01-01 to 2018-08-28. */
const DAYS = 14_485;
/** Every so many days' PCs are compared. It has no factor in common with a year, so all seasons are tried. */
const STRIDE = 7;

interface Variant {
  readonly leapYears?: string;
  readonly postprocess?: string;
  readonly filter?: string;
}

const inputOf = ({ folder }: Setting): string => join(folder, "olr.nc");

async function prepare(setting: Setting): Promise<void> {
  const olr = syntheticOlr({ days: DAYS * setting.scale, lats: 17, lons: 144, start: "1979-01-01" });
  await writeNetcdf(inputOf(setting), { fields: [olr], attrs: {} });
}

/** From the file to index.csv and model.nc on disk. `sample` picks the answer from the index. */
async function fileToIndex(
  setting: Setting,
  variant: Variant,
  sample: (pcs: PcSeries) => number[],
): Promise<Measurement> {
  const out = join(setting.folder, "climodes");
  const start = performance.now();
  await runWorkflow("omi", { files: [inputOf(setting)], ...variant }, { out, report: false });
  const seconds = (performance.now() - start) / 1000;
  return { seconds, answer: sample(await readPcs(join(out, "index.csv"))) };
}

function everyFewPcs({ pc1, pc2 }: PcSeries): number[] {
  return [pc1, pc2].flatMap((pc) => Array.from(pc.filter((_, day) => day % STRIDE === 0)));
}

/** What all variants have in common, away from the record's ends and the bridge. */
function julyAmplitudes({ time, pc1, pc2 }: PcSeries): number[] {
  const days = [...pc1.keys()].filter((day) => formatDate(time.values[day], time.calendar).endsWith("-07-01"));
  return days.slice(1, -1).map((day) => Math.hypot(pc1[day], pc2[day]));
}

const usual: BenchCase = {
  id: "omi",
  title: "OMI, 14,485 × 17 × 144, file to index",
  prepare,
  run: (setting) => fileToIndex(setting, {}, everyFewPcs),
  peers: [
    { name: "NumPy", run: { script: "omi.py", args: (setting) => [inputOf(setting), String(STRIDE)] }, target: 2 },
  ],
  tolerance: 1e-7,
  memoryTargetGiB: 1.5,
  scales: true,
};

/** A variant is timed against the default job, from whose numbers it differs a little by design. */
function variantCase(name: string, variant: Variant): BenchCase {
  return {
    id: `omi-${name}`,
    title: `OMI, ${name.replaceAll("-", " ")}`,
    prepare,
    run: (setting) => fileToIndex(setting, variant, julyAmplitudes),
    peers: [{ name: "the default OMI", run: (setting) => fileToIndex(setting, {}, julyAmplitudes), target: 1 / 1.5 }],
    tolerance: 0.1,
    memoryTargetGiB: 1.5,
  };
}

export default [
  usual,
  variantCase("strict-leap-years", { leapYears: "strict" }),
  variantCase("no-leap-years", { leapYears: "none" }),
  variantCase("rotation", { postprocess: "rotation" }),
  variantCase("quick-filter", { filter: "quick" }),
] satisfies BenchCase[];
