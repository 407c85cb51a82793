import type { ChartFigure } from "../figure/chart";
import type { Numbers } from "../figure/scales";
import { drawColorKey } from "../key/color-bar";
import { drawLegend, type LegendEntry } from "../key/legend";
import { colorBands, type ColorBands } from "../scale/color-bands";
import { extentOf } from "../scale/extent";
import type { Definitions } from "../svg/definitions";
import { alignedWith, stack, type Drawing } from "../svg/drawing";
import { translate } from "../svg/markup";
import { FONT_SIZE, text } from "../svg/text";
import { drawGridLines, drawXAxis, drawYAxis, layOutX, layOutY } from "./axes";
import { createFrame, drawBorder, type Frame } from "./frame";
import { checkLayer, drawLayers, legendOf } from "./layers";
import { spanOf } from "./span";

/** A chart, with what the special diagrams add to it. */
export interface Chart extends Omit<ChartFigure, "kind"> {
  /** Drawn under the layers, in place of the grid lines. */
  background?(frame: Frame): string;
  /** Drawn over the frame, and not clipped by it. */
  foreground?(frame: Frame): string;
  /** The room that the foreground needs to the right of the frame. */
  readonly rightMargin?: number;
  readonly bands?: ColorBands;
  readonly legend?: readonly LegendEntry[];
}

/** The room to the left and right of a frame. Charts in one grid are given the same, and so line up. */
export type Insets = readonly [number, number];

export interface ChartPlan {
  readonly insets: Insets;
  readonly legend: readonly LegendEntry[];
  draw(definitions: Definitions, insets: Insets, legend: readonly LegendEntry[]): Drawing;
}

const [TOP, TALLEST, USUAL_INSETS] = [7, 480, 70];

export function planChart(chart: Chart, width: number): ChartPlan {
  const { x = {}, y = {}, layers } = chart;
  layers.forEach(checkLayer);
  const [xSpan, ySpan] = [spanOf(x, "x", layers), spanOf(y, "y", layers)];
  const aspect = chart.aspect ?? defaultAspect(chart, width);
  const heightFor = (frameWidth: number): number => Math.max(40, Math.min(TALLEST, aspect * frameWidth));
  const yAxis = layOutY(y, ySpan, heightFor(width - USUAL_INSETS));
  const { overhang } = layOutX(x, xSpan, Math.min(width - yAxis.depth - 12, TALLEST / aspect));
  const colored = layers.flatMap((layer) =>
    "values" in layer && layer.type !== "contours" && layer.values ? [layer.values] : [],
  );
  const bands = chart.bands ?? (colored.length > 0 ? colorBands(chart.color ?? {}, colored) : undefined);

  const draw: ChartPlan["draw"] = (definitions, [left, right], legend) => {
    const frameWidth = Math.max(20, Math.min(width - left - right, TALLEST / aspect));
    const frame = createFrame(xSpan, ySpan, frameWidth, heightFor(frameWidth));
    const xAxis = layOutX(x, xSpan, frameWidth);
    const background =
      chart.background?.(frame) ??
      drawGridLines(frame, x.categories ? undefined : xAxis, y.categories ? undefined : yAxis);
    const note = isEmpty(chart)
      ? text("No data", frame.width / 2, frame.height / 2, { size: FONT_SIZE.label, bold: true })
      : "";
    const parts = [
      definitions.clip(frame.outline, background, drawLayers(frame, layers, bands), note),
      drawBorder(frame),
      drawXAxis(frame, xAxis),
      drawYAxis(frame, yAxis, overhang[0] > yAxis.depth ? yAxis.depth : left),
      chart.foreground?.(frame) ?? "",
    ];
    const size = { width: left + frameWidth + right, height: TOP + frame.height + xAxis.depth };
    const plot = { ...size, body: translate(left, TOP, ...parts), offset: (left - right) / 2 };
    const keys = [bands && drawColorKey(bands, size.width), drawLegend(legend, size.width)];
    return { ...stack([plot, ...keys.map((key) => alignedWith(plot, key))], 6), offset: plot.offset };
  };
  const insets = [
    Math.max(yAxis.depth, overhang[0] + 2),
    Math.max(12, overhang[1] + 3, chart.rightMargin ?? 0),
  ] as const;
  return { insets, legend: [...(chart.legend ?? []), ...legendOf(layers)], draw };
}

function defaultAspect({ x }: Chart, width: number): number {
  if (width < 450) return 0.7;
  return x?.calendar ? 0.28 : 0.55;
}

function isEmpty({ layers, background }: Chart): boolean {
  const values = layers.flatMap((layer): Numbers[] => {
    if (layer.type === "rule") return [];
    if (layer.type === "segments") return [layer.y1];
    return ["y" in layer ? layer.y : layer.upper];
  });
  return !background && !extentOf(values);
}
