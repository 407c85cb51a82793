import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  ClimodesError,
  createField,
  createRandom,
  readDataset,
  sizeOf,
  toByteSource,
  type Dataset,
} from "@climodes/core";
import { failure, temporaryFolder } from "@climodes/testing";
import { describe, expect, it } from "vitest";
import { encodeNetcdf, openNetcdf } from "./index";
import { openNetcdf as openFile } from "./node";
import { diskLibrary, nodeRuntime } from "./node-runtime";
import { openSource } from "./open";

const time = { values: Float64Array.of(0, 86400), calendar: "noleap" } as const;
const station = { dims: ["station"], values: Float64Array.of(0, 1, 2), attrs: {}, labels: ["a", "b", "c"] };
const manyAttributes = Object.fromEntries(Array.from({ length: 12 }, (_, i) => [`note${i}`, i]));
const sample: Dataset = {
  fields: [
    createField({
      name: "hs",
      dims: ["time", "station"],
      data: [1, 2, 3, 4, 5, 6],
      coords: { time, station },
      attrs: { units: "m" },
    }),
  ],
  attrs: manyAttributes,
};

/** The oldest layout has no checksums, so damage reaches every parser. */
async function unguardedHdf5(): Promise<Uint8Array> {
  const path = join(temporaryFolder(), "old.h5");
  const file = new (await diskLibrary()).File(path, "w", { libver: ["earliest", "latest"] });
  const axis = file.create_dataset({ name: "time", data: Float64Array.of(0, 1), maxshape: [null], chunks: [1] });
  axis.make_scale("time");
  axis.create_attribute("units", "days since 2000-01-01");
  const rain = file
    .create_group("g")
    .create_dataset({ name: "rain", data: new Int16Array(6), shape: [2, 3], chunks: [1, 2], compression: "gzip" });
  rain.attach_scale(0, "/time");
  rain.create_attribute("units", "mm");
  file.close();
  return readFileSync(path);
}

describe("what is not NetCDF", () => {
  it.each([
    ["", /is empty/],
    ["\n<!DOCTYPE html><title>404</title>", /web page/],
    ["version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 9\n", /Git LFS pointer.*git lfs pull/],
    ['{"error": "quota"}', /JSON/],
    ["GRIB\0\0\0\x02", /GRIB/],
    ["\x0e\x03\x13\x01", /HDF4/],
    ["CDF\x01\0\0", /truncated/],
  ])("is refused by name: %j", async (text, cause) => {
    const path = join(temporaryFolder(), "sst.nc");
    writeFileSync(path, text, "latin1");
    await expect(openFile(path)).rejects.toThrow(cause);
    await expect(openFile(path)).rejects.toThrow(path);
  });

  it("refuses a header that promises more than the file holds", async () => {
    const bytes = Buffer.from(await encodeNetcdf(sample));
    bytes.writeUInt32BE(2e9, bytes.indexOf("time") + 4);
    await expect(openNetcdf(bytes)).rejects.toEqual(
      failure("FILE_DAMAGED", /truncated: it has \d+ bytes, but its header promises \d{11}/),
    );
  });

  it("refuses a time axis far longer than the file could hold", async () => {
    const path = join(temporaryFolder(), "long.h5");
    const file = new (await diskLibrary()).File(path, "w");
    const axis = file.create_dataset({ name: "time", data: Float64Array.of(0), maxshape: [null], chunks: [1] });
    axis.make_scale("time");
    axis.resize([2e8]);
    file.create_dataset({ name: "v", data: Float64Array.of(0) }).attach_scale(0, "/time");
    file.close();
    await expect(openFile(path)).rejects.toEqual(failure("FILE_DAMAGED", /promises 200000000 values of time/));
  });
});

describe.each([
  ["classic", () => encodeNetcdf(sample)],
  ["NetCDF-4", () => encodeNetcdf(sample, { netcdf4: true })],
  ["HDF5 without checksums", unguardedHdf5],
])("damaged %s", (_, make) => {
  it("is refused on opening, wherever it is cut short", async () => {
    const bytes = await make();
    for (let length = bytes.length - 1; length >= 8; length -= 13) {
      await expect(openNetcdf(bytes.subarray(0, length))).rejects.toEqual(failure("FILE_DAMAGED", /truncated/));
    }
  });

  it("is read or refused clearly after any mutation", async () => {
    const bytes = await make();
    const random = createRandom(7);
    const pick = (below: number) => Math.floor(random.uniform() * below);
    const inUse = [...bytes.keys()].filter((at) => bytes.subarray(Math.max(0, at - 4), at + 4).some(Boolean));
    const outcomes = { read: 0, refused: 0 };
    for (let trial = 0; trial < Number(process.env.CLIMODES_MUTATIONS ?? 600); trial++) {
      const mutant = Uint8Array.from(bytes);
      for (let changes = 1 + pick(3); changes > 0; changes--) {
        const at = inUse[pick(inUse.length)];
        mutant.fill([0, 255, pick(256), mutant[at] ^ (1 << pick(8))][pick(4)], at, at + [1, 1, 1, 8][pick(4)]);
      }
      try {
        const runtime = {
          ...nodeRuntime(""),
          mount: () => Promise.reject(new Error("only our own parsers are on trial")),
        };
        const source = await openSource(toByteSource(mutant), runtime);
        // Chunks that were never written make a huge variable in a small file valid.
        await readDataset({ ...source, variables: source.variables.filter(({ shape }) => sizeOf(shape) < 1e5) });
        outcomes.read++;
      } catch (cause) {
        if (!(cause instanceof ClimodesError)) throw new Error(`Mutation ${trial} gave a raw error`, { cause });
        outcomes.refused++;
      }
    }
    expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(20);
  });
});
