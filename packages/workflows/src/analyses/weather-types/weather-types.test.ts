import { readFileSync } from "node:fs";
import { join } from "node:path";
import { getField, readDataset, select } from "@climodes/core";
import { openNetcdf } from "@climodes/io-netcdf/node";
import { describeWithData, expectClose, failure, readReference, sharedPath, temporaryFolder } from "@climodes/testing";
import { describe, expect, it } from "vitest";
import { runWorkflow } from "../../index";
import { writeFolder } from "../../output/folder";
import { syntheticPressure, syntheticSurface } from "./synthetic";

async function load(path) {
  const source = await openNetcdf(path);
  return readDataset(source).finally(() => source.close());
}

describe("weather-types", () => {
  it("writes labels, composites and a model with which apply gives the same labels", async () => {
    const folder = temporaryFolder();
    const at = (...parts) => join(folder, ...parts);
    const slp = syntheticPressure({ seed: 1, winters: 3, step: 11 });
    await writeFolder(folder, {
      "slp.nc": { fields: [slp], attrs: {} },
      "other.nc": { fields: [slp, ...syntheticSurface(slp, 11, 1)], attrs: {} },
    });
    const options = { files: at("slp.nc"), k: "3/4", restarts: 10, surrogates: 3, composite: at("other.nc") };
    const { summary } = await runWorkflow("weather-types", options, { out: at("fit"), report: false });
    expect(summary.byK.map(({ k }) => k)).toEqual([3, 4]);
    // Each winter of 90 days has 89 transitions.
    expect(summary.transitionCounts.flat().reduce((a, b) => a + b)).toBe(3 * 89);
    expect(getField(await load(at("fit", "composites.nc")), "slp").data).toEqual(
      getField(await load(at("fit", "model.nc")), "slp_anomaly").data,
    );

    await runWorkflow(
      "apply",
      { model: at("fit", "model.nc"), files: at("other.nc"), reconstruct: true },
      { out: at("again"), report: false },
    );
    expect(readFileSync(at("again", "labels.csv"), "utf8")).toBe(readFileSync(at("fit", "labels.csv"), "utf8"));
    expect(getField(await load(at("again", "reconstruction.nc")), "slp").shape).toEqual(slp.shape);
    await expect(runWorkflow("weather-types", { ...options, wind: "u,w" })).rejects.toThrow(
      failure("VARIABLE_NOT_FOUND", /"w"/),
    );
  });
});

describeWithData("winter sea-level pressure over the North Atlantic", () => {
  const run = async (options, settings) => {
    const expected = readReference("clustering.json").weatherTypes;
    const shared = { files: sharedPath(`data/${expected.file}`), months: "12,1,2", surrogates: 0 };
    return { expected, ...(await runWorkflow("weather-types", { ...shared, ...options }, settings)) };
  };

  it.each(["cosine", "pearson"])("has the reference's modes, inertias and %s index", async (similarity) => {
    const { summary, expected } = await run({ k: "2/6", similarity });
    expect([summary.steps, summary.modes]).toEqual([expected.days, expected.modesFor95Percent]);
    expected.byK.forEach((row, i) => {
      const indices = row[`${similarity}IndexInThreeRuns`];
      // The index depends on the starts: the reference's own runs differ by up to 0.08.
      expectClose(summary.byK[i].classifiability, indices.reduce((a, b) => a + b) / 3, { absolute: 0.04 });
      expectClose(summary.byK[i].lowestInertia, row.lowestInertia, { relative: 1e-4 });
    });
  });

  it("has the reference's frequencies, blocking and both phases of the NAO at k = 4", async () => {
    const out = temporaryFolder();
    const { summary, expected } = await run({ k: 4 }, { out, report: false });
    const { itsFrequencies } = expected.byK.find(({ k }) => k === 4);
    expectClose(summary.byK[0].lowestInertiaFrequencies, itsFrequencies, { absolute: 5e-4 });
    expectClose(summary.frequencies, itsFrequencies, { absolute: 0.01 });

    const maps = getField(await load(join(out, "model.nc")), "slp_anomaly");
    const hPa = (lat, lon) => select(maps, { lat: [lat, lat], lon: [lon, lon] }).data.map((pascals) => pascals / 100);
    const [northSea, atlantic, iceland, azores] = [hPa(57.5, 0), hPa(55, -20), hPa(65, -20), hPa(37.5, -25)];
    expect(northSea[0]).toBeGreaterThan(10);
    expect(atlantic[1]).toBeLessThan(-10);
    expect(azores[2] - iceland[2]).toBeGreaterThan(15);
    expect(azores[3] - iceland[3]).toBeLessThan(-15);
  });
});
