import { formatDate, type TimeAxis } from "@climodes/core";
import type { MjoIndex } from "@climodes/omi";
import type { ChartFigure } from "@climodes/plotting";
import type { ReportFigure } from "../../report/content";

const DAYS_OF_SERIES = 730;
const DAYS_OF_PATH = 60;

/** The phase diagram and the PCs, up to the day at `shownDay`, and the amplitude of the whole record. */
export function indexFigures(index: MjoIndex, shownDay: number, threshold: number): ReportFigure[] {
  const upTo = (days: number, values: Float64Array): Float64Array =>
    values.slice(Math.max(0, shownDay + 1 - days), shownDay + 1);
  const { calendar } = index.time;
  const path = { values: upTo(DAYS_OF_PATH, index.time.values), calendar };
  const times = upTo(DAYS_OF_SERIES, index.time.values);
  const pcs: ChartFigure = {
    kind: "chart",
    title: `PCs, ${describeSpan({ values: times, calendar })}`,
    x: { calendar },
    y: { label: "Normalised PC" },
    layers: [
      { type: "rule", y: 0, color: "grey" },
      { type: "line", name: "PC1", x: times, y: upTo(DAYS_OF_SERIES, index.pc1) },
      { type: "line", name: "PC2", x: times, y: upTo(DAYS_OF_SERIES, index.pc2) },
    ],
  };
  const amplitude: ChartFigure = {
    kind: "chart",
    title: "Amplitude of the whole record",
    x: { calendar },
    y: { label: "Amplitude" },
    layers: [
      { type: "line", x: index.time.values, y: index.amplitude, color: "#444444", width: 0.7 },
      { type: "rule", y: threshold, dashed: true, color: 1 },
    ],
  };
  return [
    {
      name: "phase-diagram",
      caption: "The MJO travels eastward as its path turns anticlockwise. Within the circle it is weak.",
      figure: {
        kind: "phaseDiagram",
        title: describeSpan(path),
        x: upTo(DAYS_OF_PATH, index.pc2),
        y: upTo(DAYS_OF_PATH, index.pc1).map((value) => -value),
        time: path,
        xLabel: "PC2",
        yLabel: "−PC1",
      },
    },
    {
      name: "pcs",
      caption:
        "The principal components, a quarter of a cycle apart, and their amplitude. Above the dashed line the MJO is active.",
      figure: { kind: "grid", columns: 1, panels: [pcs, amplitude] },
    },
  ];
}

export function describeSpan({ values, calendar }: TimeAxis): string {
  return `${formatDate(values[0], calendar)} to ${formatDate(values[values.length - 1], calendar)}`;
}
