import { readFileSync, rmSync } from "node:fs";
import { defineConfig, type Options } from "tsup";

const manifest = JSON.parse(readFileSync("package.json", "utf8")) as { name: string; exports: object };
const entry = Object.keys(manifest.exports)
  .filter((path) => path !== "./package.json")
  .map((path) => (path === "." ? "src/index.ts" : `src/${path.slice(2)}.ts`));

const common: Options = {
  entry,
  target: "es2022",
  tsconfig: "../../tsconfig.base.json",
  removeNodeProtocol: false,
  silent: true,
};

/** The build of every library, run in the library's folder. `tools/release` adds the declarations. */
export default defineConfig(() => {
  rmSync("dist", { recursive: true, force: true });
  return [
    { ...common, format: "esm" },
    // zarrita cannot be required, so it is bundled.
    // Split CommonJS turns `import()` into `require`, which packages that are ESM alone refuse.
    // Only linalg needs it, and imports none: its entry points share the solver registry.
    { ...common, format: "cjs", splitting: manifest.name === "@climodes/linalg", shims: true, noExternal: ["zarrita"] },
  ] satisfies Options[];
});
