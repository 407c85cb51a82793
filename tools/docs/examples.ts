import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT, run, tool } from "../build/shell";
import { COMMAND } from "../testing/src/processes";

/** Every page that people wrote, from the repository's root. */
export function writtenPages(): string[] {
  const pagesIn = (folder: string): string[] =>
    readdirSync(join(ROOT, folder))
      .filter((name) => name.endsWith(".md"))
      .map((name) => join(folder, name));
  const packages = readdirSync(join(ROOT, "packages")).map((name) => join("packages", name));
  return [".", ...packages, "apps/docs", "apps/docs/guides", "apps/docs/coming-from"].flatMap(pagesIn);
}

/** The `sh` and `ts` blocks of a page. One marked `no-run` needs something that only its reader has. */
export function examplesOf(page: string): { language: string; source: string }[] {
  const blocks = readFileSync(join(ROOT, page), "utf8").matchAll(/^```(sh|ts)\n(.*?)^```/gms);
  return [...blocks].map(([, language, source]) => ({ language, source }));
}

/** Runs a page's examples in order, in a new folder beside the demo's output. */
export async function runExamples(page: string, parent: string): Promise<void> {
  const folder = join(parent, page.replace(/\W+/g, "-"));
  mkdirSync(join(folder, "bin"), { recursive: true });
  symlinkSync(join(parent, "climodes-demo"), join(folder, "climodes-demo"));
  symlinkSync(COMMAND, join(folder, "bin", "climodes"));
  for (const [i, { language, source }] of examplesOf(page).entries()) {
    const file = language === "ts" ? `example-${i}.mts` : `example-${i}.sh`;
    writeFileSync(join(folder, file), source);
    const interpreter =
      language === "ts" ? [tool("tsx"), "--tsconfig", join(ROOT, "tsconfig.base.json")] : ["bash", "-eo", "pipefail"];
    await run([...interpreter, file], folder, { PATH: `${join(folder, "bin")}:${process.env.PATH}` });
  }
}

/** Type-checks the `ts` examples that have been run under `parent`. */
export async function typeCheckExamples(parent: string): Promise<void> {
  const compilerOptions = { typeRoots: [join(ROOT, "node_modules", "@types")] };
  const config = {
    extends: join(ROOT, "tsconfig.base.json"),
    compilerOptions,
    include: ["*/*.mts", join(ROOT, "packages/*/src/**/*.d.ts")],
  };
  writeFileSync(join(parent, "tsconfig.json"), JSON.stringify(config));
  await run([tool("tsc"), "-p", parent]);
}
