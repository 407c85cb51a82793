import type { ThresholdSelection } from "@climodes/distributions";
import type { ChartFigure, Figure, Layer } from "@climodes/plotting";
import type { ReportContent } from "../../../report/content";
import { labelOf } from "../quantity";
import type { NamedSeries } from "../read-series";
import { seriesFigure } from "../series-figure";
import { REFERENCES, SHAPE_LABEL } from "../wording";

const CRITICAL = 1.96;

export function thresholdReport(selection: ThresholdSelection, series: NamedSeries): ReportContent {
  const { threshold, peaks } = selection;
  const chart = (title: string, label: string, layers: Layer[]): ChartFigure => ({
    kind: "chart",
    title,
    x: { label: labelOf(series, "Threshold") },
    y: { label },
    layers: [...layers, { type: "rule", x: threshold, name: "Chosen", color: "black", dashed: true }],
  });
  const { thresholds, means, weights } = selection.meanExcess;
  const tested = thresholds.subarray(thresholds.length - selection.residuals.length);
  const { intercept, slope } = selection.trials[selection.trials.length - 1];
  const meanExcess = [
    chart("Mean excess", labelOf(series, "Mean excess"), [
      ...withBand(
        thresholds,
        means,
        weights.map((weight) => weight ** -0.5),
      ),
      { type: "line", x: tested, y: tested.map((x) => intercept + slope * x), name: "Fitted line", color: 1 },
    ]),
    chart("Residuals from the line", "Studentised residual", [
      { type: "rule", y: [-CRITICAL, CRITICAL], name: "±1.96", color: "grey", opacity: 0.15 },
      { type: "line", x: tested, y: selection.residuals, color: 0 },
    ]),
  ];
  const column = (key: keyof ThresholdSelection["stability"][number]): Float64Array =>
    Float64Array.from(selection.stability, (point) => point[key]);
  const stability: Figure[] = [
    chart("Shape", SHAPE_LABEL, withBand(column("threshold"), column("shape"), column("shapeError"))),
    chart(
      "Modified scale",
      labelOf(series, "Scale at the chosen threshold"),
      withBand(column("threshold"), column("modifiedScale"), column("modifiedScaleError")),
    ),
  ];
  return {
    title: `A threshold for ${series.name}`,
    figures: [
      {
        name: "mean-excess",
        caption: "Beyond a valid threshold, the mean excess is a straight line to within its interval.",
        figure: { kind: "grid", panels: meanExcess },
      },
      {
        name: "parameter-stability",
        caption: "Beyond a valid threshold, the GPD's shape and modified scale are constant to within their intervals.",
        figure: { kind: "grid", panels: stability },
      },
      seriesFigure(series, peaks.rows, peaks.minima ? "troughs" : "peaks", threshold),
    ],
    method: [
      "A weighted line was fitted to the mean excess of the peaks. A threshold passes when neither the χ² of that line nor its first studentised residual is significant. Otherwise it moves to the largest smoothed residual between the first two zero crossings, at most ten times.",
      "Neighbouring mean excesses share most of their peaks, so these tests are a guide, and they tend to accept a low threshold. Check the choice against the stability plots, and see whether the return levels change with it.",
    ],
    references: [REFERENCES.threshold, REFERENCES.coles],
  };
}

function withBand(x: Float64Array, y: Float64Array, errors: Float64Array): Layer[] {
  const [lower, upper] = [-CRITICAL, CRITICAL].map((reach) => y.map((value, i) => value + reach * errors[i]));
  return [
    { type: "band", x, lower, upper, name: "95 % interval", color: 0 },
    { type: "line", x, y, color: 0 },
  ];
}
