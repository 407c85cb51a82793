import { generate } from "../generate/generate";
import { bundleProgram } from "./bundle";

await generate();
await bundleProgram({ entryPoints: { climodes: "apps/cli/src/main.ts" }, outdir: "dist" });
