import type { PairComparison, Pcs } from "@climodes/omi";
import type { ChartFigure } from "@climodes/plotting";
import type { ReportFigure } from "../../report/content";
import { yearChart } from "./eof-figures";

const DAYS_OF_SERIES = 730;
const PCS = ["pc1", "pc2"] as const;

export function indexComparisonFigures([first, second]: readonly [Pcs, Pcs]): ReportFigure[] {
  const { values, calendar } = first.time;
  const latest = (series: Float64Array): Float64Array => series.slice(-DAYS_OF_SERIES);
  const series = PCS.map((pc): ChartFigure => ({
    kind: "chart",
    title: pc.toUpperCase(),
    x: { calendar },
    y: { label: "Normalised PC" },
    layers: [
      { type: "line", name: "First", x: latest(values), y: latest(first[pc]) },
      { type: "line", name: "Second", x: latest(values), y: latest(second[pc]), dashed: true },
    ],
  }));
  const differences = PCS.map((pc): ChartFigure => ({
    kind: "chart",
    title: pc.toUpperCase(),
    x: { calendar },
    y: { label: "First − second" },
    layers: [{ type: "line", x: values, y: first[pc].map((value, day) => value - second[pc][day]), width: 0.7 }],
  }));
  return [
    {
      name: "pcs",
      caption: "Both indices over the latest days that they share.",
      figure: { kind: "grid", columns: 1, panels: series },
    },
    {
      name: "differences",
      caption: "Their difference on every shared day.",
      figure: { kind: "grid", columns: 1, panels: differences },
    },
  ];
}

export function eofComparisonFigures(days: readonly PairComparison[]): ReportFigure[] {
  const panels = [
    yearChart("Correlation", "Pattern correlation", {
      EOF1: days.map(({ eof1 }) => eof1.correlation),
      EOF2: days.map(({ eof2 }) => eof2.correlation),
    }),
    yearChart("Angle between the planes", "Degrees", { angle: days.map(({ planeAngle }) => planeAngle) }),
  ];
  const caption =
    "Agreement through the year. A low correlation with a small angle means that the pairs differ only by a sign or a rotation.";
  return [{ name: "agreement", caption, figure: { kind: "grid", panels } }];
}
