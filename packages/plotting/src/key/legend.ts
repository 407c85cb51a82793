import { stack, type Drawing } from "../svg/drawing";
import { element, translate } from "../svg/markup";
import { FONT_SIZE, shorten, text, textWidth } from "../svg/text";

export interface LegendEntry {
  readonly name: string;
  /** Centred on the origin, and at most 22 pixels wide. */
  readonly swatch: string;
}

const STYLE = { size: FONT_SIZE.tick, anchor: "start" } as const;
const [SWATCH, GAP, ROW] = [27, 16, 17];

export function colorSwatch(fill: string, opacity?: number): string {
  return element("rect", { x: -9, y: -5.5, width: 18, height: 11, fill, opacity });
}

/** Entries in rows. It stands below the data, where it can hide none. */
export function drawLegend(entries: readonly LegendEntry[], width: number): Drawing | undefined {
  if (entries.length === 0) return undefined;
  const rows: { width: number; height: number; body: string }[] = [];
  for (const { name, swatch } of entries) {
    const label = shorten(name, width - SWATCH, STYLE);
    const length = SWATCH + textWidth(label, STYLE);
    if ((rows.at(-1)?.width ?? Infinity) + GAP + length > width) rows.push({ width: -GAP, height: ROW, body: "" });
    const row = rows[rows.length - 1];
    row.body += translate(row.width + GAP + 11, ROW / 2, swatch, text(label, SWATCH - 11, 0, STYLE));
    row.width += GAP + length;
  }
  return stack(rows, 0);
}
