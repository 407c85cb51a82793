import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readManifest, ROOT, run, tool } from "../build/shell";
import { writeDeclarations, type ApiReport } from "./declarations";

export const LIBRARIES: readonly string[] = readdirSync(join(ROOT, "packages"));

export async function buildLibraries(): Promise<ApiReport[]> {
  await run([tool("nx"), "run-many", "-t", "build", "--parallel=2", "--output-style=static"]);
  return writeDeclarations(LIBRARIES);
}

export function tarballOf(library: string, folder: string): string {
  return join(
    folder,
    `climodes-${library}-${readManifest<{ version: string }>(join(ROOT, "packages", library)).version}.tgz`,
  );
}

/** Builds and packs every library. pnpm puts version ranges in place of `workspace:`. */
export async function packLibraries(folder: string): Promise<ApiReport[]> {
  const reports = await buildLibraries();
  const { packageManager } = readManifest<{ packageManager: string }>(ROOT);
  await run(["npx", "--yes", packageManager, "--filter", "./packages/*", "pack", "--pack-destination", folder]);
  return reports;
}

/** Makes an empty project in `folder` and installs these libraries, with all of ours coming from the tarballs there. */
export async function installLibraries(folder: string, libraries: readonly string[]): Promise<string> {
  const project = join(folder, libraries.join("+"));
  const from = (names: readonly string[]): object =>
    Object.fromEntries(names.map((name) => [`@climodes/${name}`, `file:${tarballOf(name, folder)}`]));
  mkdirSync(project);
  writeFileSync(
    join(project, "package.json"),
    JSON.stringify({ type: "module", dependencies: from(libraries), overrides: from(LIBRARIES) }),
  );
  await run(["npm", "install", "--prefer-offline", "--no-audit", "--no-fund"], project);
  return project;
}
