import type { ColorBands } from "../scale/color-bands";
import { formatTicks, formatValue, typesetUnits } from "../scale/format";
import { paragraph, stack, type Drawing } from "../svg/drawing";
import { element, round } from "../svg/markup";
import { rectanglePath } from "../svg/path";
import { FONT_SIZE, INK, text, widestText } from "../svg/text";
import { colorSwatch, drawLegend } from "./legend";

const TICK = { size: FONT_SIZE.tick };
const [THICKNESS, ARROW, LONGEST] = [12, 11, 440];

/** The key to a colour scale, with its label: a bar, or a legend where there are classes or only one value. */
export function drawColorKey(bands: ColorBands, width: number): Drawing {
  const label = paragraph(typesetUnits(bands.label), width, { size: FONT_SIZE.label });
  const { edges, colors } = bands;
  const isConstant = edges.length === 2 && edges[0] === edges[1];
  const names = isConstant ? [`${formatValue(edges[0], 6)} everywhere`] : bands.categories;
  if (colors.length === 0) return stack([label]);
  if (!names) return stack([drawBar(bands, width), label], 2);
  const entries = names.map((name, i) => ({ name, swatch: colorSwatch(colors[i]) }));
  return stack([label, drawLegend(entries, width)], 3);
}

function drawBar({ edges, colors, midpoint = 0, overflows }: ColorBands, width: number): Drawing {
  const labelWidth = widestText(formatTicks(edges), TICK);
  const left = Math.max(ARROW + 1, labelWidth / 2);
  const length = Math.min(LONGEST, width - 2 * left);
  const cell = length / colors.length;
  const right = left + length;

  const every = Math.ceil((labelWidth + 9) / cell);
  const labelled = labelledEdges(edges, every, midpoint);
  const ticks = formatTicks(labelled.map((i) => edges[i])).map((label, k) => {
    const x = left + labelled[k] * cell;
    const mark = element("path", { d: `M${round(x)} ${THICKNESS}v4`, stroke: INK, "stroke-width": 0.8 });
    return mark + text(label, x, THICKNESS + 12, TICK);
  });

  // Each box runs on to the end, under the next ones, so that no hairline shows between them.
  const boxes = colors.map((fill, i) =>
    element("path", { d: rectanglePath(left + i * cell, 0, length - i * cell, THICKNESS), fill }),
  );
  const arrow = (x: number, direction: number, fill: string): string => {
    const d = `M${round(x)} 0l${direction * ARROW} ${THICKNESS / 2}L${round(x)} ${THICKNESS}`;
    return element("path", { d, fill, stroke: INK, "stroke-width": 0.8 });
  };
  const body = [
    ...boxes,
    overflows[0] ? arrow(left, -1, colors[0]) : "",
    overflows[1] ? arrow(right, 1, colors[colors.length - 1]) : "",
    element("path", { d: rectanglePath(left, 0, length, THICKNESS), fill: "none", stroke: INK, "stroke-width": 0.8 }),
    ...ticks,
  ];
  return { width: right + left, height: THICKNESS + 20, body: body.join("") };
}

/** Every so many edges, in step with the midpoint or zero even where that lies off the bar. */
function labelledEdges(edges: readonly number[], every: number, origin: number): number[] {
  const step = edges[1] - edges[0];
  const onBar = edges.findIndex((edge) => Math.abs(edge - origin) < 1e-6 * step);
  const anchor = onBar >= 0 ? onBar : Math.round((origin - edges[0]) / step);
  return edges.map((_, i) => i).filter((i) => (i - anchor) % every === 0);
}
