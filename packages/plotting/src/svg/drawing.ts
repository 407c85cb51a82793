import { translate } from "./markup";
import { FONT_SIZE, linesHeight, textLines, widestText, wrap, type TextStyle } from "./text";

/** Markup that stays within a rectangle whose top left corner is the origin. */
export interface Drawing {
  readonly width: number;
  readonly height: number;
  readonly body: string;
  /** How far the middle of the data lies to the right of the drawing's own, because of the labels on its left. */
  readonly offset?: number;
}

export const TITLE: TextStyle = { size: FONT_SIZE.title, bold: true };
const PANEL_TITLE: TextStyle = { size: FONT_SIZE.label, bold: true };

/** One below another, centred. */
export function stack(parts: readonly (Drawing | undefined)[], gap: number = 8): Drawing {
  const present = parts.filter((part) => part !== undefined);
  const width = Math.max(0, ...present.map((part) => part.width));
  let top = 0;
  const placed = present.map((part) => {
    const body = translate((width - part.width) / 2, top, part.body);
    top += part.height + gap;
    return body;
  });
  return { width, height: Math.max(0, top - gap), body: placed.join("") };
}

/** A title or key, moved to stand in line with the data of a drawing. */
export function alignedWith({ width, offset = 0 }: Drawing, part: Drawing | undefined): Drawing | undefined {
  return part && { ...part, body: translate(Math.max(0, Math.min(offset, (width - part.width) / 2)), 0, part.body) };
}

/** Row after row, in columns of one width. */
export function tile(parts: readonly Drawing[], columns: number, gap: number): Drawing {
  const cell = Math.max(...parts.map((part) => part.width));
  const width = Math.min(columns, parts.length) * (cell + gap) - gap;
  const rows = Array.from({ length: Math.ceil(parts.length / columns) }, (_, row) => {
    const members = parts.slice(row * columns, (row + 1) * columns);
    const placed = members.map((part, i) => translate(i * (cell + gap) + (cell - part.width) / 2, 0, part.body));
    return { width, height: Math.max(...members.map((part) => part.height)), body: placed.join("") };
  });
  return stack(rows, gap);
}

/** Centred lines of text, or nothing where there is no text. */
export function paragraph(content: string | undefined, width: number, style: TextStyle): Drawing | undefined {
  const lines = wrap(content ?? "", width, style);
  if (lines.length === 0) return undefined;
  const widest = widestText(lines, style);
  return { width: widest, height: linesHeight(lines, style), body: textLines(lines, widest / 2, 0, style) };
}

/** The titles of panels, as high as one another so that the panels below them line up. */
export function panelTitles(titles: readonly (string | undefined)[], width: number): (Drawing | undefined)[] {
  const drawn = titles.map((title) => paragraph(title, width, PANEL_TITLE));
  const height = Math.max(...drawn.map((title) => title?.height ?? 0));
  if (height === 0) return drawn;
  return drawn.map((title) => ({
    width: title?.width ?? 0,
    height,
    body: title ? translate(0, height - title.height, title.body) : "",
  }));
}
