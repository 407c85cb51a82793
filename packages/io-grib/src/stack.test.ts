import { readFileSync } from "node:fs";
import { formatDate, requireTimeAxis, select, type Field } from "@climodes/core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { openGrib } from "./index";

// The values expected here are those that tools/fixtures/grib_records.py puts in.
const sample = (name: string) => readFileSync(new URL(`../../../test-data/grib/${name}.grib`, import.meta.url));
const firstPoints = ({ data }: Field) => [...data.filter((_, i) => i % 6 === 0)];
const days = (field: Field) => Array.from(requireTimeAxis(field).values, (time) => formatDate(time, "standard"));

describe.each([1, 2])("GRIB %i", (edition) => {
  it("stacks messages by time, member and level, whatever their order", async () => {
    const source = await openGrib(sample(`${edition}-ensemble`));
    const t = await source.read("t");
    expect([source.format, t.dims, t.shape]).toEqual([
      `grib${edition}`,
      ["time", "member", "level", "lat", "lon"],
      [3, 2, 2, 2, 3],
    ]);
    expect(days(t)).toEqual(["2020-02-28", "2020-02-29", "2020-03-01"]);
    expect(firstPoints(t)).toEqual([1500, 1850, 2500, 2850, 11500, 11850, 12500, 12850, 21500, 21850, 22500, 22850]);
    expect(firstPoints(await source.read("t", { level: 850, time: ["2020-03", ""] }))).toEqual([21850, 22850]);
    expect(t.attrs).toMatchObject({ units: "K", GRIB_typeOfLevel: "isobaricInhPa" });
  });

  it("keeps forecasts that overlap apart, by their start and step", async () => {
    const t = await (await openGrib(sample(`${edition}-forecasts`))).read("t");
    expect(t.dims).toEqual(["time", "step", "lat", "lon"]);
    expect([days(t), [...t.coords.step.values], firstPoints(t)]).toEqual([
      ["2020-01-01", "2020-01-02"],
      [0, 24],
      [100, 124, 200, 224],
    ]);
  });

  it("reports fields that are absent or repeated", async () => {
    const all = sample(`${edition}-ensemble`);
    const rest = all.subarray(all.indexOf("GRIB", 4));
    const source = await openGrib(Buffer.concat([rest, rest]));
    expect(source.warnings).toEqual([
      expect.stringMatching(/repeats 11/),
      expect.stringMatching(/11 of the 12 fields/),
    ]);
    expect(firstPoints(await source.read("t")).findIndex(Number.isNaN)).toBe(7);
  });
});

it("names apart what shares a short name", async () => {
  const source = await openGrib(sample("2-mixed"));
  const found = await Promise.all(
    source.variables.map(async ({ name }) => [name, firstPoints(await source.read(name))]),
  );
  expect(Object.fromEntries(found)).toEqual({
    t: [1],
    t_surface: [2],
    "2t": [3],
    prate: [4],
    prate_avg: [5],
    t_spread: [6],
    t_depthBelowLandLayer: [8, 7],
    var3_5_77: [9],
  });
  expect([...(await source.read("t_depthBelowLandLayer")).coords.level.bounds!]).toEqual([0, 1, 1, 2]);
  expect(requireTimeAxis(await source.read("prate_avg")).values[0]).toBe(Date.UTC(2020, 1, 28, 12) / 1000);
});

it("loses neither of two sums that end at the same time", async () => {
  const source = await openGrib(sample("2-sums"));
  const tp = await source.read("tp");
  expect([tp.dims, firstPoints(tp)]).toEqual([
    ["time", "variant", "lat", "lon"],
    [6, 12],
  ]);
  expect(source.warnings).toEqual([expect.stringMatching(/variant/)]);
});

it("reads a message of several fields that share a bitmap", async () => {
  const one = sample("2-simple-bitmap");
  const sections: Buffer[] = [];
  for (let at = 16; at < one.length - 4; at += one.readUInt32BE(at))
    sections[one[at + 4]] = Buffer.from(one.subarray(at, at + one.readUInt32BE(at)));
  sections[4][10] = 2;
  const both = Buffer.concat([
    one.subarray(0, -4),
    sections[4],
    sections[5],
    Buffer.of(0, 0, 0, 6, 6, 254),
    sections[7],
    one.subarray(-4),
  ]);
  both.writeUInt32BE(both.length, 12);
  const source = await openGrib(both);
  expect((await source.read("pt")).data).toEqual((await (await openGrib(one)).read("t")).data);
});

it("passes over bulletin headers and padding", async () => {
  const header = Buffer.from("\x01\r\r\n001\r\r\nHTXA50 KWBC 010000\r\r\n");
  const source = await openGrib(new Blob([header, sample("2-sums"), Buffer.alloc(9000), header, sample("1-ensemble")]));
  expect(source.variables.map(({ name }) => name)).toEqual(["tp", "t"]);
});

it("reads a selection as if it were cut from the whole", async () => {
  const positions = (length: number) => fc.array(fc.nat(length - 1), { maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(fc.nat(15), positions(5), positions(6), async (mode, lat, lon) => {
      const source = await openGrib(sample(`2-scanning-${16 * mode}`));
      const selection = { indices: { lat, lon } };
      expect((await source.read("t", selection)).data).toEqual(select(await source.read("t"), selection).data);
    }),
    { seed: 1, numRuns: 50 },
  );
});

it("fetches only the selected message", async () => {
  const messages = [0, 1, 2, 3].map((day) => {
    const one = sample("1-simple-bitmap");
    one[22] = 1 + day; // The day of the month.
    return Buffer.concat([one, Buffer.alloc(20)]);
  });
  const bytes = Buffer.concat(messages);
  let fetched = 0;
  const read = async (offset: number, length: number) => ((fetched += length), bytes.subarray(offset, offset + length));
  const source = await openGrib({ name: "counted", size: bytes.length, read });
  fetched = 0;
  await source.read(source.variables[0].name, { indices: { time: [2] } });
  expect(fetched).toBeLessThan(messages[0].length);
});
