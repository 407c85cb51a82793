import { kmeans } from "@climodes/clustering";
import { findAxis, take, type Field } from "@climodes/core";
import { blockMaxima, fitExtremes, returnLevels } from "@climodes/distributions";
import { eof } from "@climodes/eof";
import { variableLabel, type Figure } from "@climodes/plotting";
import type { Question } from "./messages";

export interface Result {
  readonly headline: string;
  readonly figures: readonly Figure[];
  readonly warnings: readonly string[];
}

export const analyses: Record<Question["analysis"], (fields: Field[], count: number) => Result> = {
  eof: eofMaps,
  clusters,
  levels,
};

const percent = (fraction: number): string => `${(100 * fraction).toFixed(1)} %`;

function eofMaps(fields: Field[], count: number): Result {
  const model = eof(fields, { modes: count });
  const fractions = Array.from(model.varianceFraction);
  const maps = fields
    .filter((field) => field.dims.length > 2 && findAxis(field, "lat"))
    .map((field): Figure => {
      const patterns = model.covarianceMaps({ variable: field.name });
      const panels = fractions.map((fraction, mode) => ({
        title: `EOF ${mode + 1}: ${percent(fraction)}`,
        field: take(patterns, new Map([[patterns.dims[0], [mode]]])),
      }));
      return { kind: "map", panels, color: { midpoint: 0, label: variableLabel(field) } };
    });
  const bars = {
    type: "bars",
    x: fractions.map((_, mode) => mode + 1),
    y: fractions.map((fraction) => 100 * fraction),
  } as const;
  const x = { label: "Mode", ticks: bars.x };
  return {
    headline: `The first mode explains ${percent(fractions[0])} of the variance.`,
    figures: [...maps, { kind: "chart", x, y: { label: "Variance (%)" }, layers: [bars], aspect: 0.35 }],
    warnings: model.warnings,
  };
}

function clusters(fields: Field[], k: number): Result {
  const { centroids, labels, sizes, warnings } = kmeans({ fields, attrs: {} }, { k });
  const rows = { name: "Rows", columns: fields.map(({ data }) => data), groups: labels.map((label) => label - 1) };
  const columns = fields.map((_, j) => centroids.map((centroid) => centroid[j]));
  const centres = { name: "Centroids", columns, color: "black", symbol: "diamond", radius: 5 } as const;
  return {
    headline: `${k} clusters, of ${sizes.join(", ")} rows.`,
    figures: [{ kind: "scatterMatrix", variables: fields.map(variableLabel), sets: [rows, centres] }],
    warnings,
  };
}

function levels([field]: Field[]): Result {
  const fit = fitExtremes(findAxis(field, "time")?.calendar ? blockMaxima(field) : field);
  const periods = [1.1, 1.3, 1.6, 2, 3, 5, 10, 20, 50, 100];
  const found = returnLevels(fit, { periods });
  const along = (key: "level" | "lower" | "upper"): number[] => found.levels.map((level) => level[key]);
  const [level, lower, upper] = (["level", "lower", "upper"] as const).map((key) =>
    along(key)[periods.length - 1].toPrecision(4),
  );
  const sorted = fit.sample.toSorted();
  const maxima = {
    name: "Annual maxima",
    levels: sorted,
    periods: sorted.map((_, rank) => (fit.n + 1) / (fit.n - rank)),
  };
  const curve = { name: "GEV fit", periods, levels: along("level"), lower: along("lower"), upper: along("upper") };
  return {
    headline: `The 100-year level of ${field.name} is ${level} (95 % interval: ${lower} to ${upper}), from ${fit.n} annual maxima.`,
    figures: [{ kind: "returnLevel", label: variableLabel(field), curves: [curve], samples: [maxima] }],
    warnings: [...fit.warnings, ...found.warnings],
  };
}
