import { buffer } from "node:stream/consumers";
import { fontFiles } from "./fonts";

const POINTS_PER_PIXEL = 72 / 96;

/** One page of the figure's own size, with lines as lines and text as text, and the font embedded. */
export async function svgToPdf(svg: string): Promise<Uint8Array> {
  const [{ default: PdfDocument }, { default: drawSvg }] = await Promise.all([
    import("pdfkit"),
    import("svg-to-pdfkit"),
  ]);
  const viewBox = /viewBox="0 0 (\d+) (\d+)"/.exec(svg)?.slice(1) ?? [];
  const [width, height] = viewBox.map((pixels) => Number(pixels) * POINTS_PER_PIXEL);
  const { regular, bold } = fontFiles();
  // A fixed date makes the same figure the same file.
  const info = { Creator: "climodes", CreationDate: new Date(0) };
  const page = new PdfDocument({ size: [width, height], margin: 0, font: regular, info });
  page.registerFont("regular", regular).registerFont("bold", bold);
  drawSvg(page, svg, 0, 0, { width, height, fontCallback: (_family, isBold) => (isBold ? "bold" : "regular") });
  page.end();
  return buffer(page);
}
