import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createField, select } from "@climodes/core";
import { timeRange } from "@climodes/filters";
import { openNetcdf, writeNetcdf } from "@climodes/io-netcdf/node";
import { describeIf, expectClose, failure, findProgram, sharedPath, temporaryFolder } from "@climodes/testing";
import { expect, it } from "vitest";
import { runWorkflow } from "../../run/run-workflow";

async function read(path: string, name: string) {
  const file = await openNetcdf(path);
  return file.read(name).finally(() => file.close());
}

const lon = Array.from({ length: 12 }, (_, j) => 30 * j);
const eastward = (day: number, x: number) => 10 * Math.cos((x * Math.PI) / 90 - (2 * Math.PI * day) / 45);

function tropics(value: (day: number, x: number) => number) {
  const time = timeRange("2001-01-01", 1499);
  const data = Array.from(time.values).flatMap((_, day) => [...lon, ...lon].map((x) => value(day, x)));
  return createField({ name: "olr", dims: ["time", "lat", "lon"], coords: { time, lat: [-5, 5], lon }, data });
}

it("picks out the MJO within a region, and writes its files and figures", async () => {
  const folder = temporaryFolder();
  const [input, out] = [join(folder, "olr.nc"), join(folder, "out")];
  const olr = tropics((day, x) => 240 + 20 * Math.cos(day / 58.13) + eastward(day, x) + eastward(day, -x));
  await writeNetcdf(input, { fields: [olr], attrs: {} });
  const options = { files: [input], anomalies: true, wave: "mjo", spectrum: true, lon: [60, 150] };
  const { files, summary } = await runWorkflow("filter", options, { out });
  const middle = { time: ["2002-10", "2003-03"], lon: [60, 150] } as const;
  const found = await read(join(out, "filtered.nc"), "olr");
  expect(found.shape).toEqual([1499, 2, 4]);
  expectClose(select(found, middle).data, select(tropics(eastward), middle).data, { absolute: 0.3 });
  expect(summary.segments).toBe(39);
  const figures = ["series", "spread", "hovmoller", "spectrum"].map((name) => `figures/${name}.svg`);
  expect(files).toEqual(expect.arrayContaining(["climatology.nc", "spectrum.nc", ...figures]));
}, 60_000);

it("resamples a table, reports what is incomplete, and keeps its input safe", async () => {
  const [input, to] = ["rain.csv", "monthly.csv"].map((name) => join(temporaryFolder(), name));
  const days = Array.from({ length: 28 }, (_, day) => `2001-02-${String(day + 1).padStart(2, "0")},2`);
  writeFileSync(input, ["date,rain", ...days, "2001-03-01,5"].join("\n"));
  const options = { files: [input], resample: "1M", statistic: "sum", dropIncomplete: true };
  const { summary } = await runWorkflow("filter", { ...options, to });
  expect(readFileSync(to, "utf8").trim().split("\n").slice(1)).toEqual([expect.stringMatching(/^2001-02-01.*,56$/)]);
  expect(summary.incomplete).toEqual([{ start: "2001-03-01", steps: 1, expected: 31 }]);
  await expect(runWorkflow("filter", { ...options, to: input })).rejects.toThrow(
    failure("INVALID_OPTION", /also an input/),
  );
});

it.each([
  [{}, /nothing to do/],
  [{ detrend: true, trailing: true }, /--trailing does nothing without --running-mean/],
  [{ wave: "mjo", method: "lanczos" }, /--wave goes with --method wk/],
])("refuses the options %j", async (options, message) => {
  await expect(runWorkflow("filter", { files: ["unread.nc"], ...options })).rejects.toThrow(
    failure("INVALID_OPTION", message),
  );
});

const hasOracle = existsSync(sharedPath("data")) && findProgram("cdo") !== undefined;

describeIf(hasOracle, "CDO or the public data is absent", "against CDO on real data", () => {
  const [slp, sst] = ["ncep_slp_natl_daily_2001-2010.nc", "ssta_tropac_2deg_monthly_1970-2003.nc"].map((name) =>
    sharedPath(`data/fields/${name}`),
  );

  it.each([
    [slp, { resample: "1M" }, ["monmean"]],
    [slp, { detrend: true }, ["detrend"]],
    [slp, { anomalies: true, climatology: "daily" }, ["ydaysub", slp, "-ydaymean"]],
    [sst, { anomalies: true }, ["ymonsub", sst, "-ymonmean"]],
    [slp, { regrid: 4, time: ["2001-01", "2001-01"] }, ["remapbil,OURS", "-seltimestep,1/31"]],
  ])("%#: %s", async (input, options, operators) => {
    const [ours, theirs] = ["ours.nc", "cdo.nc"].map((name) => join(temporaryFolder(), name));
    const { summary } = await runWorkflow("filter", { files: [input], ...options, to: ours });
    execFileSync(
      "cdo",
      ["-s", "-L", "-b", "F64", ...operators.map((each) => each.replace("OURS", ours)), input, theirs],
      { stdio: "pipe" },
    );
    const [{ name, before }] = summary.variables as { name: string; before: { mean: number } }[];
    // The files hold Float32, which has seven digits of the full value.
    const absolute = 3e-7 * Math.max(Math.abs(before.mean), 5);
    expectClose((await read(ours, name)).data, (await read(theirs, name)).data, { absolute });
  });
});

it("filters a table that has its newest row first", async () => {
  const [input, to] = ["levels.csv", "smooth.csv"].map((name) => join(temporaryFolder(), name));
  writeFileSync(input, "date,level\n2001-01-04,12\n2001-01-03,6\n2001-01-02,3\n2001-01-01,0\n");
  await runWorkflow("filter", { files: [input], runningMean: 3, to });
  expect(readFileSync(to, "utf8").split(/\r?\n/).slice(2, 4)).toEqual(["2001-01-02,3", "2001-01-03,7"]);
});

it("warns that directions are averaged as plain numbers", async () => {
  const input = join(temporaryFolder(), "buoy.csv");
  writeFileSync(input, "date,dir,rain\n2001-01-01,359,359\n2001-01-02,1,1\n");
  const warningsOn = async (name: string) =>
    (await runWorkflow("filter", { files: [input], var: [name], resample: "2D" })).summary.warnings;
  expect(await warningsOn("dir")).toEqual([expect.stringMatching(/dir looks like a direction/)]);
  expect(await warningsOn("rain")).toEqual([]);
});
