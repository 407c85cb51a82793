import { readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { createField, createRandom, getField, readDataset, select, type Field } from "@climodes/core";
import { regrid, timeRange } from "@climodes/filters";
import { openNetcdf, writeNetcdf } from "@climodes/io-netcdf/node";
import { expectClose, failure, temporaryFolder } from "@climodes/testing";
import { describe, expect, it } from "vitest";
import { readConfig, runWorkflow } from "../../index";
import { syntheticWeather } from "./synthetic";

type ByVariable = Record<string, number[]>;

const weather = syntheticWeather(1);
const [height, temperature] = [weather.height, weather.temperature].map((field) =>
  select(field, { time: ["2009", "2011"] }),
);
const training = { anomalies: true, runningMean: 7, tau: 3, modes: "z500=6,t2m=3" };

function workspace() {
  const folder = temporaryFolder();
  const at = (name: string) => join(folder, name);
  return {
    at,
    async write(name: string, ...fields: Field[]) {
      await writeNetcdf(at(name), { fields, attrs: {} });
      return at(name);
    },
    async read(name: string) {
      const source = await openNetcdf(at(name));
      return readDataset(source).finally(() => source.close());
    },
    run: async (name: string, options: Record<string, unknown>, out?: string) =>
      (await runWorkflow(name, options, { out: out && at(out), report: false })).summary,
  };
}

describe("the lim commands", () => {
  it("go from raw files to products, by day or month, and verify them", async () => {
    const { at, write, read, run } = workspace();
    const files = [await write("z.nc", height), await write("t.nc", temperature)];
    const trained = await run("lim train", { files, ...training, monthly: true }, "model");
    expect(trained).toMatchObject({ states: 9, tau: 3, variables: ["z500", "t2m"] });
    const model = at("model/model.nc");
    const starts = { model, files, init: "2011-01-30/2011-02-01", leads: "7,28" };
    const teleconnections = await write("patterns.nc", ...weather.patterns);
    await run("lim forecast", { ...starts, teleconnections }, "whole");
    const whole = await read("whole/forecast.nc");
    expect(getField(whole, "z500").shape).toEqual([3, 2, 11, 21]);
    expect(getField(whole, "t2m_window_probability_upper").coords.window.labels).toContain("weeks34");
    expect(getField(whole, "seesaw_spread").shape).toEqual([3, 2]);

    await run("lim forecast", { ...starts, split: "month", var: "z500" }, "monthly");
    await run("lim forecast", { ...starts, split: "day", to: at("daily/f.nc") });
    expect(readdirSync(at("daily"))).toEqual(["f_2011-01-30.nc", "f_2011-01-31.nc", "f_2011-02-01.nc"]);
    for (const name of ["monthly/forecast_2011-02.nc", "daily/f_2011-02-01.nc"]) {
      expectClose(getField(await read(name), "z500").data, getField(whole, "z500").data.slice(-2 * 231), {});
    }

    const scoring = { region: "land", categories: 3, probabilityThreshold: 35 };
    const fresh = await run("lim verify", { ...starts, ...scoring });
    const saved = await run("lim verify", { model, files, forecast: at("whole/forecast.nc"), ...scoring });
    expect([saved.hss, saved.rpss, saved.byWindow]).toEqual([fresh.hss, fresh.rpss, fresh.byWindow]);
    const applied = await run("apply", { model, files, reconstruct: true }, "applied");
    expectClose(applied.latest as number[], getField(await read("model/model.nc"), "states").data.slice(-9), {
      absolute: 1e-4,
    });
  });

  it("coarsen, regress onto another data set, and keep hindcasts", async () => {
    const { at, write, read, run } = workspace();
    const files = [await write("z.nc", height)];
    const regress = await write("other.nc", {
      ...regrid(temperature, { lat: [42, 48], lon: [-8, 0, 8] }),
      name: "z500",
    });
    const options = { files, ...training, modes: 6, regrid: 10, lat: "30/70", regress };
    await run("lim train", options, "model");
    await run("lim forecast", { model: at("model/model.nc"), files, leads: 0 }, "now");
    const now = await read("now/forecast.nc");
    expect([getField(now, "z500").shape, getField(now, "z500_regressed").shape]).toEqual([
      [1, 1, 5, 11],
      [1, 1, 2, 3],
    ]);
    const scores = await run("lim verify", { model: at("model/model.nc"), files, regress, leads: 0 });
    expect((scores.hss as ByVariable).z500_regressed[0]).toBeGreaterThan(0.7);

    await run("lim validate", { ...options, folds: 2, leads: 5, hindcasts: at("hindcasts/h.nc"), split: "year" });
    // The second fold begins within 2010, and loses six days to its running mean.
    expect(getField(await read("hindcasts/h_2010.nc"), "z500").shape).toEqual([359, 1, 5, 11]);
  });

  it("simulate a file that trains the same model again", async () => {
    const { at, write, run } = workspace();
    const first = await run("lim train", { files: [await write("z.nc", height)], anomalies: true, modes: 4 }, "model");
    await run("lim simulate", { model: at("model/model.nc"), steps: 12_000 }, "free");
    const second = await run("lim train", { files: [at("free/simulation.nc")], modes: 4 });
    const rates = (summary: Record<string, unknown>) =>
      (summary.modes as { decay: number }[]).map(({ decay }) => 1 / decay);
    expectClose(rates(second), rates(first), { absolute: 0.015 });
    const huge = run("lim simulate", { model: at("model/model.nc"), steps: 1e8 }, "huge");
    await expect(huge).rejects.toThrow(failure("TOO_LARGE", /fewer steps/));
  });

  it("take the operational config, with its levels, groups and mask", async () => {
    const { at, write, run } = workspace();
    const { normal } = createRandom();
    const [lat, lon] = [
      [-25, 0, 25, 50, 70, 90],
      [0, 60, 120, 180, 240, 300],
    ];
    const noise = (name: string, level?: number[]) => {
      const coords = { time: timeRange("2019-01-01", 260), ...(level && { level }), lat, lon };
      const data = Float32Array.from({ length: 260 * 36 * (level?.length ?? 1) }, normal);
      return createField({ name, dims: Object.keys(coords), coords, data });
    };
    const fields = [
      noise("hgt", [10, 100, 500]),
      noise("strm", [750]),
      ...["prmsl", "colIrr", "t2m"].map((name) => noise(name)),
    ];
    const files = [await write("reanalysis.nc", ...fields)];
    const example = new URL("../../../../../apps/docs/examples/lim-operational.yaml", import.meta.url);
    const config = await readConfig(fileURLToPath(example));
    // So short and coarse a record has too few pairs for monthly models, and too few cells for 23 modes.
    const modes = Object.fromEntries(Object.keys(config.modes as object).map((name) => [name, 2]));
    const trained = await run("lim train", { ...config, files, modes, monthly: false }, "model");
    expect(trained).toMatchObject({ states: 12, variables: ["h10", "h100", "h500", "sf750", "slp", "heating", "t2m"] });
    const applied = await run("apply", { model: at("model/model.nc"), files });
    const source = await openNetcdf(at("model/model.nc"));
    const { data } = await source.read("states").finally(() => source.close());
    expectClose(applied.latest as number[], data.slice(-12), { absolute: 1e-3 });
  });
});
