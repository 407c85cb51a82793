import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { generatedPath, readGenerated, writeGenerated } from "./write-generated";

const FLAGS = ["-O3", "--noAssert", "--runtime", "stub", "--use", "abort=", "--outFile", "kernels.wasm"];

/** Compiles a project's `assembly/index.ts`, with and without fused multiply-add, and embeds both. */
export async function generateKernels(project: string): Promise<void> {
  const folder = join(project, "assembly");
  if (!existsSync(join(folder, "index.ts"))) return;
  const hash = createHash("sha256").update(FLAGS.join(" "));
  for (const name of readdirSync(folder).sort()) hash.update(readFileSync(join(folder, name)));
  const stamp = `// Sources: ${hash.digest("hex")}\n`;
  const path = generatedPath(project, "kernels.ts");
  if (readGenerated(path).includes(stamp)) return;

  const binaries = { plain: await compile(folder, "simd"), fused: await compile(folder, "simd,relaxed-simd") };
  const code = `const binaries: { plain: string; fused: string } = ${JSON.stringify(binaries)};`;
  writeGenerated(path, `${stamp}${code}\nexport default binaries;\n`);
}

async function compile(folder: string, features: string): Promise<string> {
  const { default: compiler } = await import("assemblyscript/asc");
  let binary = "";
  const { error, stderr } = await compiler.main([join(folder, "index.ts"), ...FLAGS, "--enable", features], {
    writeFile: (_name, contents) => {
      binary = Buffer.from(contents).toString("base64");
    },
  });
  if (error) throw new Error(`${folder} does not compile:\n${stderr.toString()}`, { cause: error });
  return binary;
}
