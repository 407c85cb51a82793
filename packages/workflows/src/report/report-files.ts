import { messageOf } from "@climodes/core";
import { renderSvg, type Figure } from "@climodes/plotting";
import { renderPng, svgToPng } from "@climodes/plotting/node";
import type { RunRecord } from "../run/record";
import type { Outcome, OutputFiles } from "../workflow";
import type { ReportContent } from "./content";
import { reportPage, type DrawnFigure } from "./page";

/**
 * `report.html` and the figures' files. A figure that cannot be drawn does not cost the user the result: it becomes a
 * warning in the report, and `onWarning` hears of it.
 */
export async function reportFiles(
  content: ReportContent,
  outcome: Outcome,
  record: RunRecord,
  onWarning?: (message: string) => void,
): Promise<OutputFiles> {
  const warnings = [...record.warnings];
  const warn = (what: string, cause: unknown): undefined => {
    const message = `${what} could not be drawn: ${messageOf(cause)}`;
    warnings.push(message);
    onWarning?.(message);
  };

  const drawn: (DrawnFigure & { name: string; png: Promise<Uint8Array | undefined> })[] = [];
  for (const { name, caption, figure } of content.figures) {
    try {
      const svg = renderSvg(figure);
      const painted = hasLoop(figure) ? renderPng(figure) : svgToPng(svg);
      drawn.push({ name, caption, svg, png: painted.catch((cause) => warn(`The PNG of the figure "${name}"`, cause)) });
    } catch (cause) {
      warn(`The figure "${name}"`, cause);
    }
    // Lets another thread start on the PNG while the next figure is drawn.
    await new Promise((resolve) => setImmediate(resolve));
  }

  const files: Record<string, string | Uint8Array> = {};
  for (const { name, svg, png } of drawn) {
    const stem = freeStem(name, files);
    const bytes = await png;
    Object.assign(files, { [`${stem}.svg`]: svg }, bytes && { [`${stem}.png`]: bytes });
  }
  return { ...files, "report.html": reportPage(content, drawn, outcome, { ...record, warnings }) };
}

function hasLoop(figure: Figure): boolean {
  return figure.kind === "grid" ? figure.panels.some(hasLoop) : figure.kind === "map" && Boolean(figure.loop);
}

/** A figure's name may hold a variable's, which must neither lead out of the folder nor hide another figure. */
function freeStem(name: string, files: OutputFiles): string {
  const safe = `figures/${fileStem(name)}`;
  const isTaken = (stem: string): boolean =>
    Object.keys(files).some((file) => file.toLowerCase() === `${stem}.svg`.toLowerCase());
  let stem = safe;
  for (let copy = 2; isTaken(stem); copy++) stem = `${safe}-${copy}`;
  return stem;
}

function fileStem(name: string): string {
  return (
    name
      .replace(/[^\w-]+/g, "-")
      .replace(/^-+|-+$/g, "")
      .slice(0, 100) || "figure"
  );
}
