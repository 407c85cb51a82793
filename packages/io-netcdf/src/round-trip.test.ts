import { readdirSync } from "node:fs";
import { join } from "node:path";
import {
  createField,
  parseTime,
  readDataset,
  type Calendar,
  type Coordinate,
  type Dataset,
  type Field,
} from "@climodes/core";
import { failure, temporaryFolder } from "@climodes/testing";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { encodeNetcdf, openNetcdf } from "./index";
import { openNetcdf as openFile, writeNetcdf } from "./node";

const along = (dims: string[], values: number[], more: Partial<Coordinate> = {}): Coordinate => ({
  dims,
  values: Float64Array.from(values),
  attrs: {},
  ...more,
});
const dates = (calendar: Calendar, ...texts: string[]) =>
  along(
    ["time"],
    texts.map((text) => parseTime(text, calendar)),
    { calendar },
  );

describe.each([false, true])("a round trip with netcdf4: %s", (netcdf4) => {
  const expectKept = async (fields: Field[], attrs: Dataset["attrs"] = {}) => {
    const source = await openNetcdf(await encodeNetcdf({ fields, attrs }, { netcdf4 }));
    expect(await readDataset(source)).toEqual({ fields, attrs });
  };

  it("keeps precision, scalar and 2-D coordinates, labels, bounds and bare dimensions", async () => {
    const time = { ...dates("360_day", "2000-02-30", "2000-03-01T06:00"), bounds: Float64Array.of(0, 60, 60, 90.5) };
    const curvilinear = { lat: along(["y", "x"], [1, 2, 3, NaN]), lon: along(["y", "x"], [5, 6, 7, 8]) };
    const height = along([], [2], { attrs: { units: "m" }, bounds: Float64Array.of(1, 3) });
    const station = along(["station"], [0, 1, 2], { labels: ["Ålesund", "", "東京"] });
    const mode = along(["mode"], [1, 2], { labels: ["NAO", "EA"] });
    await expectKept(
      [
        createField({
          name: "a",
          dims: ["time", "y", "x"],
          shape: [2, 2, 2],
          data: Float32Array.of(0.1, NaN, -0, 1e20, Infinity, 9.96921e36, 7, 8),
          coords: { time, height, ...curvilinear },
        }),
        createField({
          name: "b",
          dims: ["mode", "station"],
          data: [0.1, 1e-300, NaN, 4, 5, 6],
          coords: { mode, station },
        }),
        createField({
          name: "total",
          dims: [],
          shape: [],
          data: [Math.PI],
          coords: { index: along([], [0], { labels: ["PNA"] }) },
        }),
      ],
      {
        title: "Ünïcode – °C\nand a line",
        empty: "",
        count: 3,
        big: 2 ** 40,
        ratio: 0.1,
        edges: [1, 2.5],
        one: [7],
        none: [],
        names: ["a b", "c"],
      },
    );
  });

  it.each(["standard", "proleptic_gregorian", "julian", "noleap", "all_leap", "360_day"] as const)(
    "keeps dates on the %s calendar",
    async (calendar) => {
      const time = dates(calendar, "0001-01-01", "1582-10-04T12:00", "2100-02-28T23:59:59.25");
      await expectKept([createField({ dims: ["time"], data: [1, 2, 3], coords: { time } })]);
    },
  );

  it("keeps things of one name that differ, and variables named like dimensions or axes", async () => {
    const onLevels = (name: string, level: number[], height: number) =>
      createField({ name, dims: ["level"], data: level, coords: { level, height: along([], [height]) } });
    const bare = (name: string) =>
      createField({ name, dims: ["mode"], shape: [2], data: [1, 2], attrs: { scale_factor: 10, coordinates: "lat" } });
    await expectKept([
      onLevels("t", [500, 850], 2),
      onLevels("u", [200, 850], 10),
      onLevels("v", [1], 2),
      bare("mode"),
      bare("lat"),
      bare("bnds"),
    ]);
  });

  it("keeps empty dimensions", async () => {
    const term = along(["term"], [], { labels: [] });
    await expectKept([createField({ dims: ["row", "term", "none"], shape: [2, 0, 0], data: [], coords: { term } })]);
  });

  it("keeps any names", async () => {
    const name = fc.oneof(
      fc.string({ unit: "binary", maxLength: 6 }),
      fc.constantFrom("a/b", "a b", " ", "NAME", "_FillValue", "constructor", "é".repeat(300), "time"),
    );
    await fc.assert(
      fc.asyncProperty(
        fc.uniqueArray(name, { minLength: 3, maxLength: 3 }),
        name,
        async ([first, second, dim], key) => {
          const coords = { [dim]: along([dim], [1000]) };
          await expectKept(
            [first, second].map((one) =>
              createField({ name: one, dims: [dim], data: [1], coords, attrs: { [key]: first } }),
            ),
            { [key]: 1 },
          );
        },
      ),
    );
  });

  it("writes a file for each month, and copies a large source block by block", async () => {
    const folder = temporaryFolder();
    const time = dates("standard", "1999-12-30", "1999-12-31", "2000-01-01");
    const data = new Float32Array(3 * 1500 * 1000).map((_, i) => i % 977);
    const field = createField({ dims: ["time", "y", "x"], shape: [3, 1500, 1000], data, coords: { time } });
    await writeNetcdf(join(folder, "copy.nc"), await openNetcdf(await encodeNetcdf({ fields: [field], attrs: {} })), {
      netcdf4,
    });
    const copy = await openFile(join(folder, "copy.nc"));
    expect(copy.format).toBe(netcdf4 ? "netcdf4" : "netcdf-64bit-offset");
    await writeNetcdf(join(folder, "part.nc"), copy, { split: "month" });
    await copy.close();
    expect(readdirSync(folder).sort()).toEqual(["copy.nc", "part_1999-12.nc", "part_2000-01.nc"]);
    const january = await openFile(join(folder, "part_2000-01.nc"));
    const values = (await january.read("data")).data;
    await january.close();
    expect(values.length).toBe(1_500_000);
    expect(values.findIndex((value, i) => value !== (3_000_000 + i) % 977)).toBe(-1);
  });

  it("leaves nothing behind when it is cancelled", async () => {
    const folder = temporaryFolder();
    const fields = [createField({ dims: ["time"], data: [1, 2], coords: { time: dates("standard", "2000", "2001") } })];
    for (const split of [undefined, "year"] as const) {
      const writing = writeNetcdf(
        join(folder, "a.nc"),
        { fields, attrs: {} },
        { netcdf4, split, signal: AbortSignal.abort() },
      );
      await expect(writing).rejects.toEqual(failure("CANCELLED"));
    }
    expect(readdirSync(folder)).toEqual([]);
  });
});
