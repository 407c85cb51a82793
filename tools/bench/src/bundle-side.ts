import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Plugin } from "esbuild";
import { bundleProgram } from "../../build/bundle";
import { SIDE } from "./measure";

/** Cases find their peers and the built command from where their source lies. */
const keepSourceUrls: Plugin = {
  name: "keep-source-urls",
  setup({ onLoad }): void {
    onLoad({ filter: /[\\/]tools[\\/].*\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replaceAll("import.meta.url", JSON.stringify(pathToFileURL(path).href)),
      loader: "ts",
    }));
  },
};

/** Our side runs as built code, like the command, so that no time goes to compiling TypeScript. */
export function bundleSide(): Promise<void> {
  const entryPoints = [fileURLToPath(new URL("side.ts", import.meta.url))];
  return bundleProgram({ entryPoints, outdir: dirname(SIDE), plugins: [keepSourceUrls] });
}
