import type { ChartAxis, Color, ColorScale, Numbers } from "./scales";

interface Styled {
  /** Its entry in the legend. Layers without a name have none, and layers of one name share theirs. */
  readonly name?: string;
  /** By default, the next colour of the palette; layers of one name get the same. */
  readonly color?: Color;
  /** 0 to 1. */
  readonly opacity?: number;
}

interface Stroked extends Styled {
  /** In pixels. */
  readonly width?: number;
  readonly dashed?: boolean;
}

/** Pass every value: a long series is thinned to what can be seen, and keeps its peaks. */
export interface LineLayer extends Stroked {
  readonly type: "line";
  readonly x: Numbers;
  readonly y: Numbers;
  /** Also marks each value with a dot. */
  readonly markers?: boolean;
}

/** Pass every point: a large cloud is merged by pixel, darker where denser, and keeps its outliers. */
export interface PointsLayer extends Styled {
  readonly type: "points";
  readonly x: Numbers;
  readonly y: Numbers;
  /** In pixels. By default it shrinks as the points grow in number. */
  readonly radius?: number;
  readonly symbol?: "circle" | "ring" | "square" | "diamond" | "triangle" | "cross";
  /** For each point, a position in the palette of categories, such as its cluster. */
  readonly groups?: Numbers;
  /** For each point, a value that the chart's `color` scale turns into a colour. */
  readonly values?: Numbers;
}

/** Shades between two curves. */
export interface BandLayer extends Styled {
  readonly type: "band";
  readonly x: Numbers;
  readonly lower: Numbers;
  readonly upper: Numbers;
}

export interface ErrorBarsLayer extends Stroked {
  readonly type: "errorBars";
  readonly x: Numbers;
  readonly lower: Numbers;
  readonly upper: Numbers;
}

/** Upright bars from zero. Several such layers in a chart stand side by side, unless they are `stacked`. */
export interface BarsLayer extends Styled {
  readonly type: "bars";
  readonly x: Numbers;
  readonly y: Numbers;
  readonly stacked?: boolean;
  /** For each bar, a position in the palette of categories. */
  readonly groups?: Numbers;
  /** The colour of the bars below zero. */
  readonly negativeColor?: Color;
}

/** A line across the whole chart, at `x` or at `y`. A pair of values shades the span between them instead. */
export interface RuleLayer extends Stroked {
  readonly type: "rule";
  readonly x?: number | readonly [number, number];
  readonly y?: number | readonly [number, number];
}

/** Straight lines from (x1, y1) to (x2, y2). */
export interface SegmentsLayer extends Stroked {
  readonly type: "segments";
  readonly x1: Numbers;
  readonly y1: Numbers;
  readonly x2: Numbers;
  readonly y2: Numbers;
  readonly arrows?: boolean;
}

/** Text beside points. Each label takes a free side of its point, and is left out if there is none. */
export interface LabelsLayer extends Styled {
  readonly type: "labels";
  readonly x: Numbers;
  readonly y: Numbers;
  readonly text: readonly string[];
}

/** Contours of the density of a sample of points. */
export interface DensityLayer extends Stroked {
  readonly type: "density";
  readonly x: Numbers;
  readonly y: Numbers;
}

/** Values on a grid: `values[j * x.length + i]` lies at (x[i], y[j]). Both axes must be monotonic. */
interface Gridded {
  readonly x: Numbers;
  readonly y: Numbers;
  readonly values: Numbers;
}

/** Labelled contour lines. Those of negative levels are dashed. */
export interface ContoursLayer extends Stroked, Gridded {
  readonly type: "contours";
  readonly levels?: readonly number[];
}

/** Colours from the chart's `color` scale, with a colour bar. */
export interface SurfaceLayer extends Gridded {
  readonly type: "surface";
  readonly style?: "contours" | "cells";
}

export type Layer =
  | LineLayer
  | PointsLayer
  | BandLayer
  | ErrorBarsLayer
  | BarsLayer
  | RuleLayer
  | SegmentsLayer
  | LabelsLayer
  | DensityLayer
  | ContoursLayer
  | SurfaceLayer;

/** Layers over one pair of axes, the first at the back. */
export interface ChartFigure {
  readonly kind: "chart";
  readonly title?: string;
  readonly x?: ChartAxis;
  readonly y?: ChartAxis;
  readonly layers: readonly Layer[];
  /** For a surface, or points with `values`. */
  readonly color?: ColorScale;
  /** The frame's height over its width. By default time series are low and wide, and other charts about 0.6. */
  readonly aspect?: number;
}
