import type { Correction, CorrectionGroup, CorrectionOptions } from "@climodes/distributions";
import type { Figure, ReturnLevelFigure } from "@climodes/plotting";
import type { ReportContent, ReportFigure } from "../../../report/content";
import { fitFigures, returnLevelPlot } from "../fit/figures";
import { bySeverity, plottingPositions } from "../plot-scales";
import { labelOf } from "../quantity";
import type { NamedSeries } from "../read-series";
import { REFERENCES, SHAPE_CONVENTION } from "../wording";

const MOST_TYPES_DRAWN = 12;

export function correctionReport(
  { groups, values }: Correction,
  simulated: NamedSeries,
  options: Pick<CorrectionOptions, "probabilities" | "seed">,
): ReportContent {
  const byType = groups[0].type !== undefined;
  const panels = groups.slice(0, MOST_TYPES_DRAWN).map((group) => comparison(group, simulated));
  const cut =
    groups.length > MOST_TYPES_DRAWN ? ` The first ${MOST_TYPES_DRAWN} of ${groups.length} types are shown.` : "";
  const figures: ReportFigure[] = [
    {
      name: "corrected-return-levels",
      caption: `The simulation's annual extremes before and after the correction, against the historical fit and its 95 % interval.${cut}`,
      figure: byType ? { kind: "grid", panels } : panels[0],
    },
    {
      name: "correction",
      caption: "Each simulated value against its corrected one. The order of the values is kept, within each type.",
      figure: mapping(simulated, values),
    },
    ...(byType
      ? []
      : fitFigures(groups[0].fit, simulated, {}).map((figure) => ({
          ...figure,
          name: `historical-${figure.name}`,
          caption: `The historical series. ${figure.caption}`,
        }))),
  ];
  const probabilities =
    options.probabilities === "uniform" ? "sorted uniform draws" : "the plotting positions i/(n + 1)";
  return {
    title: `Corrected extremes of ${simulated.name}`,
    figures,
    method: [
      `A distribution of the annual extreme was fitted to the historical series${byType ? ", for each weather type" : ""}. ${SHAPE_CONVENTION}. The simulated annual extremes were tested against it with the Cramér-von Mises test, which takes that fit as exact.`,
      `Where the test rejected, the sorted extremes went to the fitted quantiles at ${probabilities}, and every other value moved by linear interpolation from the series' mildest value through those pairs.`,
      "The corrected extremes are no more certain than the historical fit, however long the simulation.",
    ],
    references: [REFERENCES.coles],
  };
}

function comparison(
  { type, fit, maxima, correctedMaxima, corrected }: CorrectionGroup,
  simulated: NamedSeries,
): ReturnLevelFigure {
  const { figure } = returnLevelPlot(fit, simulated, { periods: [maxima.length + 1] });
  const periods = plottingPositions(maxima.length).map((position) => 1 / (1 - position));
  const sample = (
    name: string,
    values: Float64Array,
  ): { name: string; periods: Float64Array; levels: Float64Array } => ({
    name,
    periods,
    levels: bySeverity(values, fit.minima),
  });
  return {
    ...figure,
    title: type === undefined ? undefined : `Type ${type}`,
    curves: figure.curves.map((curve) => ({ ...curve, name: `Historical ${curve.name}` })),
    samples: [sample("Simulated", maxima), ...(corrected ? [sample("Corrected", correctedMaxima)] : [])],
  };
}

function mapping(simulated: NamedSeries, corrected: Float64Array): Figure {
  const present = simulated.values.filter((value) => !Number.isNaN(value));
  const ends = [present.reduce((a, b) => Math.min(a, b)), present.reduce((a, b) => Math.max(a, b))];
  return {
    kind: "chart",
    x: { label: labelOf(simulated, "Simulated") },
    y: { label: labelOf(simulated, "Corrected") },
    layers: [
      { type: "line", x: ends, y: ends, name: "No change", color: "black", dashed: true, width: 1 },
      { type: "points", x: simulated.values, y: corrected, color: 0, radius: 1.8 },
    ],
  };
}
