import { ClimodesError, createField, textAttribute, type Attributes, type Dataset, type Field } from "@climodes/core";

export const SHAPE_CONVENTION = "positive is a heavy tail (Coles 2001)";

/** What each stored quantity is. Those marked `inUnits` have the data's units. */
const MEANINGS: Record<string, { readonly text: string; readonly inUnits?: boolean }> = {
  location: { text: "location; the threshold of peaks", inUnits: true },
  scale: { text: "scale", inUnits: true },
  shape: { text: `shape; ${SHAPE_CONVENTION}` },
  rate: { text: "peaks per year" },
  location_error: { text: "standard error of the location", inUnits: true },
  scale_error: { text: "standard error of the scale", inUnits: true },
  shape_error: { text: "standard error of the shape" },
  rate_error: { text: "standard error of the peaks per year" },
  n: { text: "number of values fitted" },
  years: { text: "years observed" },
  log_likelihood: { text: "log-likelihood" },
  aic: { text: "Akaike's information criterion" },
  sample: { text: "values fitted", inUnits: true },
  sample_row: { text: "place of each value in the series, from 0" },
  return_level: { text: "return level", inUnits: true },
  return_level_lower: { text: "lower limit of the return level", inUnits: true },
  return_level_upper: { text: "upper limit of the return level", inUnits: true },
};

export function describe(name: string, units?: string): Attributes {
  const meaning = MEANINGS[name];
  return meaning ? { long_name: meaning.text, ...(meaning.inUnits && units && { units }) } : {};
}

export function scalarFields(values: Readonly<Record<string, number>>, units?: string): Field[] {
  return Object.entries(values).map(([name, value]) =>
    createField({ name, dims: [], data: [value], attrs: describe(name, units) }),
  );
}

export function vectorField(name: string, dim: string, values: Float64Array, attrs: Attributes): Field {
  return createField({ name, dims: [dim], shape: [values.length], data: values, attrs });
}

/** A variable that a stored model must have, with that many values if a length is given. */
export function storedField({ fields }: Dataset, name: string, length?: number): Field {
  const field = fields.find((candidate) => candidate.name === name);
  if (field && (length === undefined || field.data.length === length)) return field;
  throw new ClimodesError(
    "MODEL_INVALID",
    `The model's variable ${name} is ${field ? "damaged" : "missing"}. Fit the model again.`,
  );
}

export function storedValues(dataset: Dataset, name: string, length?: number): Float64Array {
  return Float64Array.from(storedField(dataset, name, length).data);
}

export function storedNumber(dataset: Dataset, name: string): number {
  return storedField(dataset, name, 1).data[0];
}

/** Warnings travel with a model, so that whoever uses it later sees them too. */
export function warningAttributes(warnings: readonly string[]): Attributes {
  return warnings.length > 0 ? { warnings: warnings.join("\n") } : {};
}

export function storedWarnings({ attrs }: Dataset): string[] {
  return textAttribute(attrs, "warnings")?.split("\n") ?? [];
}
