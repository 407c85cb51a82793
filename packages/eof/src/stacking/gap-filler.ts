import { allocateLike, sizeOf, type Field } from "@climodes/core";
import { gram, multiplyVector, solve, type Matrix } from "@climodes/linalg";
import { mapSamples, type Samples } from "../data/samples";
import { pickColumns } from "../kernels/columns";
import { wholeMatrix } from "./anomaly-matrix";
import { dineof } from "./dineof";
import type { FittedStacking } from "./fit-stacking";
import type { StackOptions } from "./options";
import { stepsAt } from "./rows";
import type { Part } from "./stacking";

/** The modes that DINEOF found, kept so that new data is filled as the training data was. */
export interface GapFiller {
  /** Without lags. */
  readonly parts: readonly Part[];
  readonly mean: Float64Array;
  readonly scale: Float64Array;
  readonly loadings: Matrix;
  readonly noise: number;
}

/** `plain` is the samples, in memory, as a centred matrix with no lags or weights. */
export function fitGapFiller(fields: readonly Field[], plain: FittedStacking, options: StackOptions): GapFiller {
  const { parts, mean, scale } = plain.stacking;
  const gaps = new Int32Array(plain.gaps.filledValues);
  let found = 0;
  stepsAt(plain.rows).forEach((step, row) =>
    forEachColumn(parts, fields, step, (column, variable, place) => {
      if (Number.isNaN(fields[variable].data[place]) && parts[variable].fillValue === undefined) {
        gaps[found++] = row * mean.length + column;
      }
    }),
  );

  const { shift, loadings, noise } = dineof(wholeMatrix(plain.matrix), gaps.subarray(0, found), options);
  return { parts, scale, loadings, noise, mean: mean.map((value, column) => value + shift[column] * scale[column]) };
}

/** Fits the modes to each time's valid values, and reads the gaps off that fit. Wholly missing times stay so. */
export function fillGaps(samples: Samples, { parts, mean, scale, loadings, noise }: GapFiller): Samples {
  const products = gram(loadings, { of: "rows" });
  // The noise keeps a mode that few valid cells can see from taking a wild amplitude.
  for (let mode = 0; mode < products.rows; mode++) products.data[mode * products.rows + mode] += noise;

  function fillStep(fields: readonly Field[], step: number): void {
    const gaps: { column: number; variable: number; place: number }[] = [];
    const anomalies = new Float64Array(mean.length);
    let seen = false;
    forEachColumn(parts, fields, step, (column, variable, place) => {
      const value = fields[variable].data[place];
      const known = Number.isNaN(value) ? parts[variable].fillValue : value;
      seen ||= !Number.isNaN(value);
      if (known === undefined) gaps.push({ column, variable, place });
      else anomalies[column] = (known - mean[column]) / scale[column];
    });
    if (gaps.length === 0 || !seen) return;
    const unseen = pickColumns(
      loadings,
      gaps.map(({ column }) => column),
    );
    const normal = gram(unseen, { of: "rows", alpha: -1, beta: 1, into: { ...products, data: products.data.slice() } });
    const amplitudes = solve(normal, { rows: normal.rows, cols: 1, data: multiplyVector(loadings, anomalies) }).data;
    const estimates = multiplyVector(unseen, amplitudes, { transpose: true });
    gaps.forEach(
      ({ column, variable, place }, i) => (fields[variable].data[place] = mean[column] + scale[column] * estimates[i]),
    );
  }

  return mapSamples(samples, (given) => {
    const fields = given.map((field) => ({ ...field, data: allocateLike(field.data) }));
    fields.forEach(({ data }, i) => data.set(given[i].data));
    for (let step = 0; step < fields[0].shape[0]; step++) fillStep(fields, step);
    return fields;
  });
}

function forEachColumn(
  parts: readonly Part[],
  fields: readonly Field[],
  step: number,
  visit: (column: number, variable: number, place: number) => void,
): void {
  parts.forEach(({ cells, firstColumn }, variable) => {
    const first = step * sizeOf(fields[variable].shape.slice(1));
    for (let i = 0; i < cells.length; i++) visit(firstColumn + i, variable, first + cells[i]);
  });
}
