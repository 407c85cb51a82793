import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expectClose, runCommand, temporaryFolder } from "@climodes/testing";
import { listWorkflows } from "@climodes/workflows";
import { expect, test } from "vitest";
import { runCommandLine } from "./program";
import { createProgressDisplay } from "./progress-display";

/** A folder with a table whose columns have the variances 8/3 and 2/3. */
function setUp() {
  const folder = temporaryFolder();
  writeFileSync(
    join(folder, "rows.csv"),
    "day,a,b\n2000-01-01,12,20\n2000-01-02,8,20\n2000-01-03,10,21\n2000-01-04,10,19\n",
  );
  return { folder, climodes: (...args: string[]) => runCommand(args, folder) };
}

test("--json prints one document that records the run, and nothing is written without --out", () => {
  const { folder, climodes } = setUp();
  const summary = JSON.parse(climodes("eof", "rows.csv", "--var", "a,b", "--time", "2000", "--json").stdout);
  expectClose(summary.eigenvalues, [8 / 3, 2 / 3], { relative: 1e-12 });
  expect(summary).toMatchObject({
    command: "climodes eof rows.csv --var a,b --time 2000/2000",
    inputs: [{ name: "rows.csv" }],
    options: { seed: 1, var: ["a", "b"] },
    version: climodes("--version").stdout.trim(),
  });
  expect(readdirSync(folder)).toEqual(["rows.csv"]);
});

test("flags override a config file, which may give the inputs and the settings", () => {
  const { folder, climodes } = setUp();
  writeFileSync(
    join(folder, "run.yaml"),
    "files: rows.csv\nvar: a,b\nmodes: 2\nmonths: 1\nout: result\nreport: false\n",
  );
  expect(climodes("eof", "--config", "run.yaml", "--modes", "1").status).toBe(0);
  expect(JSON.parse(readFileSync(join(folder, "result/summary.json"), "utf8"))).toMatchObject({
    modes: 1,
    options: { months: [1] },
  });
  expect(existsSync(join(folder, "result/report.html"))).toBe(false);
});

test("every solver and time zone gives the same PCs", () => {
  const { folder } = setUp();
  const pcs = (solver: string, TZ: string) => {
    runCommand(["eof", "rows.csv", "--solver", solver, "--no-report", "--out", solver], folder, { TZ });
    return readFileSync(join(folder, solver, "pcs.csv"), "utf8").replace(/(?<=,)[-\d.e]+/g, (value) =>
      (Number(value) + 10).toFixed(9),
    );
  };
  expect(pcs("ml-matrix", "Pacific/Kiritimati")).toBe(pcs("wasm", "America/Los_Angeles"));
});

test.each([
  [["eof", "absent.nc"], /absent\.nc does not exist/],
  [["eof"], /FILE is missing/],
  [["eof", "rows.csv", "--var", "c"], /no variable "c"\. Choose from a, b/],
  [["eof", "rows.csv", "--lat", "-91/0"], /--lat cannot be "-91\/0": each value must be at least -90/],
  [["eof", "rows.csv", "--seed", "many"], /must be a number/],
  [["eof", "rows.csv", "--mdoes", "3"], /unknown option '--mdoes' \(Did you mean --modes\?\)/],
  [["eof", "rows.csv", "--solver", "gpu"], /no solver "gpu"/],
  [["eof", "rows.csv", "--plugin", "./absent.js"], /absent\.js cannot be loaded/],
  [["eof", "rows.csv", "--config", "rows.csv"], /holds no options/],
  [["apply", "rows.csv", "rows.csv"], /not a climodes model/],
  [["fly"], /unknown command/],
])("%j ends with status 2, one line and no output", (args, message) => {
  const { folder, climodes } = setUp();
  const { status, stdout, stderr } = climodes(...args, "--out", "result");
  expect(stderr).toMatch(message);
  expect({ status, stdout, lines: stderr.trim().split("\n").length }).toEqual({ status: 2, stdout: "", lines: 1 });
  expect(readdirSync(folder)).toEqual(["rows.csv"]);
});

test("a run that cannot write all its files leaves the folder as it was", () => {
  const { folder, climodes } = setUp();
  mkdirSync(join(folder, "result/pcs.csv"), { recursive: true });
  writeFileSync(join(folder, "result/model.nc"), "earlier");
  expect(climodes("eof", "rows.csv", "--no-report", "--out", "result").status).toBe(2);
  expect(readdirSync(join(folder, "result"))).toEqual(["model.nc", "pcs.csv"]);
  expect(readFileSync(join(folder, "result/model.nc"), "utf8")).toBe("earlier");
  expect(climodes("eof", "rows.csv", "--out", "rows.csv/result").stderr).toMatch(/rows\.csv is a file/);
});

test.each(listWorkflows())(
  "the examples in the help of $name use only flags that it has",
  async ({ name, examples }) => {
    let help = "";
    const output = { write: (text: string) => (help += text) };
    expect(await runCommandLine([...name.split(" "), "--help"], { stdout: output, stderr: output })).toBe(0);
    const [options, shown] = help.split("Examples:");
    expect(shown).toContain(examples[0]);
    const used = examples
      .filter((example) => example.startsWith(`climodes ${name}`))
      .flatMap((example) => example.match(/(?<= )--[\w-]+/g) ?? []);
    expect(used.filter((flag) => !options.includes(`${flag} `))).toEqual([]);
  },
);

test("progress is a bar on a terminal, and an occasional line in a log", () => {
  const shown = (isTTY: boolean) => {
    let [text, clock] = ["", 0];
    const display = createProgressDisplay({ isTTY, write: (part) => (text += part) }, () => clock);
    for (clock of [10, 1000, 6000]) display.show({ stage: "Filtering", done: clock, total: 12_000 });
    return text;
  };
  expect(shown(false)).toBe("Filtering: 50 %\n");
  expect(shown(true).split("\r").at(-1)).toContain(`${"█".repeat(12)}${"░".repeat(12)}  50 % Filtering`);
});

test("no output replaces an input", () => {
  const { folder, climodes } = setUp();
  const table = readFileSync(join(folder, "rows.csv"), "utf8");
  writeFileSync(join(folder, "pcs.csv"), table);
  for (const args of [
    ["convert", "--to", "./pcs.csv"],
    ["filter", "--var", "a", "--detrend", "--to", "pcs.csv"],
    ["eof", "--out", "."],
  ]) {
    expect(climodes(...args, "pcs.csv").stderr).toMatch(/pcs\.csv is also an input/);
  }
  expect(readFileSync(join(folder, "pcs.csv"), "utf8")).toBe(table);
});

test("--reconstruct is refused for a model that cannot do it", () => {
  const { folder, climodes } = setUp();
  writeFileSync(join(folder, "maxima.csv"), ["level", 18, 21, 22, 24, 25, 27, 29, 32, 37, 48].join("\n"));
  climodes("extremes", "fit", "maxima.csv", "--no-report", "--out", "fit");
  expect(climodes("apply", "fit/model.nc", "maxima.csv", "--reconstruct").stderr).toMatch(
    /"extremes" does not rebuild data/,
  );
});
