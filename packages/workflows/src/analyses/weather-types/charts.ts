import type { TypeStatistics, WeatherTypeModel } from "@climodes/clustering";
import type { ChartAxis, ChartFigure, Layer } from "@climodes/plotting";
import type { ReportFigure } from "../../report/content";
import { countTo } from "../cluster/tables";

const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

export function classifiabilityFigure({ byK, k, classifiability }: WeatherTypeModel): ReportFigure {
  const x = byK.map((score) => score.k);
  const indices = byK.map((score) => score.classifiability);
  const noise = byK.flatMap((score) => score.noise ?? []);
  const band = {
    name: "Red noise, 10 % to 90 %",
    color: "grey",
    x,
    lower: noise.map(({ lower }) => lower),
    upper: noise.map(({ upper }) => upper),
  };
  const layers: Layer[] = [
    ...(noise.length === 0 ? [] : [{ type: x.length > 1 ? "band" : "errorBars", ...band } as const]),
    { type: "line", name: "Data", color: 0, x, y: indices, markers: true },
    { type: "points", name: "Chosen", color: "black", x: [k], y: [classifiability], symbol: "ring", radius: 7 },
  ];
  const axis: ChartAxis = {
    label: "Number of types, k",
    type: "integer",
    ticks: x.length < 15 ? x : undefined,
    domain: [x[0] - 0.4, x[x.length - 1] + 0.4],
  };
  const reading = noise.length > 0 ? " Types stand out from noise where the index lies above the grey range." : "";
  return {
    name: "classifiability",
    caption: `The classifiability index: how alike the partitions from different starts are.${reading}`,
    figure: {
      kind: "chart",
      aspect: 0.5,
      x: axis,
      y: { label: "Classifiability index", domain: [Math.min(0.5, ...band.lower, ...indices) - 0.02, 1.02] },
      layers,
    },
  };
}

export function varianceFigure({ eofs, modes }: WeatherTypeModel): ReportFigure {
  const x = countTo(modes);
  const [each, together] = [eofs.varianceFraction, eofs.cumulativeVarianceFraction].map((shares) =>
    shares.map((share) => 100 * share),
  );
  const layers: Layer[] = [
    { type: "bars", name: "Each EOF", x, y: each },
    { type: "line", name: "Cumulative", x, y: together, markers: modes <= 40 },
  ];
  return {
    name: "variance",
    caption: `The variance against the number of EOFs. The ${modes} that were kept hold ${together[modes - 1].toFixed(1)} %.`,
    figure: {
      kind: "chart",
      aspect: 0.5,
      x: { label: "Number of EOFs", type: "integer" },
      y: { label: "Variance (%)", domain: [0, 100] },
      layers,
    },
  };
}

/** The transitions and the frequencies through the year and over the years, as far as the labels show them. */
export function sequenceFigures(statistics: TypeStatistics): ReportFigure[] {
  const { transitions, frequencies, byMonth, byYear } = statistics;
  const names = countTo(frequencies.length).map((type) => `Type ${type}`);
  const values = transitions.flat();
  const matrix: ReportFigure = {
    name: "transitions",
    caption:
      "The probability of each type at the next time step, given the present one. The diagonal is the persistence. No step is counted across a gap.",
    figure: {
      kind: "heatMap",
      rows: names,
      columns: names,
      values,
      cellLabels: values.map((value) => (Number.isNaN(value) ? "" : value.toFixed(2))),
      xLabel: "To",
      yLabel: "From",
      color: { label: "Probability", scheme: "blues", domain: [0, 1] },
    },
  };
  const stacked = (title: string, periods: TypeStatistics["byYear"], x: number[], axis: ChartAxis): ChartFigure => ({
    kind: "chart",
    title,
    aspect: 0.3,
    x: axis,
    y: { label: "Frequency (%)", domain: [0, 100] },
    layers: names.map((name, type) => ({
      type: "bars",
      name,
      color: type,
      stacked: true,
      x,
      y: periods.map((each) => 100 * each.frequencies[type]),
    })),
  });
  const panels = [
    stacked(
      "By month",
      byMonth,
      byMonth.map((_, i) => i),
      { categories: byMonth.map(({ period }) => MONTHS[period - 1]) },
    ),
    stacked(
      "By year",
      byYear,
      byYear.map(({ period }) => period),
      { label: "Year", type: "integer" },
    ),
  ];
  const periods: ReportFigure = {
    name: "frequencies",
    caption: "How often each type occurs. A season that spans the new year is counted under the year of its January.",
    figure: { kind: "grid", columns: 1, panels },
  };
  return [...(values.some(Number.isFinite) ? [matrix] : []), ...(byMonth.length > 0 ? [periods] : [])];
}
