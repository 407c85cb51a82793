import { readdirSync, readFileSync } from "node:fs";
import { ClimodesError, createRandom, readDataset } from "@climodes/core";
import { failure } from "@climodes/testing";
import { expect, it } from "vitest";
import { openGrib } from "./index";

const folder = new URL("../../../test-data/grib/", import.meta.url);
const sample = (name: string) => readFileSync(new URL(`${name}.grib`, folder));
const readAll = async (bytes: Uint8Array) => readDataset(await openGrib(bytes, { name: "x.grib" }));

function sectionStart(bytes: Buffer, number: number) {
  let at = 16;
  while (bytes[at + 4] !== number) at += bytes.readUInt32BE(at);
  return at;
}

it.each(["1-simple-bitmap", "2-simple-7"])("refuses %s on opening, wherever it is cut short", async (name) => {
  const bytes = sample(name);
  for (let length = 4; length < bytes.length; length++) {
    const cut = Buffer.concat([bytes, bytes.subarray(0, length)]);
    await expect(openGrib(cut), `${length} bytes`).rejects.toThrow(failure("FILE_DAMAGED", /truncated/));
  }
});

it("refuses what is not GRIB", async () => {
  for (const text of ["", "<html>No such GRIB file</html>"]) {
    await expect(readAll(Buffer.from(text))).rejects.toThrow(
      failure("FORMAT_UNSUPPORTED", /x.grib has no GRIB message/),
    );
  }
});

it("names a packing that it lacks", async () => {
  await expect(readAll(sample("2-spectral"))).rejects.toThrow(failure("FORMAT_UNSUPPORTED", /spherical harmonics/));
  const bytes = sample("2-simple-7");
  bytes.writeUInt16BE(200, sectionStart(bytes, 5) + 9);
  await expect(readAll(bytes)).rejects.toThrow(failure("FORMAT_UNSUPPORTED", /run-length packing \(template 5.200\)/));
  const mixed = await openGrib(Buffer.concat([sample("2-simple-7"), bytes]));
  expect(mixed.warnings).toEqual([expect.stringMatching(/1 of 2 fields were left out. Message 2 .* run-length/)]);
});

it("refuses a header that promises more than the message holds", async () => {
  const [wide, large] = [sample("2-simple-7"), sample("2-simple-7")];
  wide[sectionStart(wide, 5) + 19] = 8;
  await expect(readAll(wide)).rejects.toThrow(failure("FILE_DAMAGED", /Message 1 of x.grib .* data ends too soon/));
  large.writeUInt32BE(1e6, sectionStart(large, 3) + 30);
  await expect(readAll(large)).rejects.toThrow(failure("FILE_DAMAGED", /1000000 × 15 does not have its 345 points/));
});

it("says so when a message has lost its first bytes", async () => {
  const source = await openGrib(Buffer.concat([sample("2-simple-16").subarray(4), sample("2-simple-7")]));
  expect(source.warnings).toEqual([expect.stringMatching(/A message may be lost/)]);
});

it("answers each mutation of each sample with values or a ClimodesError", async () => {
  const random = createRandom(3);
  const below = (limit: number) => random.integer(limit);
  const outcomes = { read: 0, refused: 0 };
  for (const file of readdirSync(folder)
    .filter((name) => name.endsWith(".grib"))
    .sort()) {
    const original = readFileSync(new URL(file, folder));
    for (let trial = 0; trial < 40; trial++) {
      const bytes = Uint8Array.from(original);
      const reach = trial % 2 ? bytes.length : Math.min(bytes.length, 300);
      for (let i = below(3); i >= 0; i--) bytes[below(reach)] = [0, 255, 128, below(256)][below(4)];
      try {
        await readAll(bytes);
        outcomes.read++;
      } catch (error) {
        if (!(error instanceof ClimodesError)) throw new Error(`${file}, trial ${trial}`, { cause: error });
        outcomes.refused++;
      }
    }
  }
  expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(500);
});
