import {
  chromiumPath,
  describeIf,
  launchBrowser,
  openPage,
  startServe,
  stopAll,
  temporaryFolder,
} from "@climodes/testing";
import { afterEach, expect, onTestFinished, test } from "vitest";

afterEach(stopAll);

describeIf(chromiumPath !== undefined, "Chromium is not installed", "the web page", () => {
  async function open(path: string, ...flags: string[]) {
    const { url } = await startServe(temporaryFolder(), ...flags);
    const browser = await launchBrowser();
    onTestFinished(() => browser.close());
    return { url, ...(await openPage(browser, url + path)) };
  }

  test("leads from the token through an upload to the report, and shows names as text", async () => {
    const { page, problems, requests, url } = await open("/", "--token", "sesame");
    await page.getByLabel("token").fill("sesame");
    await page.getByText("Continue").click();
    await page.locator("main").waitFor();
    const name = "<script>alert(1)</script>";
    await page.setInputFiles("#file", {
      name: "rows.csv",
      mimeType: "text/csv",
      buffer: Buffer.from(`a,${name}\n12,20\n8,20\n10,21\n10,19\n`),
    });
    expect(await page.locator("#contents table").innerText()).toContain(name);

    await page.fill("[name=lat]", "north");
    await page.click("#run");
    await page.getByRole("alert").getByText('--lat cannot be "north"').waitFor();
    await page.fill("[name=lat]", "");
    await page.fill("[name=modes]", "1");
    await page.click("#run");
    const report = page.frameLocator("#report");
    await report.locator("figure").first().waitFor();
    // The columns' variances are 8/3 and 2/3.
    expect(await page.innerText("#status")).toMatch(/1 mode explains 80(\.0)? ?%/);
    expect(await report.locator("body").innerText()).toContain(name);

    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("button", { name: "pcs.csv" }).click(),
    ]);
    expect(download.suggestedFilename()).toBe("pcs.csv");
    // The browser logs the two refusals, and that the test's own script may not run in the report's frame.
    expect(problems.filter((problem) => !/status of 40[01]|frame is sandboxed/.test(problem))).toEqual([]);
    expect(requests.filter((request) => !request.includes(url))).toEqual([]);
  });

  test("/docs shows the routes, with nothing from elsewhere", async () => {
    const { page, requests, url } = await open("/docs");
    await page.getByText("Run one analysis on many data sets").waitFor();
    expect(requests.filter((request) => !request.startsWith(url))).toEqual([]);
  });
});
