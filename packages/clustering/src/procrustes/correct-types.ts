import { requireAxis, take, textAttribute, type Field } from "@climodes/core";
import { multiply, toMatrix, type Matrix } from "@climodes/linalg";
import { bestAssignment } from "./assignment";
import { procrustes, standardisedProcrustes, type ProcrustesOptions } from "./procrustes";
import { asTypeMaps, onCommonGrid } from "./type-maps";

export interface TypePair {
  /** The types' numbers, from 1. */
  readonly reference: number;
  readonly model: number;
  /** Between the two maps before the correction, centred and weighted by area. */
  readonly correlation: number;
  /** The area-weighted root mean square difference from the reference, before and after the correction. */
  readonly rmse: number;
  readonly correctedRmse: number;
  /** Of the general fit, and of the standardised one. They are equal where scaling and reflection are free. */
  readonly disparity: number;
  readonly standardisedDisparity: number;
  readonly scale: number;
  /** Longitudes × longitudes. */
  readonly rotation: readonly (readonly number[])[];
  /** One value for each longitude, in the reference's units. */
  readonly translation: readonly number[];
}

/** Maps are type × latitude × longitude on the model's grid, one for each pair. */
export interface TypeCorrection {
  /** In the order of the reference's types. */
  readonly types: readonly TypePair[];
  readonly reference: Field;
  readonly model: Field;
  /** scale × `rotated` + `translation`. */
  readonly corrected: Field;
  /** The model's map times the scale alone, and times the rotation alone. */
  readonly scaled: Field;
  readonly rotated: Field;
  readonly translation: Field;
  readonly warnings: readonly string[];
}

/**
 * Pairs a model's type maps with a reference's, so that the pattern correlations add up to the most, and fits each
 * pair by `procrustes` as latitude × longitude matrices. Both Fields have one map for each type, on any grids.
 */
export function correctTypes(model: Field, reference: Field, options: ProcrustesOptions = {}): TypeCorrection {
  const common = onCommonGrid(asTypeMaps(model), asTypeMaps(reference));
  const [own, wanted] = [mapsOf(common.model), mapsOf(common.reference)];
  const weights = areaWeights(common.model);
  const correlations = wanted.map((target) => own.map((map) => correlation(map.data, target.data, weights)));
  const pairs = pairTypes(correlations);

  const fits = pairs.map(([r, m]) => {
    const { fitted, ...fit } = procrustes(wanted[r], own[m], options);
    const corrected = toMatrix(fitted).data;
    const pair: TypePair = {
      reference: r + 1,
      model: m + 1,
      correlation: correlations[r][m],
      rmse: rmse(own[m].data, wanted[r].data, weights),
      correctedRmse: rmse(corrected, wanted[r].data, weights),
      standardisedDisparity: standardisedProcrustes(wanted[r], own[m]).disparity,
      ...fit,
    };
    return {
      pair,
      model: own[m].data,
      reference: wanted[r].data,
      corrected,
      scaled: own[m].data.map((value) => fit.scale * value),
      rotated: multiply(own[m], toMatrix(fit.rotation)).data,
      translation: corrected.map((_, cell) => fit.translation[cell % own[m].cols]),
    };
  });

  const layout = take(common.reference, new Map([["type", pairs.map(([r]) => r)]]));
  const type = {
    dims: ["type"],
    values: Float64Array.from(pairs, ([r]) => r + 1),
    attrs: { long_name: "the reference's type" },
  };
  const stack = (name: Exclude<keyof (typeof fits)[number], "pair">, { attrs }: Field): Field => {
    const data = layout.data.map((value, at) =>
      Number.isNaN(value) ? NaN : fits[Math.floor(at / weights.length)][name][at % weights.length],
    );
    return { ...layout, name, data, attrs, coords: { type, ...layout.coords } };
  };
  return {
    types: fits.map(({ pair }) => pair),
    reference: stack("reference", reference),
    model: stack("model", model),
    corrected: stack("corrected", reference),
    scaled: stack("scaled", reference),
    rotated: stack("rotated", model),
    translation: stack("translation", reference),
    warnings: warningsOn(common),
  };
}

/** A matrix cannot have holes, so a missing cell counts as no anomaly. */
function mapsOf({ shape: [types, rows, cols], data }: Field): Matrix[] {
  return Array.from({ length: types }, (_, type) => ({
    rows,
    cols,
    data: Float64Array.from(data.subarray(type * rows * cols, (type + 1) * rows * cols), (value) => value || 0),
  }));
}

/** They add up to 1, and are 0 in missing cells. */
function areaWeights(maps: Field): Float64Array {
  const [latitudes, width] = [requireAxis(maps, "lat").values, maps.shape[2]];
  const areas = Float64Array.from(maps.data.subarray(0, latitudes.length * width), (value, cell) =>
    Number.isNaN(value) ? 0 : Math.max(0, Math.cos((latitudes[Math.floor(cell / width)] * Math.PI) / 180)),
  );
  const total = areas.reduce((sum, area) => sum + area, 0);
  return areas.map((area) => area / total);
}

function average(weights: Float64Array, valueAt: (cell: number) => number): number {
  return weights.reduce((sum, weight, cell) => sum + weight * valueAt(cell), 0);
}

function correlation(a: Float64Array, b: Float64Array, weights: Float64Array): number {
  const [x, y] = [a, b].map((values) => {
    const mean = average(weights, (cell) => values[cell]);
    return values.map((value) => value - mean);
  });
  const product = (u: Float64Array, v: Float64Array): number => average(weights, (cell) => u[cell] * v[cell]);
  return product(x, y) / Math.sqrt(product(x, x)) / Math.sqrt(product(y, y)) || 0;
}

function rmse(a: Float64Array, b: Float64Array, weights: Float64Array): number {
  return Math.sqrt(average(weights, (cell) => (a[cell] - b[cell]) ** 2));
}

/** Pairs of a row and a column, by row. */
function pairTypes(scores: readonly (readonly number[])[]): [number, number][] {
  if (scores.length <= scores[0].length) return bestAssignment(scores).map((column, row) => [row, column]);
  const transposed = scores[0].map((_, column) => scores.map((row) => row[column]));
  return bestAssignment(transposed)
    .map((row, column): [number, number] => [row, column])
    .sort(([a], [b]) => a - b);
}

function warningsOn({ model, reference, lost }: ReturnType<typeof onCommonGrid>): string[] {
  const [own, wanted] = [model, reference].map(({ shape, attrs }) => ({
    types: shape[0],
    units: textAttribute(attrs, "units"),
  }));
  return [
    lost > 0 && `The reference has no value in ${lost} of the model's cells, which were left out.`,
    model.data.some(Number.isNaN) && "Missing cells within the maps entered the fits as zero anomalies.",
    own.types !== wanted.types &&
      `The model has ${own.types} types and the reference ${wanted.types}, so only the ${Math.min(own.types, wanted.types)} best pairs were fitted.`,
    own.units &&
      wanted.units &&
      own.units !== wanted.units &&
      `The model is in ${own.units} and the reference in ${wanted.units}, so the scale includes their ratio.`,
  ].filter((warning): warning is string => Boolean(warning));
}
