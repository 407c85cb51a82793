import { readFileSync } from "node:fs";
import { build } from "tsup";

/**
 * Bundles the `climodes` command into `dist/`, in pieces that load only when a command needs them.
 * The root package's dependencies stay outside: they carry binaries or data files of their own.
 */
export async function buildCommand(): Promise<void> {
  const { dependencies = {} } = JSON.parse(readFileSync("package.json", "utf8")) as { dependencies?: object };
  await build({
    config: false,
    entry: { climodes: "apps/cli/src/main.ts" },
    format: "esm",
    platform: "node",
    target: "node20",
    tsconfig: "tsconfig.base.json",
    external: Object.keys(dependencies),
    removeNodeProtocol: false,
    splitting: true,
    clean: true,
    silent: true,
    // Bundled CommonJS packages still call `require` for Node's own modules.
    banner: {
      js: `import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);`,
    },
  });
}
