import { gzipSync } from "node:zlib";
import { ClimodesError, createRandom, formatDate, readDataset, requireTimeAxis, select } from "@climodes/core";
import { failure } from "@climodes/testing";
import fc from "fast-check";
import { registry } from "zarrita";
import { describe, expect, it } from "vitest";
import { openZarr } from "./index";

// These stores are laid out here, byte by byte, as the Zarr specifications describe.
type Files = Record<string, object | string>;

const bytesOf = (content: object | string) =>
  ArrayBuffer.isView(content)
    ? new Uint8Array(content.buffer, content.byteOffset, content.byteLength).slice()
    : new TextEncoder().encode(typeof content === "string" ? content : JSON.stringify(content));

function storeOf(files: Files, fetched: string[] = []) {
  return {
    get: (path: string) => (fetched.push(path), path.slice(1) in files ? bytesOf(files[path.slice(1)]) : undefined),
    async list(path: string) {
      const prefix = path === "/" ? "" : `${path.slice(1)}/`;
      const below = Object.keys(files)
        .filter((key) => key.startsWith(prefix))
        .map((key) => key.slice(prefix.length).split("/"));
      return [...new Set(below.filter((parts) => parts.length > 1).map((parts) => parts[0]))];
    },
  };
}
const values = async (files: Files, name: string) => [
  ...(await (await openZarr(storeOf(files), { name: "x.zarr" })).read(name)).data,
];

const LITTLE = { name: "bytes", configuration: { endian: "little" } };
const array3 = (shape: number[], chunks: number[], dims: string[], more: object) => ({
  zarr_format: 3,
  node_type: "array",
  shape,
  dimension_names: dims,
  fill_value: 0,
  codecs: [LITTLE],
  chunk_grid: { name: "regular", configuration: { chunk_shape: chunks } },
  chunk_key_encoding: { name: "default", configuration: { separator: "/" } },
  ...more,
});
const array2 = (shape: number[], chunks: number[], more: object) => ({
  zarr_format: 2,
  shape,
  chunks,
  dtype: "<f4",
  order: "C",
  fill_value: "NaN",
  compressor: null,
  filters: null,
  ...more,
});
const GROUP3 = { zarr_format: 3, node_type: "group", attributes: { title: "A" } };

const PACKED: Files = {
  "zarr.json": GROUP3,
  "time/zarr.json": array3([3], [3], ["time"], {
    data_type: "int64",
    attributes: { units: "days since 2000-01-01", calendar: "360_day" },
  }),
  "time/c/0": BigInt64Array.of(0n, 59n, 60n),
  "sst/zarr.json": array3([3, 3], [2, 2], ["time", "x"], {
    data_type: "int16",
    fill_value: -999,
    codecs: [LITTLE, { name: "gzip", configuration: { level: 1 } }],
    attributes: { scale_factor: 0.5, add_offset: 10, _FillValue: -999, units: "K" },
  }),
  "sst/c/0/0": gzipSync(Int16Array.of(0, 1, 3, -999)),
  "sst/c/0/1": gzipSync(Int16Array.of(2, 77, 5, 77)),
  "sst/c/1/1": gzipSync(Int16Array.of(8, 77, 77, 77)),
};

describe("Zarr 3", () => {
  it("decodes by the CF conventions, with absent chunks missing", async () => {
    const source = await openZarr(storeOf(PACKED));
    const sst = await source.read("sst");
    expect([source.format, source.attrs, sst.attrs]).toEqual(["zarr3", { title: "A" }, { units: "K" }]);
    expect([...sst.data]).toEqual([10, 10.5, 11, 11.5, NaN, 12.5, NaN, NaN, 14]);
    expect(formatDate(requireTimeAxis(sst).values[1], "360_day")).toBe("2000-02-30");
  });

  it("fetches only the chunks of a selection", async () => {
    const fetched: string[] = [];
    const source = await openZarr(storeOf(PACKED, fetched));
    fetched.length = 0;
    await source.read("sst", { time: ["2000-03", ""] });
    expect(fetched).toEqual(["/sst/c/1/0", "/sst/c/1/1"]);
  });

  it("reads a selection as if it were cut from the whole", async () => {
    const source = await openZarr(storeOf(PACKED));
    const whole = await source.read("sst");
    const positions = fc.array(fc.nat(2), { maxLength: 4 });
    await fc.assert(
      fc.asyncProperty(positions, positions, async (time, x) => {
        expect((await source.read("sst", { indices: { time, x } })).data).toEqual(
          select(whole, { indices: { time, x } }).data,
        );
      }),
      { seed: 1, numRuns: 50 },
    );
  });

  it("reads shards, transposed and big-endian", async () => {
    const codecs = [
      { name: "transpose", configuration: { order: [1, 0] } },
      { name: "bytes", configuration: { endian: "big" } },
    ];
    const sharding = {
      name: "sharding_indexed",
      configuration: { chunk_shape: [2, 2], codecs, index_codecs: [LITTLE] },
    };
    const absent = 2n ** 64n - 1n;
    const shard = Buffer.concat([
      Buffer.from(Int16Array.of(1, 3, 2, 4).buffer).swap16(),
      bytesOf(BigUint64Array.of(absent, absent, 0n, 8n)),
    ]);
    const files = {
      "zarr.json": array3([2, 4], [2, 4], ["y", "x"], { data_type: "int16", codecs: [sharding] }),
      "c/0/0": shard,
    };
    expect(await values(files, "data")).toEqual([0, 0, 1, 2, 0, 0, 3, 4]);
    await expect(values({ ...files, "c/0/0": shard.subarray(0, 30) }, "data")).rejects.toThrow(
      failure("FILE_DAMAGED", /truncated/),
    );
  });

  it("takes xarray's fill value, half floats, dates and labels", async () => {
    const labels = Buffer.concat([
      Buffer.of(2, 0, 0, 0, 1, 0, 0, 0),
      Buffer.from("a"),
      Buffer.of(2, 0, 0, 0),
      Buffer.from("é"),
    ]);
    const dates = { name: "numpy.datetime64", configuration: { unit: "D", scale_factor: 1 } };
    const fill = Buffer.from(Float64Array.of(-2).buffer).toString("base64");
    const source = await openZarr(
      storeOf({
        "zarr.json": GROUP3,
        "site/zarr.json": array3([2], [2], ["site"], {
          data_type: "string",
          fill_value: "",
          codecs: [{ name: "vlen-utf8" }],
        }),
        "site/c/0": labels,
        "time/zarr.json": array3([2], [2], ["time"], { data_type: dates, fill_value: "NaT" }),
        "time/c/0": BigInt64Array.of(0n, 365n),
        "h/zarr.json": array3([2, 2], [1, 2], ["time", "site"], {
          data_type: "float16",
          fill_value: "NaN",
          attributes: { _FillValue: fill },
        }),
        "h/c/0/0": Uint16Array.of(0x3e00, 0xc000),
      }),
    );
    const h = await source.read("h");
    expect([[...h.data], h.coords.site.labels, [...h.coords.time.values]]).toEqual([
      [1.5, NaN, NaN, NaN],
      ["a", "é"],
      [0, 365 * 86400],
    ]);
  });

  it("opens a store that cannot be listed by its consolidated metadata", async () => {
    const metadata = { time: PACKED["time/zarr.json"], sst: PACKED["sst/zarr.json"] };
    const { get } = storeOf({
      ...PACKED,
      "zarr.json": { ...GROUP3, consolidated_metadata: { kind: "inline", metadata } },
    });
    expect((await (await openZarr({ get })).read("sst")).data[0]).toBe(10);
    await expect(openZarr({ get: storeOf(PACKED).get })).rejects.toThrow(failure("FORMAT_UNSUPPORTED", /consolidated/));
  });
});

describe("Zarr 2", () => {
  const group = { ".zgroup": { zarr_format: 2 } };

  it("takes Python's bare NaN, and keeps a coordinate's zero", async () => {
    const source = await openZarr(
      storeOf({
        ...group,
        "lat/.zarray": array2([2], [2], { fill_value: 0 }),
        "lat/.zattrs": { _ARRAY_DIMENSIONS: ["lat"] },
        "lat/0": Float32Array.of(0, 5),
        "t/.zarray": array2([2], [2], {}),
        "t/.zattrs": '{"_ARRAY_DIMENSIONS": ["lat"], "least": NaN, "note": "NaN"}',
        "t/0": Float32Array.of(1, 2),
      }),
    );
    const t = await source.read("t");
    expect([t.attrs, [...t.coords.lat.values]]).toEqual([{ least: NaN, note: "NaN" }, [0, 5]]);
  });

  it("mends a damaged document from the consolidated copy", async () => {
    const files = { ...group, "t/.zarray": array2([1], [1], {}), "t/.zattrs": "", "t/0": Float32Array.of(2) };
    expect(await values({ ...files, ".zmetadata": { metadata: { "t/.zattrs": { scale_factor: 3 } } } }, "t")).toEqual([
      6,
    ]);
  });

  it("tells arrays of one name apart by their groups", async () => {
    const member = (name: string, value: number) => ({
      [`${name}/.zgroup`]: {},
      [`${name}/t/.zarray`]: array2([1], [1], {}),
      [`${name}/t/0`]: Float32Array.of(value),
    });
    expect(await values({ ...group, ...member("a", 1), ...member("b #?%", 2) }, "b #?%/t")).toEqual([2]);
  });

  it("names the cause of a refusal", async () => {
    const lone = (more: object, chunk = Float32Array.of(1, 2)) =>
      values({ ".zarray": array2([2], [2], more), 0: chunk }, "data");
    await expect(lone({ compressor: { id: "bz2" } })).rejects.toThrow(failure("FORMAT_UNSUPPORTED", /codec "bz2"/));
    await expect(lone({}, Float32Array.of(1))).rejects.toThrow(
      failure("FILE_DAMAGED", /Chunk 0 of x.zarr .* 1 values, not 2/),
    );
    await expect(lone({ chunks: [0] })).rejects.toThrow(failure("FILE_DAMAGED", /shape and chunks/));
    await expect(lone({ chunks: [2 ** 40] })).rejects.toThrow(failure("TOO_LARGE"));
    await expect(values({ ".zarray": '{"shape": [' }, "data")).rejects.toThrow(
      failure("FILE_DAMAGED", /not valid JSON/),
    );
    await expect(values({}, "data")).rejects.toThrow(failure("FORMAT_UNSUPPORTED", /no zarr.json/));
  });

  it.each(["blosc", "zstd", "lz4"])("refuses a %s chunk wherever it is cut short", async (id) => {
    const data = Float32Array.from({ length: 200 }, (_, i) => i % 17);
    const codec = (await registry.get(id)!()).fromConfig({}, undefined as never) as unknown as {
      encode(bytes: Uint8Array): Promise<Uint8Array>;
    };
    const chunk = await codec.encode(bytesOf(data));
    const read = (length: number) =>
      values({ ".zarray": array2([200], [200], { compressor: { id } }), 0: chunk.slice(0, length) }, "data");
    expect(await read(chunk.length)).toEqual([...data]);
    for (let length = 0; length < chunk.length; length++)
      await expect(read(length), `${length} bytes`).rejects.toThrow(failure("FILE_DAMAGED"));
  });
});

it("answers each mutation with values or a ClimodesError", async () => {
  const random = createRandom(11);
  const paths = Object.keys(PACKED);
  const outcomes = { read: 0, refused: 0 };
  for (let trial = 0; trial < 1500; trial++) {
    const path = paths[trial % paths.length];
    const bytes = bytesOf(PACKED[path]);
    bytes[random.integer(bytes.length)] = trial % 5 ? '019a-.e" '.charCodeAt(random.integer(9)) : random.integer(256);
    try {
      await readDataset(await openZarr(storeOf({ ...PACKED, [path]: bytes })));
      outcomes.read++;
    } catch (error) {
      if (!(error instanceof ClimodesError)) throw new Error(`Trial ${trial}`, { cause: error });
      outcomes.refused++;
    }
  }
  expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(200);
});
