import { createHash } from "node:crypto";
import { existsSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { build, type Plugin } from "esbuild";
import { generatedPath, writeGenerated } from "./write-generated";

/** Inside a worker every task runs in place, so the tasks that a task uses need no source of their own. */
const withoutNestedSources: Plugin = {
  name: "without-nested-sources",
  setup({ onResolve, onLoad }): void {
    onResolve({ filter: /\/generated\/[\w-]+\.task$/ }, ({ path, resolveDir }) => ({
      path: join(resolveDir, `${path}.ts`),
      sideEffects: false,
    }));
    onLoad({ filter: /[\\/]generated[\\/][\w-]+\.task\.ts$/ }, ({ path }) => {
      const source = join(path, "..", "..");
      const task = taskFiles(source).find((file) => basename(file) === basename(path));
      return { contents: `import run from "../${task}"; export default { id: "", run, source: "" };` };
    });
  },
};

/**
 * Bundles each `*.task.ts` of a project into a string that a worker thread can evaluate. A string
 * survives any bundler and module format, where a worker's file path would not.
 */
export async function generateTasks(project: string): Promise<void> {
  for (const file of taskFiles(join(project, "src"))) {
    const { outputFiles } = await build({
      entryPoints: [join(project, "src", file)],
      bundle: true,
      minify: true,
      write: false,
      format: "iife",
      globalName: "task",
      target: "es2022",
      tsconfig: "tsconfig.base.json",
      plugins: [withoutNestedSources],
    });
    const source = outputFiles[0].text;
    const id = createHash("sha256").update(source).digest("hex").slice(0, 16);
    const code = [
      `import run from "../${file.replace(/\.ts$/, "")}";`,
      `const source: string = ${JSON.stringify(source)};`,
      `export default { id: "${id}", run, source };\n`,
    ];
    writeGenerated(generatedPath(project, basename(file)), code.join("\n"));
  }
}

function taskFiles(source: string): string[] {
  if (!existsSync(source)) return [];
  return readdirSync(source, { recursive: true, encoding: "utf8" })
    .map((file) => file.replaceAll("\\", "/"))
    .filter((file) => file.endsWith(".task.ts") && !file.startsWith("generated/"));
}
