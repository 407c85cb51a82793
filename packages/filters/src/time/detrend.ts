import { checkInteger, ClimodesError } from "@climodes/core";
import { transpose, zeros } from "@climodes/linalg";
import { addFit, fitTerms } from "../least-squares";
import { toRecord, type Like, type Series, type SeriesOptions } from "../record";
import { positionsOf } from "./steps";

export interface DetrendOptions extends SeriesOptions {
  /** Of the polynomial: 0 removes the mean alone, 1 (the default) the mean and a line. */
  readonly degree?: number;
}

/** Removes each cell's least-squares line, mean included. The fit goes by date and leaves out missing values. */
export function detrend<Data extends Series>(data: Data, options: DetrendOptions = {}): Like<Data> {
  const degree = checkInteger("The degree", options.degree ?? 1, 0, 10);
  const record = toRecord(data, options);
  if (record.rows <= degree) {
    const message = `A trend of degree ${degree} needs ${degree + 1} times, but ${record.field.name} has ${record.rows}.`;
    throw new ClimodesError("TOO_FEW_VALUES", `${message} Use a longer record.`);
  }
  const positions = positionsOf(record);
  const [first, last] = [positions.reduce((a, b) => Math.min(a, b)), positions.reduce((a, b) => Math.max(a, b))];
  const scaled = positions.map((position) => (2 * position - first - last) / (last - first || 1));
  const powers = zeros(degree + 1, record.rows);
  for (let k = 0; k <= degree; k++) scaled.forEach((x, t) => (powers.data[k * record.rows + t] = x ** k));

  const result = record.blank();
  addFit(record, transpose(powers), fitTerms(powers, record), -1, result);
  return record.restore(result);
}
