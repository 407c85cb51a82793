import { readdirSync } from "node:fs";
import { join } from "node:path";
import { generateCatalog } from "./catalog";
import { generateKernels } from "./kernels";
import { generatePage } from "./page";
import { generateTasks } from "./tasks";

/** Writes `src/generated` in the named packages, or in all of them. */
export async function generate(packages: readonly string[] = []): Promise<void> {
  const projects = (packages.length > 0 ? packages : readdirSync("packages")).map((name) => join("packages", name));
  // A task may use the kernels of any package, so they all come first.
  for (const project of projects) await generateKernels(project);
  for (const project of projects) await generateTasks(project);
  projects.forEach(generateCatalog);
  if (packages.length === 0) await generatePage(join("apps", "api"));
}
