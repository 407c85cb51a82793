import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { generatedPath, writeGenerated } from "./write-generated";

/** Lists the folders of `src/analyses`, so that adding an analysis touches no other file. */
export function generateCatalog(project: string): void {
  const analyses = join(project, "src", "analyses");
  if (!existsSync(analyses)) return;
  const folders = readdirSync(analyses)
    .filter((folder) => existsSync(join(analyses, folder, "index.ts")))
    .sort();
  const code = [
    `import type { Analysis } from "../workflow";`,
    ...folders.map((folder, i) => `import analysis${i} from "../analyses/${folder}/index";`),
    `export const analyses: readonly Analysis[] = [${folders.map((_, i) => `analysis${i}`).join(", ")}];\n`,
  ];
  writeGenerated(generatedPath(project, "analyses.ts"), code.join("\n"));
}
