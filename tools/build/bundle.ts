import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build, type BuildOptions } from "esbuild";
import { readManifest, ROOT } from "./shell";

/**
 * Bundles a Node program, in pieces that load only when they are needed.
 * The root package's dependencies stay outside: they carry binaries or data files of their own.
 */
export async function bundleProgram(
  options: Pick<BuildOptions, "entryPoints" | "plugins"> & { outdir: string },
): Promise<void> {
  rmSync(options.outdir, { recursive: true, force: true });
  mkdirSync(options.outdir, { recursive: true });
  writeFileSync(join(options.outdir, "package.json"), '{ "type": "module" }\n');
  await build({
    ...options,
    absWorkingDir: ROOT,
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    mainFields: ["module", "main"],
    tsconfig: "tsconfig.base.json",
    external: Object.keys(readManifest<{ dependencies: object }>(ROOT).dependencies),
    // Less to parse at start-up. Names stay, so that a stack trace can be read.
    minifyWhitespace: true,
    minifySyntax: true,
    // Bundled CommonJS packages still call `require` for Node's own modules.
    banner: {
      js: `import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);`,
    },
    logLevel: "warning",
  });
}
