import { readdirSync } from "node:fs";
import { basename } from "node:path";
import type { BenchCase } from "./case";

export interface FoundCase extends BenchCase {
  readonly file: string;
}

export async function loadCases(file: string): Promise<FoundCase[]> {
  const cases = (await import(`./cases/${basename(file, ".ts")}.ts`)) as { default: BenchCase[] };
  return cases.default.map((benchCase) => ({ ...benchCase, file }));
}

/** The cases whose id starts with one of the prefixes, or all of them. */
export async function findCases(prefixes: readonly string[]): Promise<FoundCase[]> {
  const files = readdirSync(new URL("cases", import.meta.url)).filter((file) => file.endsWith(".ts"));
  const cases = (await Promise.all(files.sort().map(loadCases))).flat();
  const unknown = prefixes.find((prefix) => !cases.some(({ id }) => id.startsWith(prefix)));
  if (unknown) throw new Error(`There is no case "${unknown}". Choose from ${cases.map(({ id }) => id).join(", ")}.`);
  return cases.filter(({ id }) => prefixes.length === 0 || prefixes.some((prefix) => id.startsWith(prefix)));
}
