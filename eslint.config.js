import js from "@eslint/js";
import nx from "@nx/eslint-plugin";
import globals from "globals";
import typescript from "typescript-eslint";

const numerics = ["data", "compute", "preparation"];
const libraries = [...numerics, "eof", "method", "eof-method", "io", "io-table", "io-omi", "figures"];

/** What each layer may import. Data flows one way: file, Dataset, method, result, figure or file. */
const mayImport = {
  data: [],
  compute: ["data"],
  preparation: ["data", "compute"],
  eof: numerics,
  method: numerics,
  "eof-method": [...numerics, "eof"],
  io: ["data"],
  "io-table": ["data"],
  "io-omi": ["data", "io-table"],
  figures: ["data"],
  plugin: ["data", "compute"],
  workflows: libraries,
  api: ["data", "workflows", "plugin"],
  cli: ["data", "workflows", "plugin", "api"],
  docs: [...libraries, "workflows", "api"],
  tools: [...libraries, "workflows", "plugin", "api"],
  testing: [],
};

const boundaries = (alsoAllowed) => [
  "error",
  {
    checkDynamicDependenciesExceptions: ["@climodes/.*"],
    allow: alsoAllowed,
    depConstraints: Object.entries(mayImport).map(([layer, allowed]) => ({
      sourceTag: `layer:${layer}`,
      onlyDependOnLibsWithTags: allowed.map((name) => `layer:${name}`),
    })),
  },
];

export default typescript.config(
  { ignores: ["**/dist", "**/src/generated", ".nx", "**/.vitepress/cache"] },
  js.configs.recommended,
  typescript.configs.strict,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: { eqeqeq: "error", "no-nested-ternary": "error" },
  },
  {
    files: ["{packages,apps}/*/src/**/*.ts"],
    plugins: { "@nx": nx },
    rules: { "@nx/enforce-module-boundaries": boundaries([]) },
  },
  {
    files: ["{packages,apps}/**/*.test.ts"],
    rules: { "@nx/enforce-module-boundaries": boundaries(["@climodes/testing"]) },
  },
  {
    files: ["**/*.ts"],
    ignores: ["**/*.{test,check}.ts"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/consistent-type-imports": ["error", { disallowTypeAnnotations: false }],
    },
  },
  { files: ["**/*.{test,check}.ts"], rules: { "@typescript-eslint/no-non-null-assertion": "off" } },
);
