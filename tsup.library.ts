import { readFileSync } from "node:fs";
import { defineConfig } from "tsup";

const manifest = JSON.parse(readFileSync("package.json", "utf8")) as { exports: Record<string, unknown> };
const entry = Object.keys(manifest.exports)
  .filter((path) => path !== "./package.json")
  .map((path) => (path === "." ? "src/index.ts" : `src/${path.slice(2)}.ts`));

/** The build of every library, run in the library's folder. `tools/release` adds the declarations. */
export default defineConfig({
  entry,
  format: ["esm", "cjs"],
  target: "es2022",
  tsconfig: "../../tsconfig.base.json",
  // Entry points of one package share state, such as the solver registry.
  splitting: true,
  removeNodeProtocol: false,
  clean: true,
  silent: true,
});
