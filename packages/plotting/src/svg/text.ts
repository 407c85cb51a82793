import { element, escapeMarkup, printable, round } from "./markup";
import type { Box } from "./placement";

/**
 * PNG and PDF use Arimo. The others have its metrics, the last two nearly, so one layout serves wherever an SVG opens.
 * The plain sans-serif of many Linux systems is far wider.
 */
export const FONT_FAMILY =
  "Arimo, Arial, Helvetica, Liberation Sans, Nimbus Sans, Roboto, DejaVu Sans Condensed, sans-serif";
export const INK = "#222222";
export const FONT_SIZE = { title: 15, label: 13, tick: 12, small: 10.5 } as const;
const LINE_SPACING = 1.25;

export interface TextStyle {
  readonly size: number;
  readonly bold?: boolean;
  readonly anchor?: "start" | "middle" | "end";
  readonly color?: string;
  /** Degrees clockwise. */
  readonly rotate?: number;
  /** A white rim, for text over data. */
  readonly halo?: boolean;
}

/** The advances of Arimo from space to tilde, in thousandths of the size. */
const ASCII_WIDTHS = [
  278, 278, 355, 557, 557, 890, 667, 191, 334, 334, 390, 584, 278, 334, 278, 278, 557, 557, 557, 557, 557, 557, 557,
  557, 557, 557, 278, 278, 584, 584, 584, 557, 1016, 667, 667, 723, 723, 667, 611, 778, 723, 278, 500, 667, 557, 834,
  723, 778, 667, 778, 723, 667, 611, 723, 667, 944, 667, 667, 611, 278, 278, 278, 470, 557, 334, 557, 557, 500, 557,
  557, 278, 557, 557, 223, 223, 500, 223, 834, 557, 557, 557, 557, 334, 500, 278, 557, 500, 723, 500, 500, 500, 334,
  260, 334, 584,
];
const OTHER_WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/[°²³¹·\u2070-\u209c]/u, 400],
  [/[−×±–≤≥]/u, 584],
  [/\p{Ll}/u, 700],
];
const BOLD_WIDENING = 1.1;

/** In pixels. Rare characters count as wide, so the estimate errs towards more room. */
export function textWidth(text: string, { size, bold }: TextStyle): number {
  let width = 0;
  for (const character of printable(text)) {
    width +=
      ASCII_WIDTHS[character.charCodeAt(0) - 32] ?? OTHER_WIDTHS.find(([kind]) => kind.test(character))?.[1] ?? 1000;
  }
  return (width / 1000) * size * (bold ? BOLD_WIDENING : 1);
}

export function widestText(texts: readonly string[], style: TextStyle): number {
  return texts.reduce((widest, line) => Math.max(widest, textWidth(line, style)), 0);
}

/** As much of the text as fits, with an ellipsis for the rest. */
export function shorten(text: string, width: number, style: TextStyle): string {
  if (textWidth(text, style) <= width) return printable(text);
  let kept = "";
  for (const character of printable(text)) {
    if (textWidth(`${kept}${character}…`, style) > width) break;
    kept += character;
  }
  return `${kept.trimEnd()}…`;
}

/** Breaks at spaces, but keeps short units in brackets, and a number and its per cent sign, together. */
export function wrap(text: string, width: number, style: TextStyle, mostLines: number = 3): string[] {
  const lines: string[] = [];
  for (const word of printable(text).match(/\([^()]{1,14}\)\S*|\S+(?: %\S*)?/g) ?? []) {
    const longer = `${lines.at(-1)} ${word}`;
    const joins = lines.length === mostLines || (lines.length > 0 && textWidth(longer, style) <= width);
    if (joins) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines.map((line) => shorten(line, width, style));
}

/** One line, whose middle is at the height `y`. */
export function text(content: string, x: number, y: number, style: TextStyle): string {
  const { size, bold, anchor = "middle", color = INK, rotate, halo } = style;
  const attributes = {
    x,
    y: y + 0.35 * size,
    "font-size": size,
    "font-weight": bold && "bold",
    "text-anchor": anchor,
    transform: rotate ? `rotate(${round(rotate)},${round(x)},${round(y)})` : undefined,
  };
  const written = escapeMarkup(content);
  const rim = {
    fill: "none",
    stroke: "#ffffff",
    "stroke-width": 2.5,
    "stroke-linejoin": "round",
    "aria-hidden": "true",
  };
  return (
    (halo ? element("text", { ...attributes, ...rim }, written) : "") +
    element("text", { ...attributes, fill: color }, written)
  );
}

/** Lines one below another, from the height `top` down. */
export function textLines(lines: readonly string[], x: number, top: number, style: TextStyle): string {
  return lines.map((line, i) => text(line, x, top + (i + 0.5) * style.size * LINE_SPACING, style)).join("");
}

export function linesHeight(lines: readonly string[], { size }: TextStyle): number {
  return lines.length * size * LINE_SPACING;
}

/** The room that a line takes when it is centred on a point. */
export function textBox(content: string, x: number, y: number, style: TextStyle): Box {
  const [width, height] = [textWidth(content, style), style.size * 1.15];
  return { left: x - width / 2, top: y - height / 2, width, height };
}
