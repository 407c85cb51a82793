import type { TypeCorrection, TypePair } from "@climodes/clustering";
import { shortNumber, type Field } from "@climodes/core";
import type { MapFigure } from "@climodes/plotting";
import type { ReportContent } from "../../report/content";
import { anomalyScale, mapAt } from "../weather-types/map-figures";
import type { TypeMaps } from "./type-maps";

type Column = readonly [maps: Field, title: (pair: TypePair) => string];

export function procrustesReport(
  correction: TypeCorrection,
  modelTypes: TypeMaps,
  referenceTypes: TypeMaps,
): ReportContent {
  const { types, reference, model, corrected, scaled, rotated, translation } = correction;
  const rowPerPair = (...columns: Column[]): MapFigure => ({
    kind: "map",
    columns: columns.length,
    color: anomalyScale(reference),
    panels: types.flatMap((pair, i) => columns.map(([maps, title]) => ({ title: title(pair), field: mapAt(maps, i) }))),
  });
  const share = ({ frequencies }: TypeMaps, type: number): string =>
    frequencies ? ` (${(100 * frequencies[type - 1]).toFixed(1)} %)` : "";
  const modelColumn: Column = [model, (pair) => `Model ${pair.model}`];
  return {
    title: "Procrustes analysis of weather types",
    figures: [
      {
        name: "model-and-reference",
        caption:
          "The reference's types (left) and the model's that are paired with them (right), on the model's grid, with their pattern correlation r.",
        figure: rowPerPair(
          [reference, (pair) => `Reference ${pair.reference}${share(referenceTypes, pair.reference)}`],
          [model, (pair) => `Model ${pair.model}${share(modelTypes, pair.model)}, r = ${pair.correlation.toFixed(2)}`],
        ),
      },
      {
        name: "correction",
        caption:
          "Each of the model's types before and after the correction, beside the reference. d is the disparity that is left.",
        figure: rowPerPair(
          modelColumn,
          [corrected, (pair) => `Corrected, d = ${pair.disparity.toFixed(3)}`],
          [reference, (pair) => `Reference ${pair.reference}`],
        ),
      },
      {
        name: "components",
        caption:
          "The parts of the correction: the model's type, the same scaled alone and rotated alone, and the translation that is added.",
        figure: rowPerPair(
          modelColumn,
          [scaled, (pair) => `Scaled × ${shortNumber(pair.scale, 3)}`],
          [rotated, () => "Rotated"],
          [translation, () => "Translation"],
        ),
      },
    ],
    method: [
      "The reference's maps were interpolated bilinearly to the model's grid. Types were paired so that their area-weighted pattern correlations add up to the most.",
      "Each pair was fitted as two latitude × longitude matrices, by the Z = bYT + c that lies closest to the reference: Y is the model's map, b the scale, T an orthogonal matrix that mixes the longitudes, and c a shift for each longitude. The disparity is the residual sum of squares over the reference's own, about its mean at each longitude.",
      "T has many free values, so even unlike maps can be fitted closely. Judge the model by the pattern correlation, and the size of the correction by its parts.",
    ],
    references: ["Gower, J. C. and Dijksterhuis, G. B. (2004). Procrustes Problems. Oxford University Press."],
  };
}
