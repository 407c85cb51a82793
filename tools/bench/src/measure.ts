import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { Measurement, Peer, Setting } from "./case";
import type { FoundCase } from "./find-cases";

export interface Sample extends Measurement {
  readonly peakBytes: number;
}

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
export const SIDE = here("../../../node_modules/.cache/climodes/bench/side.js");
export const python = process.env.PYTHON ?? (existsSync("/usr/bin/python3") ? "/usr/bin/python3" : "python3");

/** Runs "prepare", "climodes", or a peer that is written in TypeScript. */
export function measureStep({ file, id }: FoundCase, step: string, { folder, scale }: Setting): Sample {
  return measure([process.execPath, SIDE, file, id, step, folder, String(scale)]);
}

export function measurePeer(benchCase: FoundCase, { name, run }: Peer, setting: Setting): Sample {
  if (typeof run === "function") return measureStep(benchCase, name, setting);
  const interpreter = run.script.endsWith(".R") ? "Rscript" : python;
  const sample = measure([interpreter, here(`../peers/${run.script}`), ...run.args(setting)]);
  return benchCase.wholeProcess ? { ...sample, seconds: sample.processSeconds } : sample;
}

function measure(command: readonly string[]): Sample & { processSeconds: number } {
  // Two of these would pin the peers' OpenBLAS to an older processor. The third makes Node parse certificates at every start.
  const handicaps = ["OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE", "NODE_EXTRA_CA_CERTS"];
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !handicaps.includes(name)));
  const { status, stdout, stderr, error } = spawnSync(python, [here("../peers/measure.py"), ...command], {
    encoding: "utf8",
    maxBuffer: 1 << 28,
    env,
  });
  if (status !== 0) throw new Error(error?.message ?? stderr.trim().split("\n").slice(-12).join("\n"));
  const [own, outer] = stdout.split("\n").filter(Boolean).slice(-2);
  return { ...JSON.parse(own), ...JSON.parse(outer) };
}
