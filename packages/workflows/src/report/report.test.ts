import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { createField, createRandom } from "@climodes/core";
import { writeNetcdf } from "@climodes/io-netcdf/node";
import { chromiumPath, describeIf, launchBrowser, misplacedLabels, openPage, temporaryFolder } from "@climodes/testing";
import type { Browser } from "playwright-core";
import { afterAll, beforeAll, describe, expect, it, vi } from "vitest";
import { runWorkflow } from "../run/run-workflow";
import type { ReportFigure } from "./content";

const loads = vi.hoisted(() => ({ plotting: 0 }));
vi.mock("@climodes/plotting", (original) => {
  loads.plotting++;
  return original();
});

const NAME = "<script>alert(1)<";
const UNITS = '</text></svg><img src="x" onerror="alert(2)">';

async function hostileFile(): Promise<string> {
  const time = { calendar: "noleap", values: Float64Array.from({ length: 30 }, (_, day) => 86400 * day) } as const;
  const coords = { time, lat: [30, 40, 50, 60], lon: [-40, -30, -20, -10, 0] };
  const data = Float64Array.from({ length: 600 }, createRandom().normal);
  const field = createField({ name: `t${NAME}`, dims: ["time", "lat", "lon"], coords, data, attrs: { units: UNITS } });
  const path = join(temporaryFolder(), "<b>input.nc");
  await writeNetcdf(path, { fields: [field], attrs: {} });
  return path;
}

describe("a run without a report", () => {
  it("does not load the plotting code, as a run with one does", async () => {
    const [files, out] = [[await hostileFile()], temporaryFolder()];
    await runWorkflow("eof", { files, modes: 2 }, { out, report: false });
    expect(loads.plotting).toBe(0);
    expect(readdirSync(out)).not.toContain("report.html");
    await runWorkflow("eof", { files, modes: 2 }, { out });
    expect(loads.plotting).toBe(1);
  });
});

describe("the files of a report", () => {
  const record = {
    analysis: "eof",
    command: "climodes eof a.nc",
    version: "1.2.3",
    inputs: [],
    options: { seed: 7 },
    warnings: [],
  };
  const good = { kind: "histogram", values: [1, 2, 2, 3] } as const;

  async function filesOf(
    figures: Omit<ReportFigure, "caption">[],
    rows: (number | null)[][] = [],
    onWarning?: (message: string) => void,
  ) {
    const { reportFiles } = await import("./report-files");
    const content = {
      title: "Title",
      figures: figures.map((entry) => ({ ...entry, caption: "" })),
      method: [],
      references: [],
    };
    const tables = [{ title: "Table", columns: ["a", "b", "c"], rows }];
    return reportFiles(content, { headline: "The result.", summary: {}, tables }, record, onWarning);
  }

  it("keep the result, with a warning, where a figure cannot be drawn", async () => {
    const warn = vi.fn();
    const files = await filesOf(
      [
        { name: "broken", figure: { kind: "map", panels: [] } },
        { name: "good", figure: good },
      ],
      [],
      warn,
    );
    expect(Object.keys(files)).toEqual(["figures/good.svg", "figures/good.png", "report.html"]);
    expect(files["report.html"]).toMatch(/The result\.[^]*broken.* could not be drawn: A map needs/);
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('"broken" could not be drawn'));
  });

  it("stay in their folder and apart, whatever the figures are called", async () => {
    const files = await filesOf(["../../a", "A", "温度"].map((name) => ({ name, figure: good })));
    const svgs = Object.keys(files).filter((name) => name.endsWith(".svg"));
    expect(svgs).toEqual(["figures/a.svg", "figures/A-2.svg", "figures/figure.svg"]);
  });

  it("line up a column's decimals without hiding its small numbers", async () => {
    const files = await filesOf(
      [],
      [
        [1, 52.2345, 3e-9],
        [2001, -0.01234, null],
      ],
    );
    const cells = [...String(files["report.html"]).matchAll(/<td[^>]*>([^<]*)/g)].map((match) => match[1]);
    expect(cells).toEqual(["1", "52.234", "3.000e-9", "2001", "−0.012", "–"]);
  });
});

describeIf(chromiumPath !== undefined, "Chromium is not installed", "a report in a browser", () => {
  let browser: Browser;
  beforeAll(async () => void (browser = await launchBrowser()));
  afterAll(() => browser.close());

  it.each(["eof", "plot"])(
    "of %s shows its figures and names, runs nothing, fetches nothing, and fits a phone",
    async (name) => {
      const [file, out] = [await hostileFile(), temporaryFolder()];
      const { headline, summary } = await runWorkflow(name, { files: [file], seed: 5 }, { out });
      const url = pathToFileURL(join(out, "report.html")).href;
      const { page, problems, requests } = await openPage(browser, url);

      const figures = await page.locator("figure > svg").all();
      expect(2 * figures.length).toBe(readdirSync(join(out, "figures")).length);
      for (const figure of figures) expect((await figure.boundingBox())!.height).toBeGreaterThan(150);
      expect(await misplacedLabels(page)).toEqual([]);
      expect(await page.locator("svg text", { hasText: NAME }).count()).toBeGreaterThan(0);
      expect(await page.locator("script, img").count()).toBe(0);
      expect(await page.locator(".result").textContent()).toBe(headline);
      const checksum = createHash("sha256").update(readFileSync(file)).digest("hex");
      const text = await page.locator("main").innerText();
      for (const fact of [summary.command, summary.version, "<b>input.nc", checksum, "Seed\n5"])
        expect(text).toContain(fact);

      await page.setViewportSize({ width: 360, height: 700 });
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
      expect(problems).toEqual([]);
      expect(requests).toEqual([url]);
    },
  );
});
