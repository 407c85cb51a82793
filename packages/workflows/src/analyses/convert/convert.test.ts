import { execFileSync, spawnSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { createField, parseTime, readDataset, type Dataset } from "@climodes/core";
import { openNetcdf, writeNetcdf } from "@climodes/io-netcdf/node";
import { describeIf, expectClose, failure, findProgram, temporaryFolder } from "@climodes/testing";
import { describe, expect, it } from "vitest";
import { runWorkflow } from "../../run/run-workflow";

const DATES = ["2000-02-30T06:00", "2000-03-01T00:00", "2001-03-01T00:00"];
const [lat, lon] = [
  [30, 10, -10, -30],
  [0, 60, 120, 180, 240, 300],
];
/** Linear in latitude, so that bilinear regridding is exact. */
const valueAt = (step: number, y: number) => 100 * step + y + 0.1;

async function sample(): Promise<string> {
  const time = { calendar: "360_day", values: Float64Array.from(DATES, (date) => parseTime(date, "360_day")) } as const;
  const data = Float32Array.from(DATES.flatMap((_, step) => lat.flatMap((y) => lon.map(() => valueAt(step, y)))));
  const t = createField({
    name: "t",
    dims: ["time", "lat", "lon"],
    data,
    coords: { time, lat, lon },
    attrs: { units: "K" },
  });
  const mask = createField({
    name: "mask",
    dims: ["lat", "lon"],
    data: lat.flatMap(() => [NaN, 1, 1, 1, 1, 0]),
    coords: { lat, lon },
  });
  const path = join(temporaryFolder(), "in.nc");
  await writeNetcdf(path, { fields: [t, mask], attrs: { title: "Synthetic" } });
  return path;
}

async function convert(input: string, name: string, options: object = {}): Promise<string> {
  const to = join(dirname(input), name);
  await runWorkflow("convert", { files: [input], to, ...options });
  return to;
}

async function load(path: string): Promise<Dataset> {
  const source = await openNetcdf(path);
  return readDataset(source).finally(() => source.close());
}

describe("convert", () => {
  it("writes a selection across the seam as a table", async () => {
    const path = await convert(await sample(), "out.csv", { lat: [10, 10], lon: [-60, 0], time: ["2001", "2001"] });
    expect(readFileSync(path, "utf8")).toBe("time,lat,lon,t,mask\n2001-03-01,10,-60,210.1,0\n2001-03-01,10,0,210.1,\n");
  });

  it.each(["out.nc4", "out.npz", "out.zarr"])("loses nothing on the way through %s", async (name) => {
    const input = await sample();
    const back = await load(await convert(await convert(input, name), "back.nc"));
    const byName = ({ fields }: Dataset) => Object.fromEntries(fields.map((field) => [field.name, field]));
    expect(byName(back)).toEqual(byName(await load(input)));
  });

  it("splits by year, and the parts join again", async () => {
    const input = await sample();
    const parts = dirname(await convert(input, "parts/t.nc", { split: "year" }));
    expect(readdirSync(parts)).toEqual(["t_2000.nc", "t_2001.nc"]);
    expect(await load(await convert(parts, "back.nc"))).toEqual(await load(input));
  });

  it("regrids bilinearly, and conservatively", async () => {
    const input = await sample();
    const [fine] = (await load(await convert(input, "fine.nc", { regrid: 15, var: ["t"] }))).fields;
    const [ys, columns] = [Array.from(fine.coords.lat.values), 24];
    expect([ys, fine.shape[2], fine.coords.time.values.length]).toEqual([[-30, -15, 0, 15, 30], columns, 3]);
    expectClose(
      fine.data,
      DATES.flatMap((_, step) => ys.flatMap((y) => Array(columns).fill(valueAt(step, y)))),
      { absolute: 2e-5 },
    );

    // The cell about the equator covers two old rows of equal area.
    const [coarse] = (
      await load(await convert(input, "coarse.nc", { regrid: 40, regridMethod: "conservative", var: ["t"] }))
    ).fields;
    const equator = coarse.coords.lat.values.indexOf(0);
    expectClose(coarse.data[equator * coarse.shape[2]], 0.1, { absolute: 1e-6 });
  });

  it("keeps a table's text", async () => {
    const input = join(temporaryFolder(), "in.csv");
    writeFileSync(input, "date;site;hs\n13.01.2000;Île d'Yeu;1,5\n14.01.2000;=1+1;2,25\n");
    const back = await convert(await convert(input, "table.nc"), "back.csv");
    expect(readFileSync(back, "utf8")).toBe("time,site,hs\n2000-01-13,Île d'Yeu,1.5\n2000-01-14,'=1+1,2.25\n");
  });

  it.each([
    ["in.nc", {}, "INVALID_OPTION", /also an input/],
    ["out.xls", {}, "FORMAT_UNSUPPORTED", /\.nc.*\.csv/],
    ["out.nc", { var: ["sst"] }, "VARIABLE_NOT_FOUND", /t, mask/],
    ["out.nc", { time: ["1990", "1991"] }, "EMPTY_SELECTION", /2000-02-30/],
    ["out.nc", { level: 500 }, "AXIS_NOT_FOUND", /level/],
    ["out.nc", { var: ["mask"], split: "day" }, "AXIS_NOT_FOUND", /no dates/],
  ])("refuses %s with %j, and writes nothing", async (name, options, code, cause) => {
    const input = await sample();
    await expect(convert(input, name, options)).rejects.toEqual(failure(code, cause));
    expect(readdirSync(dirname(input))).toEqual(["in.nc"]);
  });
});

const python = ["/usr/bin/python3", "python3"].find(
  (name) =>
    spawnSync(name, [
      "-c",
      "import importlib.util as u, sys; sys.exit(not all(map(u.find_spec, ('xarray', 'netCDF4'))))",
    ]).status === 0,
);
const run = (program: string, ...words: string[]) => execFileSync(program, words, { encoding: "utf8" });
const expected = DATES.flatMap((_, step) => lat.flatMap((y) => lon.map(() => Math.fround(valueAt(step, y)))));
const both = async () => {
  const input = await sample();
  return [await convert(input, "classic.nc"), await convert(input, "compressed.nc", { netcdf4: true })];
};

describeIf(!!findProgram("ncdump"), "ncdump is not installed", "ncdump", () => {
  it("reads the kind, the dates and the values", async () => {
    const paths = await both();
    expect(paths.map((path) => run("ncdump", "-k", path).trim())).toEqual(["64-bit offset", "netCDF-4"]);
    for (const path of paths) {
      const text = run("ncdump", "-t", "-p", "9", path);
      expect(text).toContain('time = "2000-02-30 06", "2000-03-01", "2001-03-01"');
      expect(
        /\n t =([^;]*)/
          .exec(text)![1]
          .split(",")
          .map((value) => Math.fround(Number(value))),
      ).toEqual(expected);
    }
  });
});

describeIf(!!findProgram("cdo"), "cdo is not installed", "cdo", () => {
  it("reads the grid, the dates and the values", async () => {
    for (const path of await both()) {
      expect(run("cdo", "-s", "griddes", path)).toMatch(/gridtype\s+= lonlat/);
      expect(run("cdo", "-s", "showtimestamp", path).trim().split(/\s+/)).toEqual(DATES.map((date) => `${date}:00`));
      expect(run("cdo", "-s", "outputf,%.17g,1", "-selname,t", path).trim().split("\n").map(Number)).toEqual(expected);
    }
  });
});

describeIf(!!python, "xarray is not installed", "xarray", () => {
  it("reads the dates, the values and the missing ones", async () => {
    const script = `
import json, sys, xarray
print(json.dumps([[[t.isoformat()[:16] for t in d.time.values], d.t.values.ravel().tolist(), int(d["mask"].isnull().sum())]
                  for d in map(xarray.open_dataset, sys.argv[1:])]))`;
    expect(JSON.parse(run(python!, "-c", script, ...(await both())))).toEqual(Array(2).fill([DATES, expected, 4]));
  }, 60_000);
});
