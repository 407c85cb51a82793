import { writeFile } from "node:fs/promises";
import { extname } from "node:path";
import { ClimodesError } from "@climodes/core";
import { writeWhole } from "@climodes/core/node";
import type { Figure } from "../figure/figure";
import { renderSvg, type RenderOptions } from "../render-svg";
import { svgToPdf } from "./pdf";
import { svgToPng, type PngOptions } from "./png";

/** The bytes of a PNG file. A loop's frames stand side by side. */
export async function renderPng(figure: Figure, options: RenderOptions & PngOptions = {}): Promise<Uint8Array> {
  return svgToPng(renderSvg(figure, { ...options, animate: false }), options);
}

/** The bytes of a PDF file of one page. A loop's frames stand side by side. */
export async function renderPdf(figure: Figure, options: RenderOptions = {}): Promise<Uint8Array> {
  return svgToPdf(renderSvg(figure, { ...options, animate: false }));
}

/** Writes SVG, PNG or PDF, as the path ends. The file appears whole or not at all. */
export async function saveFigure(
  figure: Figure,
  path: string,
  options: RenderOptions & PngOptions = {},
): Promise<void> {
  const render = { ".svg": renderSvg, ".png": renderPng, ".pdf": renderPdf }[extname(path).toLowerCase()];
  if (!render)
    throw new ClimodesError("FORMAT_UNSUPPORTED", `${path} names no format of figures. End it in .svg, .png or .pdf.`);
  const content = await render(figure, options);
  await writeWhole(path, (temporary) => writeFile(temporary, content));
}
