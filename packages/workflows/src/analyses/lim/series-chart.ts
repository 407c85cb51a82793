import type { Coordinate } from "@climodes/core";
import type { ChartFigure, Layer, Numbers } from "@climodes/plotting";

/** One or more series along a model's time, whose values may be dates or the numbers of rows. */
export function seriesChart(label: string, time: Coordinate, series: readonly Numbers[]): ChartFigure {
  return {
    kind: "chart",
    x: time.calendar ? { calendar: time.calendar } : { label: "Step" },
    y: { label },
    layers: series.map((y, i): Layer => ({ type: "line", x: time.values, y, color: i, width: 1 })),
    aspect: 0.2,
  };
}
