import { ClimodesError, transposeField, type Coordinate, type Dataset, type Field } from "@climodes/core";

/** A coordinate that counts from 1. */
export function counting(dim: string, length: number): Coordinate {
  return { dims: [dim], values: Float64Array.from({ length }, (_, i) => i + 1), attrs: {} };
}

export function damagedModel(cause: string): ClimodesError {
  return new ClimodesError("MODEL_INVALID", `The saved model is damaged: ${cause}. Fit it again.`);
}

/** A variable that a stored model must have, with these dimensions and finite values alone. */
export function storedField(dataset: Dataset, name: string, dims: readonly string[]): Field {
  const field = dataset.fields.find((candidate) => candidate.name === name);
  if (!field || field.dims.length !== dims.length || !dims.every((dim) => field.dims.includes(dim))) {
    throw damagedModel(`it has no variable ${name} along ${dims.join(" and ")}`);
  }
  if (!field.data.every(Number.isFinite)) throw damagedModel(`${name} has missing values`);
  return transposeField(field, dims);
}
