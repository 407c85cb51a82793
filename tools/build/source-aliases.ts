import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const root = new URL("../../", import.meta.url);
const base = JSON.parse(readFileSync(new URL("tsconfig.base.json", root), "utf8")) as {
  compilerOptions: { paths: Record<string, string[]> };
};

/** Lets Vite take each workspace package from its source, as TypeScript does. */
export const sourceAliases: { find: RegExp; replacement: string }[] = Object.entries(base.compilerOptions.paths).map(
  ([name, [path]]) => ({
    find: new RegExp(`^${name}$`),
    replacement: fileURLToPath(new URL(path, root)),
  }),
);
