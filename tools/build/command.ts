import { readFileSync, rmSync } from "node:fs";
import { build } from "esbuild";

/**
 * Bundles the `climodes` command, in pieces that load only when a command needs them.
 * The root package's dependencies stay outside: they carry binaries or data files of their own.
 */
export async function buildCommand(): Promise<void> {
  const { dependencies } = JSON.parse(readFileSync("package.json", "utf8")) as { dependencies: object };
  rmSync("dist", { recursive: true, force: true });
  await build({
    entryPoints: { climodes: "apps/cli/src/main.ts" },
    outdir: "dist",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    mainFields: ["module", "main"],
    tsconfig: "tsconfig.base.json",
    external: Object.keys(dependencies),
    // Bundled CommonJS packages still call `require` for Node's own modules.
    banner: {
      js: `import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);`,
    },
    logLevel: "warning",
  });
}
