import { checkInteger } from "@climodes/core";
import { fontFiles } from "./fonts";

const CSS_DPI = 96;

export interface PngOptions {
  /** Pixels to the inch: 192 by default, which is twice the size on a screen. */
  readonly dpi?: number;
}

/** Paints an SVG of `renderSvg`, on a thread of its own. Of a loop, it shows the first frame. */
export async function svgToPng(svg: string, { dpi = 2 * CSS_DPI }: PngOptions = {}): Promise<Uint8Array> {
  const fitTo = { mode: "zoom", value: checkInteger("dpi", dpi, 24, 1200) / CSS_DPI } as const;
  const { renderAsync } = await import("@resvg/resvg-js");
  const font = { loadSystemFonts: false, fontFiles: Object.values(fontFiles()), defaultFontFamily: "Arimo" };
  return (await renderAsync(svg, { fitTo, font, logLevel: "off" })).asPng();
}
