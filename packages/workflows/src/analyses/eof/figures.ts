import { findTimeAxis, textAttribute, type Field } from "@climodes/core";
import type { EofModel } from "@climodes/eof";
import type { ChartAxis, ChartFigure, Figure } from "@climodes/plotting";
import type { ReportFigure } from "../../report/content";
import { withUnits } from "../../report/with-units";
import { columnOf, fileWord, seriesVariables } from "./files";
import { patternFigure, slice } from "./pattern-figure";
import { percent } from "./wording";

export interface FigureOptions {
  readonly rotate?: string;
  readonly effectiveSamples?: number | "auto";
}

export const MOST_PANELS = 4;
const MOST_VARIABLES = 6;
const MOST_LAGS = 6;
const MOST_IN_SPECTRUM = 25;

export function eofFigures(model: EofModel, options: FigureOptions): ReportFigure[] {
  const series = seriesVariables(model);
  const gridded = model.variables.filter((variable) => !series.includes(variable)).slice(0, MOST_VARIABLES);
  return [
    ...gridded.flatMap((variable) => mapFigures(model, variable, options)),
    ...(series.length > 0 ? [loadingsFigure(model, series)] : []),
    {
      name: "pcs",
      caption: "The principal components, scaled to unit variance.",
      figure: pcFigure(model, model.pcs({ scaling: "unit" })),
    },
    spectrumFigure(model, options),
    cumulativeFigure(model),
  ];
}

export function modeTitle(model: EofModel, mode: number, word: string = "EOF"): string {
  return `${word} ${mode + 1} (${percent(model.varianceFraction[mode])})`;
}

export function firstModes(count: number, most: number = MOST_PANELS): number[] {
  return Array.from({ length: Math.min(count, most) }, (_, mode) => mode);
}

function mapFigures(model: EofModel, variable: string, { rotate = "none" }: FigureOptions): ReportFigure[] {
  const maps = model.patterns({ variable, scaling: "unit", modes: Math.min(model.modes, MOST_PANELS) });
  const units = textAttribute(maps.attrs, "units");
  const color = { label: withUnits(`${variable} anomaly`, units) };
  const name = model.variables.length > 1 ? `eof-maps-${fileWord(variable)}` : "eof-maps";
  const meaning = `the anomaly of ${variable} that goes with one standard deviation of`;
  if (maps.dims.length === model.weights({ variable }).dims.length + 1) {
    const panels = firstModes(model.modes).map((mode) => ({ title: modeTitle(model, mode), field: slice(maps, mode) }));
    return [
      {
        name,
        caption: `The leading modes${rotate === "none" ? "" : ` after ${rotate} rotation`}, with their share of the variance: ${meaning} each PC.`,
        figure: patternFigure(panels, color),
      },
    ];
  }
  const lags = maps.coords[maps.dims[1]].values;
  const count = Math.min(lags.length, MOST_LAGS);
  const shown = Array.from({ length: count }, (_, i) =>
    Math.round(((count - 1 - i) * (lags.length - 1)) / (count - 1)),
  );
  return firstModes(model.modes, 2).map((mode) => ({
    name: mode === 0 ? name : `${name}-mode-${mode + 1}`,
    caption: `Extended mode ${mode + 1}, from its earliest lag to the PC's own time: ${meaning} the PC.`,
    figure: patternFigure(
      shown.map((i) => ({ title: `${modeTitle(model, mode)}, lag ${lags[i]}`, field: slice(slice(maps, mode), i) })),
      color,
    ),
  }));
}

function loadingsFigure(model: EofModel, variables: readonly string[]): ReportFigure {
  const modes = firstModes(model.modes, 8);
  const rows = variables.flatMap((variable) => {
    const { data, coords } = model.correlationMaps({ variable, modes: modes.length });
    const lags = coords.lag?.values ?? [0];
    return Array.from(lags, (lag, i) => ({
      label: lags.length > 1 ? `${variable}, lag ${lag}` : variable,
      values: modes.map((mode) => data[mode * lags.length + i]),
    }));
  });
  return {
    name: "loadings",
    caption: "The correlation of each series with each principal component, and each mode's share of the variance.",
    figure: {
      kind: "heatMap",
      rows: rows.map(({ label }) => label),
      columns: modes.map((mode) => modeTitle(model, mode, "PC")),
      values: rows.flatMap(({ values }) => values),
      cellLabels: rows.flatMap(({ values }) =>
        values.map((value) =>
          Number.isNaN(value)
            ? ""
            : value
                .toFixed(2)
                .replace(/^-0\.00/, "0.00")
                .replace("-", "−"),
        ),
      ),
      color: { label: "Correlation", midpoint: 0, domain: [-1, 1] },
    },
  };
}

/** Where a Field's samples lie along a chart's x axis. */
export function sampleAxis(series: Field): { axis: ChartAxis; x: ArrayLike<number> } {
  const time = findTimeAxis(series);
  if (time?.dims[0] === series.dims[0]) return { axis: { calendar: time.calendar }, x: time.values };
  const x = series.coords[series.dims[0]]?.values ?? Array.from({ length: series.shape[0] }, (_, i) => i + 1);
  return { axis: { label: series.dims[0] }, x };
}

/** A line is broken where the record skips, as it does between one winter and the next. */
export function brokenLine(x: ArrayLike<number>, y: ArrayLike<number>): { x: number[]; y: number[] } {
  const steps = Array.from({ length: x.length - 1 }, (_, i) => Math.abs(x[i + 1] - x[i])).sort((a, b) => a - b);
  const line = { x: [] as number[], y: [] as number[] };
  for (let i = 0; i < x.length; i++) {
    if (i > 0 && Math.abs(x[i] - x[i - 1]) > 4.5 * steps[steps.length >> 1]) {
      line.x.push((x[i] + x[i - 1]) / 2);
      line.y.push(NaN);
    }
    line.x.push(x[i]);
    line.y.push(y[i]);
  }
  return line;
}

export function pcFigure(model: EofModel, pcs: Field): Figure {
  const { axis, x } = sampleAxis(pcs);
  const panels = firstModes(model.modes).map((mode): ChartFigure => ({
    kind: "chart",
    title: modeTitle(model, mode, "PC"),
    x: axis,
    y: { label: "Standardised" },
    aspect: 0.17,
    layers: [
      { type: "rule", y: 0, color: "grey" },
      { type: "line", ...brokenLine(x, columnOf(pcs, mode)), color: 0, markers: x.length <= 30 },
    ],
  }));
  return { kind: "grid", panels, columns: 1 };
}

function spectrumFigure(model: EofModel, { rotate = "none", effectiveSamples }: FigureOptions): ReportFigure {
  const values = model.unrotatedEigenvalues
    .slice(0, MOST_IN_SPECTRUM)
    .map((value) => (100 * value) / model.totalVariance);
  const errors = model.northErrors({ effectiveSamples });
  const runs: [number, number][] = [];
  for (const [first, second] of model.degeneratePairs({ effectiveSamples })) {
    if (second > values.length) break;
    if (runs.at(-1)?.[1] === first) runs[runs.length - 1][1] = second;
    else runs.push([first, second]);
  }
  const marked =
    runs.length > 0
      ? "Shaded modes lie within that error of a neighbour, and may be mixtures of each other."
      : "No two neighbours lie within that error of each other.";
  return {
    name: "spectrum",
    caption: `Each mode's share of the variance${rotate === "none" ? "" : " before the rotation"}, with North's sampling error. ${marked}`,
    figure: {
      kind: "eigenvalues",
      values,
      errors: values.map((value, mode) => (value * errors[mode]) / model.eigenvalues[mode]),
      degenerate: runs,
      label: "Variance explained (%)",
    },
  };
}

function cumulativeFigure({ unrotatedEigenvalues, totalVariance }: EofModel): ReportFigure {
  let total = 0;
  const y = unrotatedEigenvalues.map((value) => (total += (100 * value) / totalVariance));
  return {
    name: "cumulative-variance",
    caption: "The share of the variance that the leading modes explain together.",
    figure: {
      kind: "chart",
      x: { label: "Number of modes", type: "integer" },
      y: { label: "Cumulative variance (%)", domain: [0, 100] },
      layers: [{ type: "line", x: y.map((_, i) => i + 1), y, markers: y.length <= 50 }],
      aspect: 0.45,
    },
  };
}
