import type { Browser, BrowserContextOptions, Page } from "playwright-core";
import { findProgram } from "./machine";

/** Chromium or Chrome, from CLIMODES_CHROMIUM or the PATH. */
export const chromiumPath: string | undefined =
  process.env.CLIMODES_CHROMIUM ?? findProgram("chromium", "chromium-browser", "google-chrome");

/** Without these, Chromium calls its maker's servers at every start. */
const QUIET_FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/** Headless, with a new and empty profile. The caller closes it. */
export async function launchBrowser(): Promise<Browser> {
  const { chromium } = await import("playwright-core");
  return chromium.launch({ executablePath: chromiumPath, headless: true, args: QUIET_FLAGS });
}

export interface WatchedPage {
  readonly page: Page;
  /** Errors and warnings of the console, uncaught exceptions, and dialogs. */
  readonly problems: string[];
  /** Every URL that the page asked for, its own first. Data URLs are no requests. */
  readonly requests: string[];
}

export async function openPage(browser: Browser, url: string, options?: BrowserContextOptions): Promise<WatchedPage> {
  const page = await browser.newPage(options);
  const watched: WatchedPage = { page, problems: [], requests: [] };
  page.on(
    "console",
    (message) => ["error", "warning"].includes(message.type()) && watched.problems.push(message.text()),
  );
  page.on("pageerror", (error) => watched.problems.push(error.message));
  page.on("dialog", (dialog) => {
    watched.problems.push(`A dialog opened: ${dialog.message()}`);
    void dialog.dismiss();
  });
  page.on("request", (request) => request.url().startsWith("data:") || watched.requests.push(request.url()));
  await page.goto(url);
  return watched;
}

/** The labels of the page's figures that reach outside their figure or into one another, as the browser sets them. */
export async function misplacedLabels(page: Page): Promise<string[]> {
  return page.evaluate(() =>
    [...document.querySelectorAll("svg[role=img]")].flatMap((svg, figure) => {
      const frame = svg.getBoundingClientRect();
      const labels = [...svg.querySelectorAll("text:not([aria-hidden])")]
        .map((text) => ({
          text: text.textContent,
          box: text.getBoundingClientRect(),
          isSlanted: /rotate\(-45/.test(text.getAttribute("transform") ?? ""),
        }))
        .filter(({ box }) => box.width > 0);
      return labels.flatMap(({ text, box, isSlanted }, i) => {
        const isCut =
          box.left < frame.left || box.right > frame.right || box.top < frame.top || box.bottom > frame.bottom;
        // A line's box is higher than its letters, and that of a slanted one far larger.
        const touched = labels.slice(0, i).filter((other) => {
          const across = Math.min(box.right, other.box.right) - Math.max(box.left, other.box.left);
          const down = Math.min(box.bottom, other.box.bottom) - Math.max(box.top, other.box.top);
          return across > 1 && down > 2.5 && !isSlanted && !other.isSlanted;
        });
        return [
          ...(isCut ? [`Figure ${figure + 1}: "${text}" is cut off`] : []),
          ...touched.map((other) => `Figure ${figure + 1}: "${text}" overlaps "${other.text}"`),
        ];
      });
    }),
  );
}
