import { ClimodesError, findTimeAxis, type Field, type TimeAxis } from "@climodes/core";

/** Values in a row, with their dates if they have any. NaN is a missing value. */
export type Series = ArrayLike<number> | Field | { readonly values: ArrayLike<number>; readonly time?: TimeAxis };

export interface PlainSeries {
  readonly values: Float64Array;
  readonly time?: TimeAxis;
}

/** The values may share the caller's memory: never write to them. */
export function plainSeries(series: Series): PlainSeries {
  if (typeof series !== "object" || series === null) {
    throw new ClimodesError("INVALID_DATA", `The data is ${String(series)}. Give an array of numbers or a Field.`);
  }
  if ("length" in series) return { values: toNumbers(series) };
  if ("dims" in series) return fieldSeries(series);
  const { values, time } = series;
  if (!time || time.values.length === values.length) return { values: toNumbers(values), time };
  throw new ClimodesError("SHAPE_MISMATCH", `There are ${values.length} values but ${time.values.length} dates.`);
}

/** The values as doubles, with null as missing. An infinite one is an error. */
export function toNumbers(values: ArrayLike<number>): Float64Array {
  const numbers = values instanceof Float64Array ? values : Float64Array.from(values, toNumber);
  const infinite = Math.max(numbers.indexOf(Infinity), numbers.indexOf(-Infinity));
  if (infinite < 0) return numbers;
  throw new ClimodesError(
    "NOT_FINITE",
    `Value ${infinite + 1} is ${numbers[infinite]}. Correct it, or mark it missing (NaN).`,
  );
}

function toNumber(value: number | null, index: number): number {
  if (typeof value === "number" || value === null || value === undefined) return value ?? NaN;
  const message = `Value ${index + 1} is ${JSON.stringify(value)}, not a number. Give one flat array of numbers.`;
  throw new ClimodesError("INVALID_DATA", message);
}

function fieldSeries(field: Field): PlainSeries {
  if (field.shape.filter((length) => length > 1).length > 1) {
    const cause = `${field.name} has the shape ${field.shape.join(" × ")} (${field.dims.join(", ")}), but one series is needed`;
    throw new ClimodesError("SHAPE_MISMATCH", `${cause}. Select one point, or fit every cell with fitExtremesGrid.`);
  }
  const time = findTimeAxis(field);
  const isAlong = time?.values.length === field.data.length;
  return {
    values: toNumbers(field.data),
    time: isAlong ? { values: time.values, calendar: time.calendar } : undefined,
  };
}
