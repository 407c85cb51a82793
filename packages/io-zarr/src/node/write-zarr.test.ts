import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createField, datasetSource, readDataset } from "@climodes/core";
import { describeIf, expectClose, failure, temporaryFolder } from "@climodes/testing";
import { expect, it } from "vitest";
import { openZarr, writeZarr } from "../node";

const time = { values: Float64Array.of(0, 59 * 86400), calendar: "360_day" } as const;
const site = { dims: ["site"], values: Float64Array.of(0, 1), labels: ["Oslo", "Málaga"], attrs: {} };
const level = createField({
  name: "sea level",
  dims: ["time", "site"],
  coords: { time, site },
  data: Float32Array.of(1.5, NaN, 0, 4),
  attrs: { units: "°" },
});
const dataset = {
  fields: [level, createField({ name: "total", dims: [], data: [0.1] })],
  attrs: { title: "A", least: NaN },
};

it("writes what reads back the same", async () => {
  const folder = join(temporaryFolder(), "x.zarr");
  await writeZarr(folder, dataset);
  expect(await readDataset(await openZarr(folder))).toMatchObject(dataset);
});

it("cuts a large variable into chunks, the last of them short", async () => {
  const folder = join(temporaryFolder(), "x.zarr");
  const data = new Float32Array(2 * 1001 * 1100).map((_, i) => i);
  await writeZarr(folder, {
    fields: [createField({ dims: ["z", "y", "x"], shape: [2, 1001, 1100], data })],
    attrs: {},
  });
  expect(readdirSync(join(folder, "data")).filter((name) => name[0] !== ".")).toEqual([
    "0.0.0",
    "0.1.0",
    "1.0.0",
    "1.1.0",
  ]);
  expectClose((await (await openZarr(folder)).read("data")).data, data, {});
});

it("replaces a store only once the new one is whole, and never another folder", async () => {
  const parent = temporaryFolder();
  const folder = join(parent, "x.zarr");
  const names = async () => (await openZarr(folder)).variables.map(({ name }) => name);
  await writeZarr(folder, dataset);
  const { data, ...variable } = level;
  const failing = { ...datasetSource(dataset, "x"), variables: [variable] };
  let reads = 0;
  failing.read = async () => (reads++ ? Promise.reject(new Error("Lost")) : { ...variable, data });
  await expect(writeZarr(folder, failing)).rejects.toThrow("Lost");
  expect(await names()).toEqual(["sea level", "total"]);
  await writeZarr(folder, { fields: [level], attrs: {} });
  expect([await names(), readdirSync(parent)]).toEqual([["sea level"], ["x.zarr"]]);

  mkdirSync(join(parent, "notes.zarr"));
  writeFileSync(join(parent, "notes.zarr/thesis.txt"), "");
  await expect(writeZarr(join(parent, "notes.zarr"), dataset)).rejects.toThrow(failure("WRITE_FAILED", /other files/));
});

const python = ["python3", "/usr/bin/python3"].find(
  (program) =>
    spawnSync(program, ["-c", "import importlib.util as u; assert u.find_spec('zarr') and u.find_spec('xarray')"])
      .status === 0,
);

describeIf(python !== undefined, "Python lacks zarr or xarray", "beside Python", () => {
  it("writes what xarray reads, and reads what zarr writes", async () => {
    const folder = temporaryFolder();
    await writeZarr(join(folder, "ours.zarr"), dataset);
    const script = `
import json, numcodecs as c, numpy as np, xarray, zarr
d = xarray.open_zarr("ours.zarr", consolidated=True, chunks=None)
print(json.dumps([d.sea_level.fillna(-1).values.tolist(), d.sea_level.units, str(d.time.values[1]), d.site.values.tolist(), float(d.total)]))
store, cube = zarr.open_group("theirs.zarr", mode="w"), np.arange(105).reshape(3, 5, 7)
for name, settings in {
    "blosc": {}, "bitshuffle": {"compressor": c.Blosc("zstd", shuffle=2)}, "zstd": {"compressor": c.Zstd()},
    "zlib": {"compressor": c.Zlib(), "filters": [c.Shuffle(8)]}, "gzip": {"compressor": c.GZip()}, "lz4": {"compressor": c.LZ4()},
    "fortran": {"order": "F"}, "big": {"dtype": ">f4", "compressor": None}, "half": {"dtype": "f2"},
    "nested": {"dimension_separator": "/"}, "delta": {"dtype": "i4", "filters": [c.Delta("i4")]},
    "scaled": {"dtype": "f8", "filters": [c.FixedScaleOffset(0, 2, "f8", "u1")]},
}.items():
    store.array(name, cube, chunks=(2, 3, 4), **settings)`;
    const printed = execFileSync(python!, ["-W", "ignore", "-c", script], { cwd: folder, encoding: "utf8" });
    expect(JSON.parse(printed)).toEqual([
      [
        [1.5, -1],
        [0, 4],
      ],
      "°",
      "1970-02-30 00:00:00",
      ["Oslo", "Málaga"],
      0.1,
    ]);
    const { fields } = await readDataset(await openZarr(join(folder, "theirs.zarr")));
    expect(fields).toHaveLength(12);
    for (const { name, data } of fields) expect([...data], name).toEqual([...Array(105).keys()]);
  });
});
