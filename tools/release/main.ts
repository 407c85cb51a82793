// main.ts api | sizes | pack FOLDER
import { mkdirSync, mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { buildLibraries, installLibraries, LIBRARIES, packLibraries } from "./pack";

const scratch = mkdtempSync(join(tmpdir(), "climodes-release-"));

async function writeApiReports(): Promise<void> {
  for (const { path, text } of await buildLibraries()) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
}

async function printInstalledSizes(): Promise<void> {
  await packLibraries(scratch);
  for (const library of LIBRARIES) {
    const modules = join(await installLibraries(scratch, [library]), "node_modules");
    const files = readdirSync(modules, { recursive: true, encoding: "utf8" }).map((name) =>
      statSync(join(modules, name)),
    );
    const bytes = files.reduce((sum, file) => sum + (file.isFile() ? file.size : 0), 0);
    console.log(`| \`@climodes/${library}\` | ${(bytes / 1e6).toFixed(1)} MB |`);
  }
}

const [job, folder = "tarballs"] = process.argv.slice(2);
try {
  if (job === "api") await writeApiReports();
  else if (job === "sizes") await printInstalledSizes();
  else await packLibraries(resolve(folder));
} finally {
  rmSync(scratch, { recursive: true });
}
