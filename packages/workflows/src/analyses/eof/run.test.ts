import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createField, select, type Field } from "@climodes/core";
import { writeNetcdf } from "@climodes/io-netcdf/node";
import { renderSvg } from "@climodes/plotting";
import { eof, mca } from "@climodes/eof";
import { describeIf, expectClose, failure, temporaryFolder } from "@climodes/testing";
import { describe, expect, it } from "vitest";
import { runWorkflow } from "../../index";
import { mcaFigures } from "../mca/figures";
import { eofFigures } from "./figures";
import { syntheticAtlantic } from "./synthetic";

const { pressure, temperature } = syntheticAtlantic(1);
const small = (field: Field) => select(field, { lat: [50, 65], lon: [-20, 0], time: ["2001", "2006"] });
const numbersIn = (path: string) =>
  readFileSync(path, "utf8")
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .flatMap((line) => line.split(",").slice(1).map(Number));

function workspace() {
  const folder = temporaryFolder();
  const at = (...names: string[]) => join(folder, ...names);
  return {
    at,
    save: async (name: string, ...fields: Field[]) => (await writeNetcdf(at(name), { fields, attrs: {} }), at(name)),
    run: (name: string, options: Record<string, unknown>, out?: string) =>
      runWorkflow(name, options, { out: out && at(out), report: false }),
  };
}

describe("climodes eof", () => {
  it("analyses all the columns of a table", async () => {
    const { at, run } = workspace();
    writeFileSync(at("t.csv"), "date,mode,b\n2000-01-01,12,20\n2000-01-02,8,20\n2000-01-03,10,21\n2000-01-04,10,19\n");
    writeFileSync(at("w.csv"), "weight\n1\n3\n");
    const { summary } = await run("eof", { files: [at("t.csv")], reconstruct: true }, "out");
    expectClose(summary.varianceFraction as number[], [0.8, 0.2], { absolute: 1e-12 });
    expectClose(numbersIn(at("out", "pcs.csv")), [2, 0, -2, 0, 0, 1, 0, -1], { absolute: 1e-12 });
    expectClose(numbersIn(at("out", "loadings.csv")), [1, 0, 0, 1], { absolute: 1e-12 });
    expectClose(numbersIn(at("out", "reconstruction.csv")), [12, 20, 8, 20, 10, 21, 10, 19], { absolute: 1e-12 });
    await run("apply", { model: at("out", "model.nc"), files: [at("t.csv")] }, "again");
    expectClose(numbersIn(at("again", "pcs.csv")), [2, 0, -2, 0, 0, 1, 0, -1], { absolute: 1e-12 });
    const weighted = await run("eof", { files: [at("t.csv")], weights: at("w.csv") });
    expectClose(weighted.summary.eigenvalues as number[], [6, 8 / 3], { absolute: 1e-12 });
  });

  it("saves a model that gives its PCs back on the whole file, and refuses another grid", async () => {
    const { at, run, save } = workspace();
    const file = await save("both.nc", small(pressure), small(temperature));
    const options = {
      var: "slp,tas",
      lat: "55/65",
      anomalies: true,
      detrend: true,
      standardize: true,
      lags: "1,2",
      rotate: "promax",
    };
    await run(
      "eof",
      { files: [file], ...options, modes: 3, scaling: "unit", correlate: file, correlateVar: "tas" },
      "fit",
    );
    await run("apply", { model: at("fit", "model.nc"), files: [file], reconstruct: true }, "new");
    expectClose(numbersIn(at("new", "pcs.csv")), numbersIn(at("fit", "pcs.csv")), { absolute: 1e-9 });
    expect([at("new", "reconstruction.nc"), at("fit", "correlation.nc")].map(existsSync)).toEqual([true, true]);
    const refused = run("apply", { model: at("fit", "model.nc"), files: [file], lat: "50/60" }, "bad");
    await expect(refused).rejects.toThrow(failure("GRID_MISMATCH", /lat lacks the value 62.5/));
    expect(existsSync(at("bad"))).toBe(false);
  });

  it("takes weights from a file, and names the choices where there is none", async () => {
    const { run, save } = workspace();
    const files = [await save("slp.nc", small(pressure))];
    const { lat } = pressure.coords;
    const data = lat.values.map((degrees) => Math.sqrt(Math.cos((degrees * Math.PI) / 180)));
    const weights = await save("w.nc", createField({ name: "w", dims: ["lat"], coords: { lat }, data }));
    const [given, usual] = [await run("eof", { files, weights }), await run("eof", { files })];
    expectClose(given.summary.eigenvalues as number[], usual.summary.eigenvalues as number[], { relative: 1e-9 });
    await expect(run("eof", { files, weights: "cos" })).rejects.toThrow(
      failure("FILE_NOT_FOUND", /coslat, area, none/),
    );
  });
});

describe("climodes mca", () => {
  it("takes two variables of one file, and saves a model that projects either", async () => {
    const { at, run, save } = workspace();
    const file = await save("both.nc", small(pressure), small(temperature));
    await run("mca", { left: file, right: file, var: "slp,tas", rightLat: "60/65", anomalies: true, modes: 1 }, "fit");
    await run("apply", { model: at("fit", "model.nc"), files: [await save("tas.nc", small(temperature))] }, "new");
    const right = numbersIn(at("fit", "coefficients.csv")).filter((_, i) => i % 2 === 1);
    expectClose(numbersIn(at("new", "coefficients.csv")), right, { absolute: 1e-9 });
  });
});

describe("the figures", () => {
  const field = small(pressure);
  const meridian = select(field, { lon: [0, 0] });
  const point = select(meridian, { lat: [50, 50] });

  it("are drawn for maps, lags, a meridian and single series", () => {
    const series = [point, { ...select(meridian, { lat: [60, 60] }), name: "north" }];
    const models = [
      eof(field, { modes: 2 }),
      eof(field, { modes: 1, lags: [1] }),
      eof(meridian),
      eof(series, { lags: [1] }),
    ];
    const figures = [...models.map((model) => eofFigures(model, {})[0]), ...mcaFigures(mca(field, series))];
    for (const { figure } of figures.slice(0, -2)) expect(renderSvg(figure)).toMatch(/(EOF|PC|Mode) 1 \(\d+\.\d%\)/);
  });
});

const PYTHON = "/usr/bin/python3";
describeIf(
  spawnSync(PYTHON, ["-c", "import importlib.util as u; assert u.find_spec('xarray')"]).status === 0,
  "xarray is absent",
  "model.nc",
  () => {
    it("opens in xarray, where its EOFs and weights give its PCs", async () => {
      const { at, run, save } = workspace();
      const file = await save("slp.nc", small(pressure));
      await run("eof", { files: [file], modes: 2 }, "fit");
      const script = `import sys, xarray as xr
m, x = xr.open_dataset(sys.argv[1]), xr.open_dataset(sys.argv[2]).slp
print(float(abs(((x - m.slp_mean) * m.slp_weight / m.slp_scale * m.slp_eof).sum(["lat", "lon"]) - m.pc).max()))`;
      expect(
        Number(execFileSync(PYTHON, ["-c", script, at("fit", "model.nc"), file], { encoding: "utf8" })),
      ).toBeLessThan(1e-9);
    });
  },
);
