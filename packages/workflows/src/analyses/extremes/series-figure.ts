import type { Layer } from "@climodes/plotting";
import type { ReportFigure } from "../../report/content";
import { alongTime } from "./plot-scales";
import { labelOf } from "./quantity";
import type { NamedSeries } from "./read-series";

/** A series with the values at these rows marked. */
export function seriesFigure(series: NamedSeries, rows: Int32Array, what: string, threshold?: number): ReportFigure {
  const { axis, x } = alongTime(series);
  const at = (picks: ArrayLike<number>): { x: Float64Array; y: Float64Array } => ({
    x: Float64Array.from(picks, (row) => x[row]),
    y: Float64Array.from(picks, (row) => series.values[row]),
  });
  const inOrder = Array.from(x.keys())
    .filter((row) => !Number.isNaN(x[row]))
    .sort((a, b) => x[a] - x[b]);
  const layers: Layer[] = [{ type: "line", ...at(inOrder), color: "#a9b1b9", width: 0.6 }];
  if (threshold !== undefined)
    layers.push({ type: "rule", y: threshold, name: "Threshold", color: "black", dashed: true });
  layers.push({ type: "points", ...at(rows), name: what[0].toUpperCase() + what.slice(1), color: 1 });
  return {
    name: "series",
    caption: `The series, with its ${what}.`,
    figure: { kind: "chart", x: axis, y: { label: labelOf(series) }, layers },
  };
}
