import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { createField } from "@climodes/core";
import { encodeNetcdf } from "@climodes/io-netcdf";
import { chromiumPath, describeIf, launchBrowser, openPage } from "@climodes/testing";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { ROOT } from "../build/shell";
import { buildSite } from "./build-site";
import { examplesOf, runExamples, typeCheckExamples, writtenPages } from "./examples";
import { serveSite } from "./serve-site";

const folder = mkdtempSync(join(tmpdir(), "climodes-docs-"));
beforeAll(() => buildSite(folder));
afterAll(() => rmSync(folder, { recursive: true }));

describe("examples", () => {
  test.concurrent.each(writtenPages().filter((page) => examplesOf(page).length > 0))("%s", (page) =>
    runExamples(page, folder),
  );
  test("those in TypeScript also type-check", () => typeCheckExamples(folder));
});

test("links outside the site, which its build does not see, lead to files", () => {
  const links = writtenPages()
    .filter((page) => !page.startsWith("apps/docs"))
    .flatMap((page) =>
      [...readFileSync(join(ROOT, page), "utf8").matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, to]) =>
        join(dirname(page), to),
      ),
    );
  expect(links.length).toBeGreaterThan(10);
  expect(links.filter((link) => !existsSync(join(ROOT, link)))).toEqual([]);
});

describeIf(chromiumPath !== undefined, "Chromium is not installed", "the playground", () => {
  test("computes samples and dropped files in the browser, and sends nothing", async () => {
    const [site, browser] = [await serveSite(), await launchBrowser()];
    onTestFinished(() => browser.close().finally(site.close));
    const { page, problems, requests } = await openPage(browser, `${site.url}/playground.html`);
    const methods = new Set();
    page.on("request", (request) => methods.add(request.method()));
    await page.waitForLoadState("networkidle");
    const load = async (name: string, buffer: Buffer) => {
      await page.setInputFiles("input[type=file]", { name, mimeType: "application/octet-stream", buffer });
      await page.locator("form b", { hasText: name }).waitFor();
    };
    const compute = async (analysis: string, count?: number) => {
      await page.getByLabel(analysis).check();
      if (count) await page.getByLabel("How many").fill(String(count));
      await page.getByRole("button", { name: "Compute" }).click();
      const answer = await page.locator(".playground [role=status], .playground [role=alert]").innerText();
      await page.waitForFunction(() => [...document.images].every((image) => image.naturalWidth > 0));
      return answer;
    };

    await page.getByText("Synthetic ocean temperatures").click();
    expect(await compute("EOFs", 2)).toMatch(/The first mode explains \d+/);
    expect(await page.locator(".playground img").count()).toBe(2);
    await page.getByText("Synthetic daily sea states").click();
    await page.getByLabel("hs (m)").waitFor();
    expect(await compute("Clusters", 5)).toMatch(/^5 clusters/);

    // R's evd gives this sample a 100-year level of 63.43.
    await load("maxima.csv", Buffer.from(["level", 18, 21, 22, 24, 25, 27, 29, 32, 37, 48].join("\n")));
    expect(await compute("Return levels")).toContain("63.43");
    // Variances of 8/3 and 2/3, in NetCDF-4.
    const field = createField({ dims: ["time", "cell"], shape: [4, 2], data: [12, 20, 8, 20, 10, 21, 10, 19] });
    await load("rows.nc", Buffer.from(await encodeNetcdf({ fields: [field], attrs: {} }, { netcdf4: true })));
    expect(await compute("EOFs", 2)).toContain("80.0 %");
    expect(await compute("EOFs", 9)).toMatch(/9 modes were asked for/);

    expect(page.workers()).toHaveLength(1);
    expect([...methods]).toEqual(["GET"]);
    expect({ problems, elsewhere: requests.filter((url) => !url.startsWith(site.url)) }).toEqual({
      problems: [],
      elsewhere: [],
    });
  });
});
