import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

const BANNER = "// Made by tools/generate. Do not edit.\n";

export function generatedPath(project: string, name: string): string {
  return join(project, "src", "generated", name);
}

export function readGenerated(path: string): string {
  return existsSync(path) ? readFileSync(path, "utf8") : "";
}

/** An unchanged file is left alone, so that watchers and caches stay quiet. */
export function writeGenerated(path: string, code: string): void {
  if (readGenerated(path) === BANNER + code) return;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.${process.pid}`, BANNER + code);
  renameSync(`${path}.${process.pid}`, path);
}
