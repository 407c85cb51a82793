import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createField, datasetSource, getField, readDataset, take, type Field } from "@climodes/core";
import { openNetcdf, writeNetcdf } from "@climodes/io-netcdf/node";
import { readEofs, readPcs } from "@climodes/io-omi/node";
import { compareEofs, omi, prepareOlr, syntheticOlr, withAmplitudeAndPhase } from "@climodes/omi";
import { describeWithData, expectClose, failure, sharedPath, temporaryFolder } from "@climodes/testing";
import { describe, expect, test } from "vitest";
import { runWorkflow } from "../../run/run-workflow";
import type { RunContext } from "../../workflow";
import { checkMemory } from "./memory";
import { readOlr } from "./read-olr";

async function runInto(name: string, options: Record<string, unknown>, report = false) {
  const out = join(temporaryFolder(), "out");
  return { out, ...(await runWorkflow(name, options, { out, report })) };
}

async function save(field: Field): Promise<string> {
  const path = join(temporaryFolder(), "olr.nc");
  await writeNetcdf(path, { fields: [field], attrs: {} });
  return path;
}

describeWithData("the results of mjoindices", () => {
  const reference = (name: string) => sharedPath(`reference/omi/${name}`);
  const files = [reference("synthetic_olr.nc")];

  test.each([
    ["original", "kiladis2014", "wk"],
    ["original", "rotation", "wk"],
    ["none", "rotation", "wk"],
    ["strict", "kiladis2014", "quick"],
  ])(
    "PCs with %s leap years, %s and the %s filter agree to the five decimals stored",
    async (leapYears, postprocess, filter) => {
      const { out } = await runInto("omi", { files, leapYears, postprocess, filter });
      const found = await readPcs(join(out, "index.csv"));
      const expected = await readPcs(reference(`pcs_${leapYears}_${postprocess}_${filter}.txt`));
      expect(found.time).toEqual(expected.time);
      expectClose(found.pc1, expected.pc1, { absolute: 5.1e-6 });
      expectClose(found.pc2, expected.pc2, { absolute: 5.1e-6 });
    },
  );

  test("the EOFs and all their eigenvalues agree", async () => {
    const { out } = await runInto("omi", { files, eigenvalues: "all", export: ["mjoindices"] });
    const found = await readEofs(join(out, "mjoindices/eofs.npz"));
    const expected = await readEofs(reference("eofs_original_kiladis2014.npz"));
    expect(compareEofs(found, expected, { absolute: 1e-8, relative: 0 }).close).toBe(true);
    found.pairs.forEach(({ eigenvalues, totalVariance, observations }, day) => {
      expectClose(eigenvalues!, expected.pairs[day].eigenvalues!, { absolute: 1e-6 });
      expectClose(totalVariance!, expected.pairs[day].totalVariance!, { relative: 1e-10 });
      expect(observations).toBe(expected.pairs[day].observations);
    });
  });
});

describeWithData("real data", () => {
  const mjo = (name: string) => sharedPath(`data/mjo/${name}`);
  const options = { files: [mjo("noaa_olr_15s15n_1979.nc")], eofs: mjo("mjoindices_eofs_coarse.npz") };

  test("NOAA's OLR of 1979 on the EOFs of mjoindices correlates at 0.992 and 0.986 with its PCs", async () => {
    const { out } = await runInto("omi", { ...options, lat: [-12, 12] });
    const { summary } = await runWorkflow("omi-compare", { first: out, second: mjo("mjoindices_pcs_coarse.txt") });
    const { days, pc1, pc2 } = summary as { days: number } & Record<"pc1" | "pc2", { correlation: number }>;
    expectClose([days, pc1.correlation, pc2.correlation], [365, 0.992, 0.986], { absolute: 6e-4 });
  });

  test("the phases are those published with the OMI of ERA5", async () => {
    const lines = readFileSync(mjo("omi_era5_1940-2023.txt"), "utf8").trim().split("\n");
    const published = lines.map((line) => Number(line.trim().split(/\s+/)[5]));
    const { phase } = withAmplitudeAndPhase(await readPcs(mjo("omi_era5_1940-2023.txt")));
    // Five decimals put a few days exactly on the edge between two phases.
    expect(published.filter((own, day) => own !== phase[day]).length).toBeLessThan(5);
  });

  test.each([
    [options, "GRID_MISMATCH", /another grid.*--lat -12\/12/],
    [{ ...options, eofs: mjo("noaa_eofs") }, "MODEL_INVALID", /cover 1 of the year's days/],
    [{ ...options, eofs: mjo("damaged/corrupt_latorder.txt") }, "FILE_DAMAGED", /out of order/],
    [{ files: [sharedPath("data/fields/ersstv5_global_monthly_recent.nc")] }, "INVALID_TIME", /monthly.*daily/],
    [{ files: [sharedPath("data/fields/erai_mslp_weurope_daily.nc")] }, "GRID_MISMATCH", /tropics/],
  ])("unsuitable input is refused (%#)", async (given, code, message) => {
    await expect(runWorkflow("omi", given)).rejects.toThrow(failure(code, message));
  });
});

describe("on generated data", () => {
  const olr = syntheticOlr({ days: 1900, lats: 5, lons: 12 });

  test("omi writes the index, a model that apply uses, and files that mjoindices' layouts bring back", async () => {
    const files = [await save(olr)];
    const fit = await runInto("omi", { files, export: ["mjoindices", "noaa", "olr"] });
    const { index } = omi(olr);
    const latest = {
      date: "2006-03-15",
      pc1: index.pc1[1899],
      pc2: index.pc2[1899],
      amplitude: index.amplitude[1899],
      phase: index.phase[1899],
    };
    expect(fit.summary).toMatchObject({ days: 1900, latest });
    expect(readFileSync(join(fit.out, "index.csv"), "utf8")).toMatch(/^date,pc1,pc2,amplitude,phase\n2001-01-01,/);

    const applied = await runInto("apply", { model: join(fit.out, "model.nc"), files, reconstruct: true });
    expect(applied.summary).toMatchObject({ model: "omi", latest });
    expect(applied.files).toContain("reconstruction.nc");

    const again = await runInto("omi", {
      files: [join(fit.out, "mjoindices/olr.npz")],
      eofs: join(fit.out, "mjoindices/eofs"),
    });
    for (const second of ["mjoindices/pcs.txt", "noaa/omi.txt"]) {
      const { summary } = await runWorkflow("omi-compare", { first: again.out, second: join(fit.out, second) });
      expect(summary).toMatchObject({ close: true, days: 1900 });
    }
    const converted = await runInto("omi-eofs", { eofs: join(fit.out, "mjoindices/eofs.npz") });
    const { summary } = await runWorkflow("omi-compare", { first: converted.out, second: fit.out, tolerance: 0 });
    expect(summary).toMatchObject({ compared: "eofs", close: true, days: 366 });
    expect((await runWorkflow("omi-events", { index: fit.out })).summary.events).toBe(fit.summary.events);
  });

  test("a model that was fitted on interpolated data takes such data again", async () => {
    const options = { files: [await save(syntheticOlr({ days: 400, lats: 5, lons: 12 }))], lat: [-2.5, 0] };
    const fit = await runInto("omi", { ...options, grid: "original" });
    expect(fit.summary.grid).toEqual({ lats: 2, lons: 144, south: -2.5, north: 0 });
    const { summary } = await runWorkflow("apply", { ...options, model: join(fit.out, "model.nc") });
    expect(summary.latest).toEqual(fit.summary.latest);
  });

  test("a job that cannot fit is refused with the memory that it needs", () => {
    expect(() => checkMemory(14485, 2448, 0, 2 ** 30)).not.toThrow();
    expect(() => checkMemory(14485, 161 * 1440, 0, 2 ** 34)).toThrow(failure("TOO_LARGE", /40.7 GiB.*16.0 GiB/));
  });

  test("the report has every figure", async () => {
    const { files } = await runInto("omi", { files: [await save(olr)] }, true);
    const names = [
      "phase-diagram",
      "pcs",
      "hovmoller",
      "composites",
      "olr-map",
      "eof-maps",
      "explained-variance",
      "eigenvalues",
    ];
    expect(files).toEqual(expect.arrayContaining(names.map((name) => `figures/${name}.svg`)));
  });

  test("in the composites of OLR, convection lies over the Indian Ocean in phases 2 and 3, and then moves east", async () => {
    const files = [await save(syntheticOlr({ lats: 5 }))];
    const { out } = await runInto("omi-composite", {
      index: (await runInto("omi", { files })).out,
      files,
      lat: [0, 0],
    });
    const source = await openNetcdf(join(out, "composites.nc"));
    const { data } = getField(await readDataset(source), "olr");
    await source.close();
    const lowest = [2, 3, 4, 5, 6]
      .map((phase) => data.subarray(36 * (phase - 1), 36 * phase))
      .map((row) => 10 * row.indexOf(Math.min(...row)));
    expect(lowest).toEqual(lowest.toSorted((a, b) => a - b));
    expectClose([lowest[0], lowest[4]], [80, 150], { absolute: 20 });
  });

  test("fine data that is read in blocks comes out as if it were read whole", async () => {
    const steps = syntheticOlr({ days: 22, lats: 21, lons: 150 });
    const { time } = steps.coords;
    const coords = {
      ...steps.coords,
      time: { ...time, values: time.values.map((_, step) => time.values[0] + 21600 * step) },
    };
    const northFirst = new Map([["lat", Array.from({ length: 21 }, (_, i) => 20 - i)]]);
    const fine = take(createField({ ...steps, coords }), northFirst);
    const open = async () => datasetSource({ fields: [fine], attrs: {} }, "fine.nc");
    const context: RunContext = { open, warn: () => {}, noteInput: () => {} };
    const { olr: read } = await readOlr({ files: ["fine.nc"] }, context, 20_000);
    expect(read.shape).toEqual([6, 17, 144]);
    expectClose(read.data, prepareOlr(fine).olr.data, {});
  });

  test.each([
    [{ months: [1] }, "INVALID_OPTION", /every month/],
    [{ originalConditions: true, time: ["2001", "2002"] }, "INVALID_OPTION", /cannot go with --time/],
    [{ date: "1990-01-01" }, "EMPTY_SELECTION", /no value on 1990-01-01/],
    [{ eofs: "absent.npz" }, "FILE_NOT_FOUND", /absent.npz/],
  ])("options that do not fit are refused (%#)", async (options, code, message) => {
    await expect(runWorkflow("omi", { files: [await save(olr)], ...options })).rejects.toThrow(failure(code, message));
  });
});
