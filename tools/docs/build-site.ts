import { cpSync, mkdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT, run, tool } from "../build/shell";
import { COMMAND } from "../testing/src/processes";
import { commandLineReference, httpReference } from "./references";

export const DOCS: string = join(ROOT, "apps", "docs");
export const SITE: string = join(DOCS, ".vitepress", "dist");

/** Runs the demo in `folder`, generates the references, and builds the manual. A dead link fails it. */
export async function buildSite(folder: string): Promise<void> {
  const [reference, figures] = [join(DOCS, "reference"), join(DOCS, "public", "demo")];
  for (const path of [reference, figures]) rmSync(path, { recursive: true, force: true });
  mkdirSync(reference);
  await Promise.all([run([process.execPath, COMMAND, "demo"], folder), run([tool("typedoc", "apps/docs")], DOCS)]);
  cpSync(join(folder, "climodes-demo"), figures, {
    recursive: true,
    filter: (path) => statSync(path).isDirectory() || path.endsWith(".svg"),
  });
  writeFileSync(join(reference, "cli.md"), commandLineReference());
  writeFileSync(join(reference, "http.md"), await httpReference());
  await run([tool("vitepress", "apps/docs"), "build"], DOCS);
}
