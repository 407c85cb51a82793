import { readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { generatedPath, writeGenerated } from "./write-generated";

/** Embeds a project's `src/page`, so that the server needs no files beside its code. */
export async function generatePage(project: string): Promise<void> {
  const folder = join(project, "src", "page");
  const { outputFiles } = await build({
    entryPoints: [join(folder, "main.ts")],
    bundle: true,
    write: false,
    target: "es2022",
  });
  const read = (name: string): string => readFileSync(join(folder, name), "utf8");
  const page = { html: read("index.html"), style: read("style.css"), script: outputFiles[0].text };
  writeGenerated(generatedPath(project, "page.ts"), `export default ${JSON.stringify(page)};\n`);
}
