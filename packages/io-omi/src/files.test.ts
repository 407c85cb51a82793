import { execFileSync } from "node:child_process";
import { readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createField, formatDate } from "@climodes/core";
import { describeIf, describeWithData, expectClose, failure, sharedPath, temporaryFolder } from "@climodes/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { formatEofText, formatNoaaIndex, formatPcs, parseEofText, parsePcs, type EofSet } from "./index";
import { readEofs, readOlrNpz, readPcs, writeEofs, writeOlrNpz, writePcs } from "./node";

const series = (length: number, value: (i: number) => number) => Float64Array.from({ length }, (_, i) => value(i));

function eofSet(days: number, lat = Float64Array.of(-10, 10), lon = Float64Array.of(0, 120, 240)): EofSet {
  const map = (shift: number) => series(lat.length * lon.length, (i) => Math.sin(i + shift));
  const statistics = { eigenvalues: Float64Array.of(4, 2), totalVariance: 16, observations: 605 };
  return {
    lat,
    lon,
    pairs: Array.from({ length: days }, (_, day) => ({ eof1: map(day), eof2: map(-day - 1), ...statistics })),
  };
}

const olr = createField({
  name: "olr",
  dims: ["time", "lat", "lon"],
  coords: { time: { values: Float64Array.of(0, 86400), calendar: "proleptic_gregorian" }, lat: [0], lon: [0, 180] },
  data: [250, 251, 252, 253],
});

describe("EOFs", () => {
  test("a day's text has the layout of mjoindices", () => {
    expect(formatEofText(eofSet(1), 1).split("\n").slice(0, 3)).toEqual([
      "Lat,Long,EOF1,EOF2",
      "  -10.0000000,    0.0000000,    0.0000000,   -0.8414710",
      "  -10.0000000,  120.0000000,    0.8414710,    0.0000000",
    ]);
  });

  test("come back whole from an .npz", async () => {
    const path = join(temporaryFolder(), "eofs.npz");
    await writeEofs(path, eofSet(366));
    expect(await readEofs(path)).toEqual(eofSet(366));
    expect((await readEofs(path, { day: 60 })).pairs).toEqual([eofSet(366).pairs[59]]);
  });

  test("come back to seven decimals from a folder, which may lack day 366 but no other", async () => {
    const folder = join(temporaryFolder(), "eofs");
    await writeEofs(folder, eofSet(365));
    const { pairs, lat } = await readEofs(folder);
    expect([pairs.length, ...lat]).toEqual([365, -10, 10]);
    expectClose(pairs[364].eof2, eofSet(365).pairs[364].eof2, { absolute: 5e-8 });
    writeFileSync(join(folder, "eof200.txt"), formatEofText(eofSet(1, Float64Array.of(0)), 1));
    await expect(readEofs(folder)).rejects.toThrow(failure("GRID_MISMATCH", /eof200.txt has another grid/));
    rmSync(join(folder, "eof100.txt"));
    await expect(readEofs(folder)).rejects.toThrow(failure("FILE_NOT_FOUND", /eof100.txt/));
  });

  test("take NOAA's layout on the published grid alone", async () => {
    const parent = temporaryFolder();
    const published = eofSet(
      2,
      series(17, (i) => -20 + 2.5 * i),
      series(144, (i) => 2.5 * i),
    );
    await writeEofs(join(parent, "noaa"), published, { layout: "noaa" });
    expect(published).toMatchObject(await readEofs(join(parent, "noaa")));
    await expect(writeEofs(join(parent, "other"), eofSet(2), { layout: "noaa" })).rejects.toThrow(
      failure("GRID_MISMATCH"),
    );
    expect(readdirSync(parent)).toEqual(["noaa"]);
  });

  test("a text that is cut short, or is something else, is refused", () => {
    const text = formatEofText(eofSet(1), 1);
    expect(() => parseEofText(text.slice(0, -20))).toThrow(failure("FILE_DAMAGED", /line 7 has nothing in column/));
    expect(() => parseEofText(text.slice(0, -56))).toThrow(failure("FILE_DAMAGED", /longitude 240 is missing/));
    expect(() => parseEofText("<html>")).toThrow(failure("FORMAT_UNSUPPORTED", /Lat,Long/));
  });
});

describe("PCs", () => {
  const pcs = { time: olr.coords.time as never, pc1: Float64Array.of(0.3, -1), pc2: Float64Array.of(0.4, 0) };

  test("have the layouts of mjoindices and NOAA", () => {
    expect(formatPcs(pcs)).toBe("Date,PC1,PC2\n1970-01-01,0.30000,0.40000\n1970-01-02,-1.00000,0.00000\n");
    expect(formatNoaaIndex(pcs).split("\n")[0]).toBe("1970  1  1  0     0.30000     0.40000     0.50000");
  });

  test("come back from both, on any calendar", () => {
    const values = fc.array(fc.double({ min: -5, max: 5, noNaN: true }), { minLength: 70, maxLength: 70 });
    const calendars = fc.constantFrom("standard", "noleap", "360_day", "all_leap" as const);
    fc.assert(
      fc.property(values, calendars, fc.constantFrom(formatPcs, formatNoaaIndex), (pc, calendar, format) => {
        const time = { values: series(70, (day) => 86400 * day), calendar };
        const given = { time, pc1: Float64Array.from(pc), pc2: Float64Array.from(pc).reverse() };
        const read = parsePcs(format(given));
        expectClose(read.pc2, given.pc2, { absolute: 5.1e-6 });
        expect(formatDate(read.time.values[59], read.time.calendar)).toBe(formatDate(time.values[59], calendar));
      }),
    );
  });

  test("go through a file", async () => {
    const path = join(temporaryFolder(), "omi.txt");
    await writePcs(path, pcs, { layout: "noaa" });
    expect((await readPcs(path)).pc1).toEqual(pcs.pc1);
  });

  test("a fill value is missing, and a wrong date is refused", () => {
    expect([...parsePcs("1979 1 1 0.5 0.25 0.56\r\n1979 1 2 999 999 999").pc1]).toEqual([0.5, NaN]);
    expect(() => parsePcs("Date,PC1,PC2\n1979-13-01,0,0")).toThrow(failure("FILE_DAMAGED", /1979-13-01/));
    expect(() => parsePcs("Date,PC1,PC2\n1979-01-02,0,0\n1979-01-01,0,0")).toThrow(failure("FILE_DAMAGED", /line 3/));
    expect(() => parsePcs("a,b\n1,2")).toThrow(failure("FORMAT_UNSUPPORTED", /Date,PC1,PC2/));
  });
});

test("OLR comes back from an .npz, which is not taken for EOFs", async () => {
  const path = join(temporaryFolder(), "olr.npz");
  await writeOlrNpz(path, olr);
  expect(await readOlrNpz(path)).toEqual(olr);
  await expect(readEofs(path)).rejects.toThrow(failure("FORMAT_UNSUPPORTED", /no array of numbers called eof1/));
});

function python(script: string): string | undefined {
  try {
    return execFileSync("/usr/bin/python3", ["-c", `import numpy as np\n${script}`], {
      encoding: "utf8",
      stdio: "pipe",
    });
  } catch {
    return undefined;
  }
}

describeIf(python("") !== undefined, "Python with NumPy is not installed", "NumPy", () => {
  test("opens both kinds of .npz", async () => {
    const folder = temporaryFolder();
    await writeEofs(join(folder, "eofs.npz"), eofSet(366));
    await writeOlrNpz(join(folder, "olr.npz"), olr);
    const script = `e, o = np.load("${folder}/eofs.npz"), np.load("${folder}/olr.npz")
print(e["eof1"].shape, e["explained_variances"][0, :3].tolist(), o["time"][1], o["olr"][1, 0, 1])`;
    expect(python(script)).toBe("(366, 6) [0.25, 0.125, nan] 1970-01-02T00:00:00 253.0\n");
  });
});

describeWithData("the files of mjoindices and NOAA", () => {
  const path = (name: string) => sharedPath(`data/mjo/${name}`);

  test("an .npz of EOFs loads, with what NumPy finds in it", async () => {
    const { lat, lon, pairs } = await readEofs(path("mjoindices_eofs_coarse.npz"));
    const [{ eof1, eigenvalues, totalVariance, observations }] = pairs;
    expect([pairs.length, lat.length, lon.length, eigenvalues!.length, observations]).toEqual([366, 6, 18, 108, 4054]);
    expectClose([eof1[0], eigenvalues![1], eigenvalues![1] / totalVariance!], [0.03106722, 1435.04205047, 0.14967105], {
      absolute: 1e-8,
    });
  });

  test("NOAA's folder loads", async () => {
    const { lat, lon, pairs } = await readEofs(path("noaa_eofs"));
    expect([lat.length, lon.length, pairs.length]).toEqual([17, 144, 1]);
    expect([pairs[0].eof1[0], pairs[0].eof2[2447]]).toEqual([0.00022178496, 0.012487547]);
  });

  test.each([
    ["corrupt_latorder.txt", /latitudes are out of order \(-17.5 follows -15 on line 433/],
    ["corrupt_long_wrong.txt", /a longitude is wrong \(line 2 has 1 where the other latitudes have 0/],
    ["corrupt_nolong.txt", /the longitude 2.5 is missing at latitude -17.5/],
  ])("%s is refused with its own cause", async (name, cause) => {
    await expect(readEofs(path(`damaged/${name}`))).rejects.toThrow(failure("FILE_DAMAGED", cause));
  });

  test.each([
    ["mjoindices_pcs.txt", "1979-01-01", 0.1484, 0.7727],
    ["omi_era5_1940-2023.txt", "1940-01-02", 0.23815, -0.73373],
    ["romi_1991-2025.txt", "1991-01-01", 0.12526, -0.06945],
  ])("the index %s loads", async (name, ...first) => {
    const { time, pc1, pc2 } = await readPcs(path(name));
    expect([formatDate(time.values[0], time.calendar), pc1[0], pc2[0]]).toEqual(first);
  });
});
