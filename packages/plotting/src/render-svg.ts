import { checkInteger } from "@climodes/core";
import { drawFigure } from "./draw-figure";
import type { Figure } from "./figure/figure";
import { createDefinitions } from "./svg/definitions";
import { alignedWith, paragraph, stack, TITLE } from "./svg/drawing";
import { element, translate } from "./svg/markup";
import { FONT_FAMILY, INK } from "./svg/text";

export interface RenderOptions {
  /**
   * The most that the figure may take, in CSS pixels (96 to the inch). Text keeps its size. The default, 720, is the
   * width of a journal's page; 340 suits one column.
   */
  readonly width?: number;
  /** False shows a loop's frames side by side. */
  readonly animate?: boolean;
}

const PADDING = 8;

/** A whole SVG document, with no script, style sheet or link to anything outside it. It may also stand in a page. */
export function renderSvg(figure: Figure, { width = 720, animate = true }: RenderOptions = {}): string {
  const room = checkInteger("width", width, 240, 4000) - 2 * PADDING;
  const definitions = createDefinitions();
  const content = drawFigure(figure, room, { definitions, animate });
  const drawing = stack([alignedWith(content, paragraph(figure.title, room, TITLE)), content]);
  const [outerWidth, outerHeight] = [drawing.width, drawing.height].map((length) =>
    Math.ceil(length + 2 * PADDING - 0.01),
  );
  const attributes = {
    xmlns: "http://www.w3.org/2000/svg",
    "xmlns:xlink": "http://www.w3.org/1999/xlink",
    width: outerWidth,
    height: outerHeight,
    viewBox: `0 0 ${outerWidth} ${outerHeight}`,
    "font-family": FONT_FAMILY,
    // Hinting would widen small text beyond what was measured.
    "text-rendering": "geometricPrecision",
    fill: INK,
    role: "img",
    "aria-label": figure.title,
  };
  const page = element("rect", { width: outerWidth, height: outerHeight, fill: "#ffffff" });
  return element("svg", attributes, definitions.markup(), page, translate(PADDING, PADDING, drawing.body));
}
