import type { Field } from "@climodes/core";
import type { McaModel, McaSide } from "@climodes/eof";
import type { ChartFigure, Figure } from "@climodes/plotting";
import type { ReportFigure } from "../../report/content";
import { brokenLine, firstModes, sampleAxis } from "../eof/figures";
import { columnOf, fileWord } from "../eof/files";
import { patternFigure, slice } from "../eof/pattern-figure";
import { percent } from "../eof/wording";

const MOST_MODES = 3;
const CORRELATION = { label: "Correlation", midpoint: 0, domain: [-1, 1] } as const;

export function mcaFigures(model: McaModel): ReportFigure[] {
  const sides = { left: model.left, right: model.right };
  return [
    ...Object.entries(sides).flatMap(([name, side]) => mapFigures(model, name, side)),
    {
      name: "coefficients",
      caption: "Each mode's two expansion coefficients, scaled to unit variance, and their correlation.",
      figure: coefficientFigure(
        model,
        Object.entries(sides).map(([name, side]) => ({ name, side, series: side.coefficients() })),
      ),
    },
    {
      name: "spectrum",
      caption: "Each mode's share of the squared covariance.",
      figure: {
        kind: "eigenvalues",
        values: model.squaredCovarianceFraction.map((share) => 100 * share),
        label: "Squared covariance (%)",
      },
    },
  ];
}

function titleOf(model: McaModel, mode: number): string {
  return `Mode ${mode + 1} (${percent(model.squaredCovarianceFraction[mode])})`;
}

function mapFigures(model: McaModel, name: string, side: McaSide): ReportFigure[] {
  const modes = firstModes(model.modes, MOST_MODES);
  const maps = side.variables.map((variable) => side.heterogeneousMaps({ variable, modes: modes.length }));
  const caption = (what: string): string =>
    `The correlation of ${what} with the other field's expansion coefficients, and each mode's share of the squared covariance.`;
  if (maps.every(({ data }) => data.length === modes.length)) {
    const values = maps.flatMap(({ data }) => Array.from(data));
    const figure = {
      rows: side.variables,
      columns: modes.map((mode) => titleOf(model, mode)),
      values,
      color: CORRELATION,
    };
    return [{ name: `${name}-maps`, caption: caption("each series"), figure: { kind: "heatMap", ...figure } }];
  }
  return maps.slice(0, 4).map((field) => ({
    name: maps.length > 1 ? `${name}-maps-${fileWord(field.name)}` : `${name}-maps`,
    caption: caption(field.name),
    figure: patternFigure(
      modes.map((mode) => ({ title: titleOf(model, mode), field: slice(field, mode) })),
      { ...CORRELATION, label: `Correlation of ${field.name}` },
    ),
  }));
}

/** Series are drawn in standard deviations of the training period. */
export function coefficientFigure(
  model: McaModel,
  shown: readonly { name: string; side: McaSide; series: Field }[],
): Figure {
  const { axis, x } = sampleAxis(shown[0].series);
  const panels = firstModes(model.modes, MOST_MODES).map((mode): ChartFigure => {
    const lines = shown.map(({ name, side, series }) => {
      const training = columnOf(side.coefficients(), mode);
      const deviation = Math.sqrt(training.reduce((total, value) => total + value ** 2, 0) / (training.length - 1));
      const y = columnOf(series, mode).map((value) => value / deviation);
      const label = side.variables.length === 1 ? `${side.variables[0]} (${name})` : name;
      return { type: "line", name: label, ...brokenLine(x, y), width: 1, markers: x.length <= 30 } as const;
    });
    const title = `${titleOf(model, mode)}${shown.length > 1 ? `, r = ${model.correlations[mode].toFixed(2)}` : ""}`;
    return {
      kind: "chart",
      title,
      x: axis,
      y: { label: "Standardised" },
      aspect: 0.2,
      layers: [{ type: "rule", y: 0, color: "grey" }, ...lines],
    };
  });
  return { kind: "grid", panels, columns: 1 };
}
