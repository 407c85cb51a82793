import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import base from "./tsconfig.base.json" with { type: "json" };

const sourceAliases = Object.entries(base.compilerOptions.paths).map(([name, [path]]) => ({
  find: new RegExp(`^${name}$`),
  replacement: fileURLToPath(new URL(path, import.meta.url)),
}));

export default defineConfig({
  resolve: { alias: sourceAliases },
  test: {
    include: ["{packages,apps,tools}/**/*.test.ts"],
    setupFiles: ["tools/testing/src/seed-properties.ts"],
    // Limits only catch hangs: speed is the benchmark's business.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
