import { ClimodesError, findByName } from "@climodes/core";
import type { Matrix } from "@climodes/linalg";
import { featureNames, type ClusterVariable, type Space } from "./space";

export const SCALES = ["minmax", "standard", "none"] as const;
export type Scale = (typeof SCALES)[number];

/** Lower and upper bounds, by the variable's name. */
export type Bounds = Readonly<Record<string, readonly [number, number]>>;

export function checkBounds(name: string, pair: readonly [number, number]): void {
  const [lower, upper] = Array.isArray(pair) ? pair : [NaN, NaN];
  if (!Number.isFinite(lower) || !Number.isFinite(upper) || pair.length !== 2) {
    throw new ClimodesError(
      "INVALID_OPTION",
      `The bounds of ${name} are ${pair}. Give two finite numbers, the lower first.`,
    );
  }
  if (lower < upper) return;
  const wayOut = lower === upper ? "Give a range with some width" : `Give the lower one first: ${upper}/${lower}`;
  const fault = lower === upper ? "equal" : "reversed";
  throw new ClimodesError("INVALID_OPTION", `The bounds of ${name}, ${lower} and ${upper}, are ${fault}. ${wayOut}.`);
}

/** The scaling of each feature: by its bounds where it has any, and otherwise from the data. */
export function fitSpace(features: Matrix, variables: readonly ClusterVariable[], scale: Scale, bounds: Bounds): Space {
  const [offsets, spans] = [new Float64Array(features.cols), new Float64Array(features.cols).fill(1)];
  for (let j = 0; scale !== "none" && j < features.cols; j++) {
    const [low, high] = rangeOf(features, j);
    [offsets[j], spans[j]] = scale === "standard" && low < high ? momentsOf(features, j) : [low, high - low];
  }
  const named = featureNames(variables).map((name, j) => ({ name, j }));
  for (const [name, pair] of Object.entries(bounds)) {
    if (variables.some((variable) => variable.name === name && variable.directional)) {
      const message = `${name} is a direction, and is scaled through its sine and cosine. Give bounds for ${name}_sin and ${name}_cos.`;
      throw new ClimodesError("INVALID_OPTION", message);
    }
    const { j } = findByName(named, name, "The data to be scaled");
    checkBounds(name, pair);
    [offsets[j], spans[j]] = [pair[0], pair[1] - pair[0]];
  }
  return { variables, offsets, spans };
}

export function rangeOf({ cols, data }: Matrix, column: number): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (let at = column; at < data.length; at += cols) {
    if (data[at] < low) low = data[at];
    if (data[at] > high) high = data[at];
  }
  return [low, high];
}

/** A column's mean and standard deviation, the latter over n. */
export function momentsOf({ rows, cols, data }: Matrix, column: number): [number, number] {
  let [sum, squares] = [0, 0];
  for (let at = column; at < data.length; at += cols) sum += data[at];
  const mean = sum / rows;
  for (let at = column; at < data.length; at += cols) squares += (data[at] - mean) * (data[at] - mean);
  return [mean, Math.sqrt(squares / rows)];
}
