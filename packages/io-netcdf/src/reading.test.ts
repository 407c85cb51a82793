import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  createField,
  createRandom,
  createScratch,
  findAxis,
  formatTime,
  readDataset,
  toByteSource,
  type ByteSource,
} from "@climodes/core";
import { describeIf, failure, findProgram, temporaryFolder } from "@climodes/testing";
import { describe, expect, it } from "vitest";
import { undoFilters } from "./hdf5/filters";
import { encodeNetcdf, openNetcdf } from "./index";
import { openNetcdf as openFile } from "./node";
import { diskLibrary, nodeRuntime } from "./node-runtime";

/** The NetCDF library itself makes the file, from its text form. */
function ncgen(kind: string, cdl: string): Uint8Array {
  const path = join(temporaryFolder(), "made");
  writeFileSync(`${path}.cdl`, `netcdf made { ${cdl} }`);
  execFileSync("ncgen", ["-k", kind, "-o", path, `${path}.cdl`]);
  return readFileSync(path);
}

async function valuesOf(bytes: Uint8Array): Promise<Record<string, number[]>> {
  const before = Uint8Array.from(bytes);
  const { fields } = await readDataset(await openNetcdf(bytes));
  expect(Buffer.compare(bytes, before), "the input is unchanged").toBe(0);
  return Object.fromEntries(fields.map(({ name, data }) => [name, Array.from(data)]));
}

const count = (length: number) => Array.from({ length }, (_, i) => i);

describeIf(!!findProgram("ncgen"), "ncgen is not installed", "files that the NetCDF library wrote", () => {
  describe.each(["classic", "64-bit offset", "64-bit data", "netCDF-4", "netCDF-4 classic model"])("as %s", (kind) => {
    it("reads one record variable, unpadded, and several, padded", async () => {
      const dims = "dimensions: t = unlimited, x = 3; variables: short a(t, x);";
      expect(await valuesOf(ncgen(kind, `${dims} data: a = 1, 2, 3, 4, 5, 6;`))).toEqual({ a: [1, 2, 3, 4, 5, 6] });
      const several = ncgen(kind, `${dims} byte b(t); double c; data: a = 1, 2, 3, 4, 5, 6; b = -7, 8; c = 0.1;`);
      expect(await valuesOf(several)).toEqual({ a: [1, 2, 3, 4, 5, 6], b: [-7, 8], c: [0.1] });
    });

    it("decodes packing, fills, ranges and unsigned bytes", async () => {
      const bytes = ncgen(
        kind,
        `dimensions: n = 4;
         variables:
           short packed(n); packed:scale_factor = 0.5; packed:add_offset = 100.; packed:missing_value = 7s, 8s;
           float wide(n); wide:missing_value = 1e20;
           byte bits(n); bits:_Unsigned = "true"; bits:_FillValue = -1b;
           int ranged(n); ranged:valid_range = 0, 10;
           short physical(n); physical:scale_factor = 0.25f; physical:valid_range = 0.f, 10.f;
           short mistyped(n); mistyped:scale_factor = 0.03125; mistyped:valid_min = 7500.;
           double unwritten(n);
         data: packed = 1, 7, 8, _; wide = 1, 1e20, 3, _; bits = -128, -1, -127, 1; ranged = -1, 0, 10, 11; physical = -1, 0, 40, 41;
           mistyped = 0, 7499, 7500, 9600;`,
      );
      expect(await valuesOf(bytes)).toEqual({
        packed: [100.5, NaN, NaN, NaN],
        wide: [1, NaN, 3, NaN],
        bits: [128, NaN, 129, 1],
        ranged: [NaN, 0, 10, NaN],
        physical: [NaN, 0, 10, NaN],
        mistyped: [NaN, NaN, 234.375, 300],
        unwritten: [NaN, NaN, NaN, NaN],
      });
    });

    it("takes names of stations from letters", async () => {
      const cdl = `dimensions: station = 2, n = 5; variables: char station(station, n); float v(station); data: station = "Brest", "Cork"; v = 1, 2;`;
      expect((await openNetcdf(ncgen(kind, cdl))).variables[0].coords.station.labels).toEqual(["Brest", "Cork"]);
    });
  });

  it("reads groups, 64-bit times, strings, enumerations and variables shorter than their dimension", async () => {
    const source = await openNetcdf(
      ncgen(
        "netCDF-4",
        `types: byte enum sky { clear = 0, cloudy = 1 }; compound pair { int a; float b; };
         dimensions: time = unlimited;
         variables: int64 time(time); time:units = "nanoseconds since 1970-01-01"; sky cover(time); pair skipped(time);
           string :list = "one", "zwö"; :huge = 9007199254740992LL;
         data: time = 946684800000000000, 946706400000000000; cover = cloudy, clear;
         group: a { variables: float v(time); v:coordinates = "who"; string who(time); data: v = 1; who = "x", "y"; }
         group: b { group: c { variables: ushort v(time); v:_Endianness = "big"; uint64 w(time); data: v = 258, 65534; w = 5, _; } }`,
      ),
    );
    expect(source.attrs).toEqual({ list: ["one", "zwö"], huge: 2 ** 53 });
    expect(source.variables.map(({ name }) => name)).toEqual(["cover", "a/v", "b/c/v", "w"]);
    const read = async (name: string) => Array.from((await source.read(name)).data);
    expect([await read("cover"), await read("a/v"), await read("c/v"), await read("/b/c/w")]).toEqual([
      [1, 0],
      [1, NaN],
      [258, 65534],
      [5, NaN],
    ]);
    expect(source.variables[1].coords.who.labels).toEqual(["x", "y"]);
    expect(formatTime(findAxis(source.variables[3], "time")!.values[1], "standard")).toBe("2000-01-01T06:00:00");
  });

  it("reads headers with thousands of attributes, long ones among them, and hundreds of variables", async () => {
    const text = (i: number) => String(i).repeat(i === 5 ? 70_000 : 100);
    const attributes = count(2500).map((i) => `:a${i} = "${text(i)}";`);
    const cdl = `variables: ${count(300)
      .map((i) => `int v${i};`)
      .join("")} ${attributes.join("")} data: ${count(300)
      .map((i) => `v${i} = ${i};`)
      .join("")}`;
    for (const bytes of [ncgen("classic", cdl), ncgen("netCDF-4", cdl)]) {
      expect(Object.entries((await openNetcdf(bytes)).attrs)).toEqual(count(2500).map((i) => [`a${i}`, text(i)]));
      expect(Object.entries(await valuesOf(bytes))).toEqual(count(300).map((i) => [`v${i}`, [i]]));
    }
  });

  const chunked = (type: string, storage: string) =>
    ncgen(
      "netCDF-4",
      `dimensions: t = 40, y = 7, x = 9; variables: ${type} v(t, y, x); v:_ChunkSizes = 1, 3, 5; ${storage} data: v = ${count(2520)};`,
    );

  it.each(["short", "float", "double"])("reads shuffled, compressed and checksummed chunks of %s", async (type) => {
    const bytes = chunked(type, `v:_DeflateLevel = 2; v:_Shuffle = "true"; v:_Fletcher32 = "true";`);
    expect(await valuesOf(bytes)).toEqual({ v: count(2520) });
    const some = await (await openNetcdf(bytes)).read("v", { indices: { t: [39, 2], y: [2, 3], x: [8] } });
    expect(Array.from(some.data)).toEqual([2483, 2492, 152, 161]);
  });

  it("refuses a chunk that fails its checksum", async () => {
    const bytes = chunked("float", `v:_Fletcher32 = "true";`);
    bytes[Buffer.from(bytes).indexOf(new Uint8Array(Float32Array.of(2000, 2001).buffer))] ^= 1;
    await expect(valuesOf(bytes)).rejects.toEqual(failure("FILE_DAMAGED", /chunk of v.*checksum/));
  });
});

describe("plain HDF5", () => {
  const made = async (libver: "earliest" | "latest", dataset: object = {}) => {
    const path = join(temporaryFolder(), "plain.h5");
    const file = new (await diskLibrary()).File(path, "w", { libver: [libver, "latest"] });
    const grid = file.create_group("grid");
    grid.create_dataset({ name: "lat", data: Float32Array.of(10, 20) });
    grid.create_dataset({ name: "lon", data: Float32Array.of(1, 2, 3, 4) });
    grid.create_dataset({
      name: "rain",
      data: Int32Array.from(count(8)),
      shape: [2, 4],
      chunks: [2, 4],
      compression: "gzip",
      ...dataset,
    });
    file.close();
    return path;
  };

  it.each(["earliest", "latest"] as const)("finds the axes by their lengths, in the %s layout", async (libver) => {
    const path = await made(libver, { chunks: [1, 3] });
    const afterUserBlock = Buffer.concat([Buffer.alloc(512), readFileSync(path)]);
    for (const source of [await openFile(path), await openNetcdf(afterUserBlock)]) {
      expect(Array.from((await source.read("rain", { lat: [20, 20], lon: [2, 4] })).data)).toEqual([5, 6, 7]);
      await source.close();
    }
  });

  it("reads szip through the HDF5 library", async () => {
    const source = await openFile(await made("earliest", { compression: 4, compression_opts: [32, 4] }));
    expect(Array.from((await source.read("rain")).data)).toEqual(count(8));
    await source.close();
  });

  it("follows no link into another file, even under a variable's name", async () => {
    const path = join(temporaryFolder(), "linking.h5");
    const file = new (await diskLibrary()).File(path, "w", { libver: ["earliest", "latest"] });
    file.create_external_link(await made("earliest"), "/grid", "out");
    file.create_dataset({
      name: "out_rain",
      data: new Int32Array(8),
      shape: [2, 4],
      chunks: [2, 4],
      compression: 4,
      compression_opts: [32, 4],
    });
    file.close();
    writeFileSync(path, readFileSync(path, "latin1").replace("out_rain", "out/rain"), "latin1");
    const source = await openFile(path);
    expect(source.variables).toHaveLength(1);
    await expect(source.read("rain")).rejects.toEqual(failure("FILE_DAMAGED", /leads elsewhere/));
    await source.close();
  });

  it("names a filter that it lacks", async () => {
    const bytes = readFileSync(await made("earliest"));
    bytes.writeUInt16LE(32001, bytes.indexOf("deflate") - 8);
    await expect((await openNetcdf(bytes)).read("rain")).rejects.toEqual(
      failure("FORMAT_UNSUPPORTED", /rain with Blosc \(HDF5 filter 32001\)/),
    );
  });
});

it.each([false, true])("fetches only the bytes of a selection, with netcdf4: %s", async (netcdf4) => {
  const random = createRandom(1);
  const data = new Float32Array(24 * 300 * 300).map(() => random.uniform());
  const fields = [createField({ name: "v", dims: ["t", "y", "x"], shape: [24, 300, 300], data })];
  const whole = toByteSource(await encodeNetcdf({ fields, attrs: {} }, { netcdf4 }));
  let fetched = 0;
  const counting: ByteSource = {
    ...whole,
    read: (offset, length) => ((fetched += length), whole.read(offset, length)),
  };
  const field = await (await openNetcdf(counting)).read("v", { indices: { t: [0, 15] } });
  expect([field.data[0], field.data[90_000]]).toEqual([data[0], data[15 * 90_000]]);
  expect(fetched).toBeLessThan(whole.size / 5);
});

it("undoes Zstandard after a shuffle, as numcodecs applied them", async () => {
  const hex =
    "28b52ffd2080d5010022040c0df00d9939ffff2366666666a614019999888877776666555544443333222211110000ffffeeeeddddccccbbbbaaaa0102004029410dcc";
  const filters = [2, 32015].map((id) => ({ id, name: "", parameters: [2] }));
  const bytes = await undoFilters(Buffer.from(hex, "hex"), filters, 128, nodeRuntime(""), createScratch());
  expect(Array.from(new Int16Array(bytes.buffer))).toEqual(count(64).map((i) => 250 + (i >> 2)));
});
