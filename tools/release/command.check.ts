import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { temporaryFolder } from "@climodes/testing";
import { expect, test } from "vitest";
import { ROOT, run } from "../build/shell";

async function packed() {
  const folder = temporaryFolder();
  return join(folder, (await run(["npm", "pack", "--silent", "--pack-destination", folder])).trim());
}

// The git URL gives the last commit, not the working tree.
test.each([
  ["npm pack", packed],
  ["a git URL", async () => `git+${pathToFileURL(ROOT).href}`],
])("the command installs from %s, and runs the demo there", async (_, locate) => {
  const project = temporaryFolder();
  writeFileSync(join(project, "package.json"), "{}");
  await run(["npm", "install", "--prefer-offline", "--no-audit", "--no-fund", await locate()], project);
  const climodes = (...args: string[]) => run([join(project, "node_modules/.bin/climodes"), ...args], project);
  expect(await climodes("demo", "--only", "eof,omi")).toContain("The report is climodes-demo/report.html");
  // These need the dependencies that are not in the bundle.
  await climodes("convert", "climodes-demo/data/synthetic-atlantic-slp.nc", "--netcdf4", "--to", "slp.nc");
  await climodes("plot", "slp.nc", "--to", "slp.pdf");
  expect(existsSync(join(project, "slp.pdf"))).toBe(true);
});
