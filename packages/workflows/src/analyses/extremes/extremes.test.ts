import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createField, modelKind, readDataset, tableToDataset } from "@climodes/core";
import { gev, type ReturnLevel } from "@climodes/distributions";
import { renderSvg } from "@climodes/plotting";
import { expectClose, failure, temporaryFolder } from "@climodes/testing";
import { expect, test } from "vitest";
import { findWorkflow, loadModelHandler } from "../../catalog";
import { runWorkflow } from "../../index";

import { openInputs } from "../../input/open";
import { parseOptions } from "../../options/parse";
import { writeDataFile } from "../../output/data-file";
import { execute } from "../../run/run-workflow";

import { dailyWaves, storms, windMaxima } from "./synthetic";

function workspace() {
  const folder = temporaryFolder();
  const path = (name: string) => join(folder, name);
  return {
    path,
    async write(name: string, data: string | Parameters<typeof writeDataFile>[1]) {
      if (typeof data === "string") writeFileSync(path(name), data);
      else await writeDataFile(path(name), data);
      return path(name);
    },
    run: async (command: string, options: Record<string, unknown>, out = "out") =>
      (await runWorkflow(command, options, { out: path(out), report: false })).summary,
    /** The saved model's figures, drawn. */
    async figures() {
      const source = await openInputs([path("out/model.nc")], {}, { warn() {}, onFile() {} });
      const model = await readDataset(source).finally(() => source.close());
      return (await (await loadModelHandler(modelKind(model.attrs)!)).figures(model)).map(({ figure }) =>
        renderSvg(figure),
      );
    },
  };
}

const longest = (summary: Record<string, unknown>) => (summary.returnLevels as ReturnLevel[]).at(-1)!;

test.each([{}, { threshold: 5, minDistance: "72h" }, { minima: true, method: "lmoments" }])(
  "a saved fit %j gives its own levels their periods",
  async (options) => {
    const { write, run, path, figures } = workspace();
    const files = [await write("buoy.nc", tableToDataset(dailyWaves(1, 1991, 30, 0.36)))];
    const fit = await run("extremes fit", { files, periods: [50], resamples: 50, ...options });
    const applied = await run(
      "apply",
      { model: path("out/model.nc"), files: [await write("new.csv", `hs\n${longest(fit).level}\n`)] },
      "applied",
    );
    expectClose(applied.returnPeriods as number[], [50], { relative: 1e-9 });
    expect((await figures()).join()).not.toMatch(/NaN|Infinity/);
  },
);

test("rows without dates are not silently taken for years", async () => {
  const { write, run } = workspace();
  const files = [await write("monthly.csv", `hs\n${gev().random(600).join("\n")}\n`)];
  expect((await run("extremes fit", { files, resamples: 50 })).warnings).toContainEqual(
    expect.stringMatching(/600 rows have no dates/),
  );
  expect(await run("extremes fit", { files, threshold: 2, resamples: 50 })).toMatchObject({
    returnLevels: [],
    warnings: [expect.stringMatching(/--per-year/)],
  });
  await expect(run("extremes fit", { files, threshold: 2, periods: [100] })).rejects.toThrow(
    failure("INVALID_OPTION", /--per-year/),
  );
});

test("a grid gives maps, which give return periods", async () => {
  const { write, run, path, figures } = workspace();
  const files = [await write("wind.nc", windMaxima(1))];
  expect(await run("extremes fit", { files })).toMatchObject({ failed: 0, cells: { no_data: 0 } });
  // The largest of 60 years has a median return period of 1/(1 − 0.5^(1/60)) = 87 years.
  const applied = await run("apply", { model: path("out/model.nc"), files }, "applied");
  expectClose(applied.medianLongestReturnPeriod as number, 87, { relative: 0.25 });
  expect((await figures()).join()).not.toMatch(/NaN|Infinity/);
  const point = await run("extremes fit", { files, lat: [50, 50], lon: [-20, -20], resamples: 50 }, "point");
  expect(point.n).toBe(60);
});

test("a raw series gets monthly blocks for its harmonics, and the saved model knows its years", async () => {
  const { write, run, path, figures } = workspace();
  const files = [await write("buoy.csv", dailyWaves(1, 2001, 20, 0.36))];
  const fit = await run("extremes nonstationary", { files, location: ["harmonic1", "trend"], periods: [20] });
  expect(fit).toMatchObject({ n: 240, year: 2020, terms: { location: ["harmonic1", "trend"], scale: [], shape: [] } });
  expect(readFileSync(path("out/monthly-return-levels.csv"), "utf8").trim().split("\n")).toHaveLength(13);
  const events = await write("new.csv", `date,hs\n2020-05-01,${longest(fit).level}\n`);
  expectClose(
    (await run("apply", { model: path("out/model.nc"), files: [events] }, "applied")).returnPeriods as number[],
    [20],
    { relative: 1e-9 },
  );
  expect((await figures()).join()).not.toMatch(/NaN|Infinity/);
});

test("a corrected simulation passes the test that it failed, by type too", async () => {
  const { write, run, path } = workspace();
  const typed = (table: ReturnType<typeof dailyWaves>) => ({
    ...table,
    columns: [
      ...table.columns,
      { name: "type", values: Array.from(table.time!.values, (_, day) => (day % 10 < 5 ? "west" : "east")) },
    ],
  });
  const historical = await write("buoy.csv", typed(dailyWaves(1, 1991, 30, 0.36)));
  const simulated = await write("emulator.csv", typed(dailyWaves(1, 2021, 30, 0.28)));
  expect(await run("extremes correct", { historical, simulated })).toMatchObject({
    corrected: true,
    correlations: { kendall: 1 },
  });
  expect(
    await run("extremes correct", { historical, simulated: path("out/corrected.csv"), var: ["hs"] }, "again"),
  ).toMatchObject({ corrected: false });
  const workflow = findWorkflow("extremes correct");
  const { summary, outcome } = await execute(
    workflow,
    parseOptions(workflow.schema, { historical, simulated, types: "type", threshold: 3.5, time: ["1995", "2020"] }),
    {},
  );
  expect(summary.types).toMatchObject([
    { type: "east", corrected: true },
    { type: "west", corrected: true },
  ]);
  expect((await outcome.report!()).figures.map(({ figure }) => renderSvg(figure)).join()).toMatch(/Type west/);
});

test("a saved copula gives its own levels their joint periods", async () => {
  const { write, run, path, figures } = workspace();
  const fit = await run("extremes copula", {
    files: [await write("storms.csv", storms(1))],
    perYear: 12,
    periods: [5],
    simulate: 20,
  });
  const [{ first, second, and, or }] = fit.jointReturnPeriods as Record<string, number>[];
  const applied = await run(
    "apply",
    { model: path("out/model.nc"), files: [await write("new.csv", `surge,wave\n${second},${first}\n9,9\n`)] },
    "applied",
  );
  const periods = applied.returnPeriods as Record<string, number[]>;
  expectClose([periods.and[0], periods.or[0]], [and, or], { relative: 1e-9 });
  expect(applied.warnings).toEqual([expect.stringMatching(/lower limits/)]);
  expect(readFileSync(path("out/simulated.csv"), "utf8").trim().split("\n")).toHaveLength(21);
  expect((await figures()).join()).not.toMatch(/NaN|Infinity/);
});

test("a copula takes an array of two columns, and says what to do about a constant one", async () => {
  const { write, run } = workspace();
  const pairs = (second: (row: number) => number) => {
    const data = Array.from({ length: 20 }, (_, row) => [row, second(row)]).flat();
    return { fields: [createField({ name: "data", dims: ["row", "column"], shape: [20, 2], data })], attrs: {} };
  };
  // Swapping neighbours makes 10 of the 190 pairs of rows discordant.
  const files = [
    await write(
      "pairs.npy",
      pairs((row) => row ^ 1),
    ),
  ];
  expect((await run("extremes copula", { files, family: "frank" })).kendallTau).toBeCloseTo(170 / 190, 12);
  await expect(
    run("extremes copula", {
      files: [
        await write(
          "flat.npy",
          pairs(() => 1),
        ),
      ],
    }),
  ).rejects.toThrow(failure("INVALID_DATA", /no ranks. Choose one that varies/));
});

test("a correction says when it takes many undated rows for years", async () => {
  const { write, run } = workspace();
  const gumbel = (n: number) =>
    ["x", ...Array.from({ length: n }, (_, i) => -Math.log(-Math.log((i + 0.5) / n)))].join("\n");
  const files = { historical: await write("seen.csv", gumbel(60)), simulated: await write("made.csv", gumbel(400)) };
  const { warnings } = await run("extremes correct", files);
  expect((warnings as string[]).filter((warning) => warning.includes("no dates"))).toEqual([
    expect.stringMatching(/made.csv: The 400 rows .* one year's maximum.* --per-year/),
  ]);
});
