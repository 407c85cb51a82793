import { ClimodesError, createField, findAxis, findTimeDimension, listNames, tableToDataset } from "@climodes/core";
import type { Dataset, Field, Table, Variable } from "@climodes/core";
import { toMatrix, type InputMatrix } from "@climodes/linalg";

/** One Field, several on the same times, a table, or plain rows with one sample in each. */
export type EofInput = Field | readonly Field[] | Dataset | Table | InputMatrix | readonly ArrayLike<number>[];

/** Plain rows become one Field, `data`, with the dimensions `row` and `column`. */
export function toFields(input: EofInput): readonly Field[] {
  const fields = asFields(input);
  if (fields.length === 0) {
    throw new ClimodesError("NO_VALID_DATA", "The input holds no numbers. Give a Field, a table or a list of rows.");
  }
  const twice = fields.find(({ name }, i) => fields.findIndex((other) => other.name === name) !== i);
  if (twice) throw new ClimodesError("INVALID_DATA", `Two variables are called ${twice.name}. Rename one.`);
  return fields;
}

function asFields(input: EofInput): readonly Field[] {
  if (typeof input !== "object" || input === null) return [];
  if ("dims" in input) return [input];
  if ("fields" in input) return input.fields;
  if ("columns" in input) return tableToDataset(input).fields;
  if ("rows" in input) return [plainField(input)];
  if (typeof input[0] === "number") {
    const message = "The input is one list of numbers, but EOFs need rows. Give a list of rows, one for each sample.";
    throw new ClimodesError("SHAPE_MISMATCH", message);
  }
  if (typeof input[0] !== "object") return [];
  return "dims" in input[0] ? (input as readonly Field[]) : [plainField(toMatrix(input as ArrayLike<number>[]))];
}

function plainField({ rows, cols, data }: InputMatrix): Field {
  return createField({ dims: ["row", "column"], shape: [rows, cols], data });
}

/** The dimension along which the samples lie: the one named, time, or the only one that is not spatial. */
export function sampleDimension(variable: Variable, named?: string): string {
  const { name, dims, shape } = variable;
  const spatial = (["lat", "lon", "level"] as const).flatMap((kind) => findAxis(variable, kind)?.dims ?? []);
  const others = dims.filter((dim, axis) => shape[axis] > 1 && !spatial.includes(dim));
  const found = named ?? findTimeDimension(variable) ?? (others.length === 1 ? others[0] : undefined);
  if (found !== undefined && dims.includes(found)) return found;
  const has = dims.length > 0 ? `its dimensions are ${listNames(dims)}` : "it is a single value";
  const lacks = named === undefined ? "time dimension" : `dimension "${named}"`;
  const message = `${name} has no ${lacks}: ${has}. Name the one that holds the samples with --sample-dim.`;
  throw new ClimodesError("AXIS_NOT_FOUND", message);
}
