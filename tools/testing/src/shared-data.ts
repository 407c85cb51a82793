import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { describe } from "vitest";

const root = fileURLToPath(new URL("../../..", import.meta.url));
const shared = resolve(root, process.env.CLIMODES_SHARED ?? "../shared");

/** A path in the folder of public data and reference results, such as "data/fields/hgt_djf.nc". */
export function sharedPath(path: string): string {
  return resolve(shared, path);
}

/** A file of `reference/`, parsed. */
export function readReference<Contents>(name: string): Contents {
  return JSON.parse(readFileSync(sharedPath(`reference/${name}`), "utf8")) as Contents;
}

/** A suite that needs something this machine may lack. Without it, one skipped test says what is missing. */
export function describeIf(available: boolean, missing: string, name: string, suite: () => void): void {
  if (available) describe(name, suite);
  else describe(name, (test) => test.skip(`skipped: ${missing}`, () => {}));
}

export function describeWithData(name: string, suite: () => void): void {
  describeIf(existsSync(sharedPath("data")), "the public data is absent (set CLIMODES_SHARED)", name, suite);
}
