import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import {
  createField,
  formatDate,
  parseTime,
  transposeField,
  type Calendar,
  type Field,
  type FieldParts,
} from "@climodes/core";
import { describeIf, expectClose, failure, findProgram, temporaryFolder } from "@climodes/testing";
import { describe, expect, it, onTestFinished } from "vitest";
import { writeDataFile } from "../output/data-file";
import { openInputs } from "./open";
import { readField } from "./read";

/** Days of January 2000 on two latitudes, whose values are 100 × day + latitude. */
function days(
  numbers: number[],
  {
    calendar = "standard",
    lat = [10, 20],
    ...parts
  }: Partial<FieldParts> & { calendar?: Calendar; lat?: number[] } = {},
): Field {
  const time = {
    calendar,
    values: Float64Array.from(numbers, (day) => parseTime("2000-01-01", calendar) + (day - 1) * 86400),
  };
  const data = numbers.flatMap((day) => lat.map((degrees) => 100 * day + degrees));
  return createField({
    name: "t",
    dims: ["time", "lat"],
    data,
    coords: { time, lat },
    attrs: { units: "K" },
    ...parts,
  });
}

async function folderOf(files: Record<string, Field | string | Uint8Array>): Promise<string> {
  const folder = temporaryFolder();
  for (const [name, content] of Object.entries(files)) {
    if (typeof content === "string" || content instanceof Uint8Array) writeFileSync(join(folder, name), content);
    else await writeDataFile(join(folder, name), { fields: [content], attrs: {} });
  }
  return folder;
}

async function open(...paths: string[]) {
  const warnings: string[] = [];
  const source = await openInputs(paths, {}, { warn: (message) => warnings.push(message), onFile: () => {} });
  onTestFinished(() => source.close());
  return { source, warnings, values: async (selection = {}) => Array.from((await source.read("t", selection)).data) };
}

describe("many files as one record", () => {
  it("joins in time order, whatever the names, formats, units, directions and order of dimensions", async () => {
    const celsius = days([3], { data: [310 - 273.15, 320 - 273.15], attrs: { units: "degC" } });
    const folder = await folderOf({
      "z.nc": days([1, 2], { data: Float32Array.of(110, 120, 210, 220) }),
      "y.nc4": celsius,
      "a.zarr": transposeField(days([4, 5], { lat: [20, 10] }), ["lat", "time"]),
      "README.md": "Notes",
    });
    const { values, warnings } = await open(folder);
    expectClose(await values(), [110, 120, 210, 220, 310, 320, 410, 420, 510, 520], { absolute: 1e-12 });
    expect(await values({ lat: [20, 20], time: ["2000-01-02", ""], indices: { time: [3, 0, 3] } })).toEqual([
      520, 220, 520,
    ]);
    expect(warnings).toEqual([expect.stringMatching(/"K" in .*z\.nc and in "degC" in .*y\.nc4.*converted/)]);
  });

  it("interleaves files, joins along a last dimension, and stacks files of one date each", async () => {
    const last = (numbers: number[]) => transposeField(days(numbers), ["lat", "time"]);
    const interleaved = await open(await folderOf({ "a.nc": last([1, 3]), "b.nc": last([2, 4]) }));
    expect(await interleaved.values()).toEqual([110, 210, 310, 410, 120, 220, 320, 420]);

    const scalar = (day: number): Field => {
      const { coords, ...field } = days([day]);
      return { ...field, dims: ["lat"], shape: [2], coords: { ...coords, time: { ...coords.time, dims: [] } } };
    };
    const many = Object.fromEntries(Array.from({ length: 40 }, (_, i) => [`f${(i * 7) % 40}.nc`, scalar(i + 1)]));
    const { values, source } = await open(join(await folderOf(many), "f*.nc"));
    expect(source.variables[0]).toMatchObject({ dims: ["time", "lat"], shape: [40, 2] });
    expect(await Promise.all([values({ months: [2], lat: [10, 10] }), values({ indices: { time: [0] } })])).toEqual([
      [3210, 3310, 3410, 3510, 3610, 3710, 3810, 3910, 4010],
      [110, 120],
    ]);
  });

  it("merges different variables", async () => {
    const { source } = await open(
      await folderOf({ "a.nc": days([1]), "b.nc": days([2]), "c.nc": days([1], { name: "u" }) }),
    );
    expect(source.variables.map(({ name, shape }) => [name, shape[0]])).toEqual([
      ["t", 2],
      ["u", 1],
    ]);
    await expect(readField(source, {})).rejects.toEqual(failure("VARIABLE_AMBIGUOUS", /t, u.*--var/));
  });

  it("names the files at a gap and at an overlap", async () => {
    const { values, warnings } = await open(
      await folderOf({ "a.nc": days([1, 2]), "b.nc": days([2, 3, 4]), "c.nc": days([9]) }),
    );
    expect(await values({ lat: [10, 10] })).toEqual([110, 210, 310, 410, 910]);
    expect(warnings).toEqual([
      expect.stringMatching(/a\.nc and .*b\.nc overlap at 2000-01-02/),
      expect.stringMatching(/gap: between 2000-01-04 in .*b\.nc and 2000-01-09 in .*c\.nc/),
    ]);
  });

  it.each([
    [days([2, 3], { data: [1, 2, 3, 4] }), "INVALID_DATA", /overlap at 2000-01-02, with different values/],
    [days([3], { lat: [10, 25] }), "GRID_MISMATCH", /only the first has lat 20/],
    [days([3], { lat: [10] }), "GRID_MISMATCH", /lat has 2 points in one and 1 in the other/],
    [days([3], { calendar: "360_day" }), "INVALID_TIME", /360_day/],
    [days([3], { attrs: { units: "m" } }), "INVALID_DATA", /"K".*"m"/],
  ])("refuses files that do not make one record, by name (%#)", async (odd, code, cause) => {
    const opening = open(await folderOf({ "a.nc": days([1, 2]), "b.nc": odd }));
    await expect(opening).rejects.toEqual(failure(code, cause));
    await expect(opening).rejects.toThrow(/(?=.*a\.nc)(?=.*b\.nc)/);
  });

  it("joins tables with their text, by date where they have dates", async () => {
    const dated = await open(
      await folderOf({
        "a.csv": "date,t,who\n2001-01-13,3,c\n",
        "b.csv": "date,t,who\n2001-01-11,1,a\n2001-01-12,2,b\n",
      }),
    );
    const { columns, time } = dated.source.table!;
    expect(columns.map(({ values }) => Array.from<unknown>(values))).toEqual([
      [1, 2, 3],
      ["a", "b", "c"],
    ]);
    expect(formatDate(time!.values[2], "standard")).toBe("2001-01-13");
    const undated = await open(await folderOf({ "run10.csv": "t,u\n3,0\n", "run9.csv": "t,u\n1,0\n2,0\n" }));
    expect(await undated.values()).toEqual([1, 2, 3]);
  });
});

describe("the format is told by content", () => {
  it("opens NetCDF under any name, and gzipped", async () => {
    const bytes = readFileSync(join(await folderOf({ "a.nc": days([1]) }), "a.nc"));
    const folder = await folderOf({
      "a.csv": bytes,
      "b [1].nc": gzipSync(bytes),
      "cut.gz": gzipSync(bytes).subarray(0, 90),
    });
    for (const name of ["a.csv", "b [1].nc"])
      expect(await (await open(join(folder, name))).values()).toEqual([110, 120]);
    await expect(open(join(folder, "cut.gz"))).rejects.toEqual(failure("FILE_DAMAGED", /cut\.gz.*truncated/));
  });

  it.each([
    ["", /b\.nc.*empty/],
    ["<html><body>Please log in</body></html>", /b\.nc.*web page/],
    ["version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 9\n", /b\.nc.*Git LFS/],
    ["Access denied", /b\.nc.*plain text/],
  ])("refuses a failed download among good files: %j", async (content, cause) => {
    await expect(open(await folderOf({ "a.nc": days([1]), "b.nc": content }))).rejects.toThrow(cause);
  });

  it("opens a URL under its public name", async () => {
    const folder = await folderOf({ "a.nc": days([1]) });
    const server = createServer((_, response) => response.end(readFileSync(join(folder, "a.nc")))).listen(
      0,
      "127.0.0.1",
    );
    onTestFinished(() => void server.close());
    await once(server, "listening");
    const address = `127.0.0.1:${(server.address() as AddressInfo).port}/data?x=[1]`;
    const source = await openInputs(
      [`http://me:secret@${address}`],
      { cacheDir: folder },
      { warn: () => {}, onFile: () => {} },
    );
    expect([source.name, Array.from((await source.read("t")).data)]).toEqual([`http://${address}`, [110, 120]]);
    await source.close();
  });

  it("says where nothing is found, or nothing is valid", async () => {
    const folder = await folderOf({ "void.nc": days([1], { data: [NaN, NaN] }) });
    mkdirSync(join(folder, "empty"));
    for (const name of ["none.nc", "*.grib", "empty"])
      await expect(open(join(folder, name))).rejects.toEqual(failure("FILE_NOT_FOUND"));
    await expect(readField((await open(join(folder, "void.nc"))).source, {})).rejects.toEqual(
      failure("NO_VALID_DATA", /t in .*void\.nc/),
    );
  });
});

describeIf(!!findProgram("zip"), "zip is not installed", "a zip from a download service", () => {
  const zipped = async (...flags: string[]) => {
    const folder = await folderOf({ "instant.nc": days([1]), "accum.nc": days([1], { name: "tp" }) });
    execFileSync("zip", ["-q", ...flags, "era5.nc", "instant.nc", "accum.nc"], { cwd: folder });
    return join(folder, "era5.nc");
  };

  it("opens as its members, merged", async () => {
    const { source, values } = await open(await zipped());
    expect([source.variables.map(({ name }) => name), await values()]).toEqual([
      ["tp", "t"],
      [110, 120],
    ]);
  });

  it("is refused where a member's name leads out of its folder", async () => {
    const path = await zipped("-0");
    writeFileSync(path, readFileSync(path, "latin1").replaceAll("accum.nc", "../um.nc"), "latin1");
    await expect(open(path)).rejects.toEqual(failure("FILE_DAMAGED", /invalid relative path/));
  });
});

it("warns of a grid saved as rows, and not of a track", async () => {
  const warningsOn = async (days: number[]) => {
    const [path, warnings] = [join(temporaryFolder(), "rows.csv"), [] as string[]];
    writeFileSync(path, ["time,lat,t", ...days.map((day, i) => `2000-01-0${day},${10 * (i % 2)},${i}`)].join("\n"));
    await (await openInputs([path], {}, { warn: (warning) => warnings.push(warning), onFile() {} })).close();
    return warnings;
  };
  expect(await warningsOn([1, 1, 2, 2])).toEqual([expect.stringMatching(/several places at each time/)]);
  expect(await warningsOn([1, 2, 3, 4])).toEqual([]);
});
