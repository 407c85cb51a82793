import { procrustes, standardisedProcrustes, type ProcrustesOptions } from "@climodes/clustering";
import { createTable, shortNumber, type Table } from "@climodes/core";
import type { Layer } from "@climodes/plotting";
import type { Outcome } from "../../workflow";

function pointsOf({ columns }: Table): number[][] {
  return Array.from(columns[0].values as Float64Array, (_, row) => columns.map(({ values }) => values[row] as number));
}

/** The fit between two tables, whose rows are the same points. */
export function fitPoints(model: Table, reference: Table, options: ProcrustesOptions): Outcome {
  const [moved, target] = [pointsOf(model), pointsOf(reference)];
  const { fitted, ...fit } = procrustes(target, moved, options);
  const standardisedDisparity = standardisedProcrustes(target, moved).disparity;
  const names = reference.columns.map(({ name }) => name);
  const layers = Object.entries({ Reference: target, Model: moved, Corrected: fitted }).map(
    ([name, points], i): Layer => ({
      type: "points",
      name,
      symbol: (["ring", "triangle", "circle"] as const)[i],
      x: points.map((point) => point[0]),
      y: points.map((point) => point[1] ?? 0),
    }),
  );
  return {
    headline: `${moved.length} points were fitted with a scale of ${shortNumber(fit.scale)}, which leaves a disparity of ${shortNumber(fit.disparity)}.`,
    summary: { types: [{ ...fit, standardisedDisparity }] },
    files: () => ({
      "corrected.csv": createTable(Object.fromEntries(names.map((name, j) => [name, fitted.map((point) => point[j])]))),
    }),
    report: () => ({
      title: "Procrustes fit",
      figures: [
        {
          name: "points",
          caption: "The points before and after the fit, in their first two columns.",
          figure: { kind: "chart", x: { label: names[0] }, y: { label: names[1] }, layers },
        },
      ],
      method: [
        "The model's points were scaled, rotated and translated to lie closest to the reference's, by least squares.",
      ],
      references: [],
    }),
  };
}
