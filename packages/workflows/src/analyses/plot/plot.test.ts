import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createField, datasetSource, select, type Field } from "@climodes/core";
import { writeNetcdf } from "@climodes/io-netcdf/node";
import type { ChartFigure, HovmollerFigure, MapFigure } from "@climodes/plotting";
import { describeWithData, expectClose, failure, sharedPath, temporaryFolder } from "@climodes/testing";
import { describe, expect, it } from "vitest";
import { findWorkflow } from "../../catalog";
import { parseOptions } from "../../options/parse";
import { execute, runWorkflow } from "../../run/run-workflow";
import { readAverage } from "./average";

const [days, level, lat, lon] = [
  [0, 1, 2],
  [500, 850],
  [0, 60],
  [0, 10, 20],
];

/** Each dimension has a decimal place of its own. */
function field(name: string): Field {
  const time = { calendar: "360_day", values: Float64Array.from(days, (day) => 86400 * (58 + day)) } as const;
  const data = days.flatMap((day) =>
    level.flatMap((_, k) => lat.flatMap((_, j) => lon.map((_, i) => 1000 * day + 100 * k + 30 * j + i))),
  );
  return createField({
    name,
    dims: ["time", "level", "lat", "lon"],
    coords: { time, level, lat, lon },
    data,
    attrs: { units: "K" },
  });
}

async function sample(...fields: Field[]): Promise<string[]> {
  const path = join(temporaryFolder(), "sample.nc");
  await writeNetcdf(path, { fields: fields.length > 0 ? fields : [field("t")], attrs: {} });
  return [path];
}

async function figuresOf<Kind>(options: Record<string, unknown>): Promise<{ figures: Kind[]; warnings: unknown }> {
  const workflow = findWorkflow("plot");
  const { outcome, summary } = await execute(workflow, parseOptions(workflow.schema, options), {
    out: "unused",
    report: false,
  });
  const warnings = (summary.warnings as string[]).filter((warning) => !warning.startsWith("No figure is written"));
  return { figures: (await outcome.report!()).figures.map(({ figure }) => figure as Kind), warnings };
}

describe("plot", () => {
  it("maps the first time and level, and says which", async () => {
    const { figures, warnings } = await figuresOf<MapFigure>({ files: await sample() });
    expect(figures[0].title).toBe("level 500, 1970-02-29");
    expect([...figures[0].panels[0].field.data]).toEqual([0, 1, 2, 30, 31, 32]);
    expect(warnings).toEqual([expect.stringMatching(/only the first .* --level/)]);
  });

  it("maps the mean of a chosen period, with its overlays", async () => {
    const files = await sample(field("t"), field("u"), field("v"));
    const options = { files, var: ["t"], level: 850, time: ["1970-02-30", ""], contours: "u", vectors: ["u", "v"] };
    const [panel] = (await figuresOf<MapFigure>(options)).figures[0].panels;
    for (const { data } of [panel.field, panel.contours!, panel.vectors!.v]) {
      expectClose(data, [1600, 1601, 1602, 1630, 1631, 1632], { relative: 1e-14 });
    }
  });

  it("gives a loop a frame for each time", async () => {
    const { panels } = (await figuresOf<MapFigure>({ files: await sample(), kind: "loop", level: 500 })).figures[0];
    expect(panels.map(({ title, field }) => `${title} ${field.data[0]}`)).toEqual([
      "1970-02-29 0",
      "1970-02-30 1000",
      "1970-03-01 2000",
    ]);
  });

  // The cosine of 60° is a half, so that latitude has a third of the weight.
  it("weights a series and a Hovmöller diagram by area", async () => {
    const files = await sample();
    const { layers } = (await figuresOf<ChartFigure>({ files, kind: "series" })).figures[0];
    const means = layers.flatMap((layer) => (layer.type === "line" ? Array.from(layer.y) : []));
    expectClose(means, [11, 1011, 2011, 111, 1111, 2111], { relative: 1e-14 });
    const [hovmoller] = (await figuresOf<HovmollerFigure>({ files, kind: "hovmoller", level: 500 })).figures;
    expectClose(hovmoller.field.data, [10, 11, 12, 1010, 1011, 1012, 2010, 2011, 2012], { relative: 1e-14 });
  });

  it("skips missing values in a mean", async () => {
    const gappy = select(field("t"), { level: 500, lat: [0, 0] });
    gappy.data[0] = gappy.data[1] = gappy.data[4] = gappy.data[7] = NaN;
    const mean = await readAverage(datasetSource({ fields: [gappy], attrs: {} }, "memory"), gappy, {}, ["time"], {});
    expectClose(mean.data, [1500, NaN, 1002], { relative: 1e-14 });
  });

  it("draws every column of a table, and does not bridge a gap", async () => {
    const path = join(temporaryFolder(), "buoy.csv");
    const dates = [...Array.from({ length: 20 }, (_, i) => `2001-01-${10 + i}`), "2001-06-01"];
    writeFileSync(path, ["time,hs,tp", ...dates.map((date, i) => `${date},${i},${2 * i}`)].join("\n"));
    const [{ panels }] = (await figuresOf<{ panels: ChartFigure[] }>({ files: [path] })).figures;
    expect(panels.map(({ y }) => y?.label)).toEqual(["hs", "tp"]);
    expect((panels[1].layers[0] as { y: number[] }).y.slice(-3)).toEqual([38, NaN, 40]);
  });

  it.each([
    ["svg", "<svg"],
    ["png", "\x89PNG"],
    ["pdf", "%PDF"],
  ])("writes %s", async (ending, start) => {
    const to = join(temporaryFolder(), `figure.${ending}`);
    await runWorkflow("plot", { files: await sample(), to, width: 300 });
    expect(readFileSync(to, "latin1").slice(0, 4)).toBe(start);
  });

  it("draws a field that is all missing, and warns", async () => {
    const empty = field("t");
    const to = join(temporaryFolder(), "empty.svg");
    const { summary } = await runWorkflow("plot", {
      files: await sample({ ...empty, data: empty.data.fill(NaN) }),
      level: 500,
      to,
    });
    expect(readFileSync(to, "utf8")).toContain(">No data<");
    expect(summary.warnings).toEqual([expect.stringContaining("no valid value")]);
  });

  it.each([
    [{ to: "figure.jpg" }, "FORMAT_UNSUPPORTED", /\.svg, \.png or \.pdf/],
    [{ kind: "series", projection: "robinson" }, "INVALID_OPTION", /--projection has no effect on a series/],
    [{ range: [3, 1] }, "INVALID_OPTION", /lower end first/],
    [{ vectors: ["t"] }, "INVALID_OPTION", /two variables/],
    [{ contours: "z" }, "VARIABLE_NOT_FOUND", /"z"/],
    [{ kind: "hovmoller", level: 500, time: ["1970-03-01", ""] }, "TOO_FEW_VALUES", /single step/],
  ])("refuses %j, and writes nothing", async (options, code, message) => {
    const folder = temporaryFolder();
    const run = runWorkflow("plot", { files: await sample(), to: join(folder, "figure.svg"), ...options });
    await expect(run).rejects.toThrow(failure(code, message));
    expect(readdirSync(folder)).toEqual([]);
  });
});

describeWithData("plot of a saved EOF model", () => {
  async function firstMode(file: string) {
    const out = temporaryFolder();
    await runWorkflow("eof", { files: [sharedPath(`data/fields/${file}`)], modes: 2 }, { out, report: false });
    const [files, to] = [[join(out, "model.nc")], join(out, "maps.svg")];
    await runWorkflow("plot", { files, to, figure: ["eof-maps"] });
    await expect(runWorkflow("plot", { files, figure: ["maps"] })).rejects.toThrow(
      failure("INVALID_OPTION", /eof-maps/),
    );
    const { field } = (await figuresOf<MapFigure>({ files, kind: "map" })).figures[0].panels[0];
    const largest = Math.max(...field.data.filter(Number.isFinite).map(Math.abs));
    const at = (lat: number, lon: number) => select(field, { lat: [lat, lat], lon: [lon, lon] }).data[0] / largest;
    return {
      at,
      longitudes: readFileSync(to, "utf8")
        .match(/(?<=>)\d+°[EW]?(?=<)/g)!
        .filter((label) => label !== "0°")
        .join(" "),
    };
  }

  it("shows the NAO as a seesaw between Greenland and the Azores", async () => {
    const { at, longitudes } = await firstMode("hgt_djf.nc");
    expect(at(65, -45) * at(40, -25)).toBeLessThan(-0.3);
    expect(longitudes).toMatch(/60°W.* 20°W.* 40°E/);
  });

  it("shows El Niño with the date line inside the map", async () => {
    const { at, longitudes } = await firstMode("sst_ndjfm_anom.nc");
    expect(at(-2.5, 202.5) * at(-2.5, 252.5)).toBeGreaterThan(0.6);
    expect(longitudes).toMatch(/1\d0°E 180° 1\d0°W/);
  });
});
