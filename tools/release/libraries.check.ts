import { copyFileSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runCommand } from "@climodes/testing";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { readManifest, ROOT, run, tool } from "../build/shell";
import type { ApiReport } from "./declarations";
import { installLibraries, LIBRARIES, packLibraries, tarballOf } from "./pack";

const folder = mkdtempSync(join(tmpdir(), "climodes-release-"));
let reports: ApiReport[];
beforeAll(async () => void (reports = await packLibraries(folder)));
afterAll(() => rmSync(folder, { recursive: true }));

const compile = (project: string, ...files: string[]) =>
  run(
    [
      tool("tsc"),
      "--strict",
      "--module",
      "nodenext",
      "--target",
      "es2022",
      "--types",
      "node",
      "--typeRoots",
      join(ROOT, "node_modules/@types"),
      ...files,
    ],
    project,
  );

describe.each(LIBRARIES)("@climodes/%s", (library) => {
  const project = join(ROOT, "packages", library);

  test("publint and are-the-types-wrong pass", async () => {
    const tarball = tarballOf(library, folder);
    const [lint, types] = await Promise.all([
      run([tool("publint"), "--strict", tarball]),
      run([tool("attw"), "--no-definitely-typed", tarball]),
    ]);
    expect([lint, types]).toEqual([expect.stringContaining("All good"), expect.stringContaining("No problems found")]);
  });

  test("each entry point has the same exports as ESM and as CommonJS", async () => {
    const names = Object.keys(readManifest<{ exports: object }>(project).exports).flatMap((path) =>
      path.endsWith(".json") ? [] : `@climodes/${library}${path.slice(1)}`,
    );
    const script = `for (const name of ${JSON.stringify(names)}) import(name).then((esm) => console.log(String(Object.keys(esm)) === String(Object.keys(require(name)).sort())))`;
    expect((await run([process.execPath, "--input-type=commonjs", "-e", script], project)).trim().split("\n")).toEqual(
      names.map(() => "true"),
    );
  });

  test("it declares exactly the packages that it uses", () => {
    const built = readdirSync(join(project, "dist")).filter((name) => /\.(js|d\.ts)$/.test(name));
    const code = built.map((name) => readFileSync(join(project, "dist", name), "utf8")).join("\n");
    const specifiers = [
      ...code.matchAll(/(?:^(?:import|export|\}).*from |import\(|resolve\()["'`]((?:@[\w-]+\/)?\w[\w.-]*)["'`/]/gm),
    ].map(([, name]) => name);
    const declared = Object.keys(readManifest<{ dependencies?: object }>(project).dependencies ?? {});
    expect([...new Set(specifiers)].sort()).toEqual(declared.sort());
  });

  test("its public API is the one that is checked in (npm run release:api)", () => {
    const own = reports.filter((report) => report.library === library);
    expect(own.length).toBeGreaterThan(0);
    for (const { path, text } of own) expect(text).toBe(readFileSync(path, "utf8"));
  });
});

// 63.43 is the 100-year level of that sample by R's evd; 16 follows from the amplitudes 4 and 1.
describe.each([
  ["distributions", ["distributions"], "63.43", ["core", "distributions", "linalg"]],
  ["eof", ["eof", "io-netcdf"], "16.000000", ["core", "eof", "filters", "io-netcdf", "linalg"]],
])("an empty project that installs %s", (example, libraries, expected, pulledIn) => {
  let project: string;
  const outputOf = async (file: string) => (await run([process.execPath, file], project)).trim();
  beforeAll(async () => {
    project = await installLibraries(folder, libraries);
    for (const file of ["main.mts", "main.cts"])
      copyFileSync(join(ROOT, "tools/release/consumers", `${example}.ts`), join(project, file));
  });

  test("gets nothing that it did not ask for", () => {
    expect(readdirSync(join(project, "node_modules/@climodes"))).toEqual(pulledIn);
    const heavy = readdirSync(join(project, "node_modules")).filter((name) =>
      /^(h5wasm|d3|@observablehq|@resvg|fastify|bullmq)/.test(name),
    );
    expect(heavy).toEqual(libraries.includes("io-netcdf") ? ["h5wasm"] : []);
  });

  test("compiles under tsc --strict, and runs as ESM and as CommonJS", async () => {
    await compile(project, "main.mts", "main.cts");
    expect([await outputOf("main.mjs"), await outputOf("main.cjs")]).toEqual([expected, expected]);
  });

  test("runs after a Vite build for browsers", async () => {
    const build = {
      target: "es2022",
      modulePreload: false,
      lib: { entry: "main.mts", formats: ["es"], fileName: "main" },
    };
    writeFileSync(join(project, "vite.config.js"), `export default ${JSON.stringify({ build })};`);
    await run([tool("vite"), "build"], project);
    expect(await outputOf("dist/main.js")).toBe(expected);
  });
});

test("the example plugin passes the conformance suite outside the workspace, and the command loads it", async () => {
  const project = await installLibraries(folder, ["linalg"]);
  for (const file of ["solver.ts", "check.ts"])
    copyFileSync(join(ROOT, "apps/docs/examples/solver-plugin", file), join(project, file));
  await compile(project, "check.ts");
  expect(await run([process.execPath, "--test-reporter=tap", "check.js"], project)).toMatch(/# pass \d{3}\n# fail 0/);
  const args = ["sample", "--bounds", "x=0/1", "--n", "2", "--solver", "compensated"];
  expect([runCommand(args, project).status, runCommand([...args, "--plugin", "./solver.js"], project).status]).toEqual([
    2, 0,
  ]);
});
