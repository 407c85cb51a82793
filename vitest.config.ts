import { defineConfig } from "vitest/config";
import { sourceAliases } from "./tools/build/source-aliases";

// `npm test` runs the tests. The checks build the manual and install the packed packages, which takes minutes.
const kind = process.env.CLIMODES_CHECKS ? "check" : "test";

export default defineConfig({
  resolve: { alias: sourceAliases },
  test: {
    include: [`{packages,apps,tools}/**/*.${kind}.ts`],
    setupFiles: ["tools/testing/src/seed-properties.ts"],
    maxWorkers: "100%",
    maxConcurrency: 2,
    // Limits only catch hangs: speed is the benchmark's business.
    testTimeout: kind === "check" ? 900_000 : 180_000,
    hookTimeout: kind === "check" ? 900_000 : 180_000,
  },
});
