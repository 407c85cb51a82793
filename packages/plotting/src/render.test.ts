import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { createField, createRandom } from "@climodes/core";
import {
  chromiumPath,
  describeIf,
  failure,
  findProgram,
  launchBrowser,
  misplacedLabels,
  openPage,
  temporaryFolder,
} from "@climodes/testing";
import { Resvg } from "@resvg/resvg-js";
import { range } from "d3-array";
import { build } from "esbuild";
import fc from "fast-check";
import type { Browser } from "playwright-core";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { renderSvg, type Figure } from "./index";
import { renderPng, saveFigure } from "./node";
import { fontFiles } from "./node/fonts";
import { text, textWidth } from "./svg/text";

/** One figure of every kind, with `name` wherever text from a file may stand. */
function gallery(name: string): Figure[] {
  const { normal } = createRandom();
  const field = (lat: number[], lon: number[], shift = 0) => {
    const data = lat.flatMap((y) => lon.map((x) => 4e-5 * Math.sin(x / 57.3 + shift) * Math.cos(y / 40)));
    return createField({ name, dims: ["lat", "lon"], coords: { lat, lon }, data, attrs: { units: "m s-1" } });
  };
  const [globe, region] = [field(range(-90, 91, 15), range(0, 360, 15)), field(range(20, 91, 10), range(-80, 41, 10))];
  const days = Float64Array.from(range(60), (day) => 86400 * day);
  const time = { calendar: "360_day", values: days } as const;
  const [x, y] = [Math.cos, Math.sin].map((turn) => range(60).map((i) => 1.6 * turn(i / 10)));
  const sample = range(60)
    .map(normal)
    .sort((a, b) => a - b);
  const [lower, upper] = [-1, 1].map((side) => sample.map((value) => value + side));
  const names = [name, "Second", "A third that is rather long"];
  const panels = range(4).map((i) => ({
    title: `${name} ${i}`,
    field: field(range(-20, 21, 10), range(120, 281, 20), i),
  }));
  const section = createField({
    name,
    dims: ["time", "lon"],
    coords: { time, lon: [0, 90, 180, 270] },
    data: range(240).map(normal),
  });
  return [
    { kind: "map", title: name, panels: [{ field: globe, vectors: { u: globe, v: globe }, stippling: region }] },
    { kind: "map", panels: [{ field: region, contours: region, boxes: [{ lat: [40, 50], lon: [-30, 0] }] }] },
    { kind: "map", panels: [{ field: globe }], projection: "polar-stereographic" },
    { kind: "map", panels: [{ field: globe }], projection: "orthographic", color: { categories: names } },
    { kind: "map", panels },
    { kind: "map", panels, loop: true },
    { kind: "chart", x: { calendar: "360_day" }, y: { label: name }, layers: [{ type: "line", x: days, y, name }] },
    {
      kind: "chart",
      x: { categories: names },
      y: { type: "log" },
      layers: [{ type: "bars", x: [0, 1, 2], y: [1, 1e3, 1e8] }],
    },
    {
      kind: "chart",
      x: { ticks: [{ value: 0, label: name }] },
      layers: [
        { type: "density", x, y: sample },
        { type: "labels", x, y, text: x.map(() => name) },
      ],
    },
    { kind: "hovmoller", field: section },
    { kind: "phaseDiagram", x, y, time, xLabel: name },
    { kind: "wavenumberFrequency", wavenumbers: range(-5, 5), frequencies: range(0.05, 0.5, 0.08), power: sample },
    {
      kind: "scatterMatrix",
      variables: names,
      sets: [
        { name, columns: [x, y, sample] },
        { name: "Few", columns: [[0], [0], [0]] },
      ],
    },
    { kind: "heatMap", rows: names, columns: names, values: sample.slice(0, 9), xLabel: name },
    { kind: "lattice", topology: "hexagonal", rows: 1, columns: 3, values: [1, 2, 3], cellLabels: names },
    { kind: "rose", directions: sample.map((value) => 60 * value), magnitudes: upper, label: name },
    { kind: "histogram", values: sample, label: name },
    { kind: "returnLevel", curves: [{ name, periods: range(60).map((i) => 1.12 ** i), levels: sample, lower, upper }] },
    { kind: "plume", times: range(60), mean: sample, bands: [{ name, lower, upper }], members: [x, y], label: name },
    { kind: "eigenvalues", values: [5, 2, 1.9], errors: [1, 0.4, 0.4], degenerate: [[2, 3]], label: name },
    {
      kind: "grid",
      columns: 1,
      panels: (["qq", "pp"] as const).map((kind) => ({
        kind,
        title: name,
        model: sample,
        empirical: sample,
        units: name,
      })),
    },
  ];
}

const HOSTILE = `</text><script>alert("&")</script>`;
const chart: Figure = {
  kind: "chart",
  title: "Niño τ ± 2 °C",
  y: { label: "Flux (W m-2)" },
  layers: [{ type: "line", x: [0, 1], y: [-1, 1] }],
};

describe("text", () => {
  const font = { loadSystemFonts: false, fontFiles: Object.values(fontFiles()), defaultFontFamily: "Arimo" };

  it.each([
    "Geopotential height (m² s⁻²)",
    "−1.5×10⁻⁵",
    "120°W",
    "WWW iii",
    "Shape ξ, τ = 3 ± 1 Δ",
    "Niño 3.4, Давление",
  ])("%s is measured no narrower than the font sets it, and not much wider", (content) => {
    for (const bold of [false, true]) {
      const style = { size: 100, bold, anchor: "start" } as const;
      const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="3000" height="200">${text(content, 0, 100, style)}</svg>`;
      const ratio = textWidth(content, style) / new Resvg(svg, { font }).getBBox()!.width;
      expect(ratio).toBeGreaterThan(0.99);
      expect(ratio).toBeLessThan(1.25);
    }
  });

  it("of any kind leaves the SVG well-formed, with no element of its own", () => {
    const awkward = fc.constantFrom(
      "<b>",
      "&",
      "&nbsp;",
      '"',
      "]]>",
      "<!--",
      "\0",
      "\x1b",
      "\u00a0",
      "\ud800",
      "\uffff",
      "\n",
    );
    fc.assert(
      fc.property(fc.string({ unit: fc.oneof(awkward, fc.string({ unit: "binary", maxLength: 2 })) }), (name) => {
        const svg = renderSvg({
          kind: "heatMap",
          title: name,
          rows: [name],
          columns: [name],
          values: [1],
          cellLabels: [name],
          xLabel: name,
        });
        expect(svg).not.toMatch(/<b>|<!--/);
        expect(() => new Resvg(svg, { font: { loadSystemFonts: false }, logLevel: "off" })).not.toThrow();
      }),
      { numRuns: 60 },
    );
  });
});

describe("files", () => {
  it("are PNG at the resolution asked for, with the text in it", async () => {
    const png = Buffer.from(await renderPng(chart, { width: 480, dpi: 300 }));
    expect([png.toString("latin1", 1, 4), png.readUInt32BE(16)]).toEqual(["PNG", 1500]);
    expect(png.equals(await renderPng({ ...chart, title: "Niño ξ ± 2 °C" }, { width: 480, dpi: 300 }))).toBe(false);
  });

  it("are not left behind by a failure", async () => {
    const folder = temporaryFolder();
    await expect(saveFigure(chart, join(folder, "a.jpg"))).rejects.toThrow(failure("FORMAT_UNSUPPORTED", /\.png/));
    await expect(saveFigure({ kind: "map", panels: [] }, join(folder, "a.png"))).rejects.toThrow(
      failure("INVALID_OPTION"),
    );
    expect(readdirSync(folder)).toEqual([]);
  });
});

describeIf(findProgram("pdftotext") !== undefined, "Poppler is not installed", "a PDF", () => {
  it("has its text as text, in an embedded font", async () => {
    const path = join(temporaryFolder(), "chart.pdf");
    await saveFigure(chart, path);
    const content = execFileSync("pdftotext", [path, "-"], { encoding: "utf8" });
    for (const label of ["Niño τ ± 2 °C", "Flux (W m⁻²)", "−1.0"]) expect(content).toContain(label);
    expect(readFileSync(path, "latin1")).toMatch(/\/FontFile2/);
  });
});

describeIf(chromiumPath !== undefined, "Chromium is not installed", "in a browser", () => {
  let browser: Browser;
  beforeAll(async () => void (browser = await launchBrowser()));
  afterAll(() => browser.close());

  async function show(svgs: string[]) {
    // On a coarser screen, Observable Plot moves its marks by half a pixel.
    const watched = await openPage(browser, "about:blank", { deviceScaleFactor: 2 });
    await watched.page.setContent(svgs.join("<br>"));
    return watched;
  }

  it.each([720, 340])(
    "no label of any kind of figure is cut off or overlaps another, at a width of %i",
    async (width) => {
      const svgs = gallery("Mean sea surface temperature anomaly").map((figure) => renderSvg(figure, { width }));
      for (const svg of svgs) expect(Number(/ width="(\d+)"/.exec(svg)![1])).toBeLessThanOrEqual(width);
      const { page, problems } = await show(svgs);
      expect(await misplacedLabels(page)).toEqual([]);
      expect(problems).toEqual([]);
    },
  );

  it("markup in names is shown as text", async () => {
    const { page, problems } = await show(gallery(HOSTILE).map((figure) => renderSvg(figure)));
    expect(await page.locator("script").count()).toBe(0);
    expect(await page.locator("text", { hasText: HOSTILE }).count()).toBeGreaterThan(20);
    expect(problems).toEqual([]);
  });

  it("a loop shows one frame after another", async () => {
    const { page } = await show([renderSvg(gallery("Frame")[5])]);
    const shownAt = (seconds: number) =>
      page.evaluate(async (time) => {
        const svg = document.querySelector("svg")!;
        svg.pauseAnimations();
        svg.setCurrentTime(time);
        await new Promise(requestAnimationFrame);
        const titles = [...svg.querySelectorAll("text[font-weight]")];
        return titles.filter((title) => title.getBoundingClientRect().width > 0).map((title) => title.textContent);
      }, seconds);
    const shown = [];
    for (const turn of range(5)) shown.push(await shownAt(0.7 * turn + 0.3));
    expect(shown).toEqual([["Frame 0"], ["Frame 1"], ["Frame 2"], ["Frame 3"], ["Frame 0"]]);
  });

  it("the library itself runs, and draws what it draws in Node", async () => {
    const [entry, tsconfig] = ["index.ts", "../../../tsconfig.base.json"].map((path) =>
      fileURLToPath(new URL(path, import.meta.url)),
    );
    const bundle = await build({ entryPoints: [entry], tsconfig, bundle: true, write: false, globalName: "plotting" });
    const { page, problems } = await show([]);
    await page.addScriptTag({ content: bundle.outputFiles[0].text });
    expect(await page.evaluate(`plotting.renderSvg(${JSON.stringify(chart)})`)).toBe(renderSvg(chart));
    const map = `{ kind: "map", panels: [{ field: { name: "a", dims: ["lat", "lon"], shape: [1, 2], attrs: {}, data: Float64Array.of(1, 2),
      coords: { lat: { dims: ["lat"], values: Float64Array.of(50), attrs: {} }, lon: { dims: ["lon"], values: Float64Array.of(0, 2), attrs: {} } } } }] }`;
    expect(await page.evaluate(`plotting.renderSvg(${map})`)).toContain(">50°N<");
    expect(problems).toEqual([]);
  });
});
