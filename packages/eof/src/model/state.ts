import { checkChoice, checkInteger, ClimodesError, type Attributes, type Field } from "@climodes/core";
import type { Matrix } from "@climodes/linalg";
import { namesIn, numberedDimension, prepend, scalarVariable, sequence, type Dimension } from "../data/grid";
import type { Method } from "../solve/choose-method";
import type { Modes } from "../solve/refine";
import type { GapReport } from "../stacking/gaps";
import type { Preparation } from "../stacking/prepare";
import type { Stacking } from "../stacking/stacking";

/** All that a fitted EOF model knows. */
export interface EofState extends Modes {
  readonly preparation: Preparation;
  readonly times: Dimension;
  readonly totalVariance: number;
  /** Set where the modes were rotated. */
  readonly unrotatedEigenvalues?: Float64Array;
  readonly method: Method;
  readonly gaps: GapReport;
  readonly warnings: readonly string[];
  /** The options that made it, as JSON. */
  readonly options: object;
}

/** The first so many modes, or a list of them counted from 1. All unless given. */
export type ModeChoice = number | readonly number[];

/** `none` leaves each PC with the variance λ, `unit` divides it by √λ, and `multiply` multiplies it by √λ. */
export type PcScaling = "none" | "unit" | "multiply";

/** Positions from 0. */
export function chooseModes(choice: ModeChoice | undefined, count: number): Int32Array {
  if (choice === undefined) return sequence(count);
  const numbers = typeof choice === "number" ? [choice] : choice;
  if (numbers.length === 0 || new Set(numbers).size < numbers.length) {
    throw new ClimodesError("INVALID_OPTION", `modes is [${numbers}]. List at least one mode, and none twice.`);
  }
  for (const mode of numbers) checkInteger("A mode", mode, 1, count);
  return typeof choice === "number" ? sequence(choice) : Int32Array.from(choice, (mode) => mode - 1);
}

export function pcFactors(variances: Float64Array, scaling: PcScaling = "none"): Float64Array {
  const power = { none: 0, unit: -0.5, multiply: 0.5 }[checkChoice("scaling", scaling, ["none", "unit", "multiply"])];
  return variances.map((variance) => variance ** power);
}

/** It is called `mode` unless the data has a dimension of that name. */
export function modeDimension(modes: Int32Array, { parts }: Stacking, times: Dimension): Dimension {
  const taken = [times.name, ...Object.keys(times.coords), ...parts.flatMap(({ grid }) => namesIn(grid))];
  return numberedDimension(
    "mode",
    Array.from(modes, (mode) => mode + 1),
    taken,
  );
}

export function seriesField(
  name: string,
  { data }: Matrix,
  times: Dimension,
  modes: Dimension,
  attrs: Attributes,
): Field {
  return { ...prepend([times, modes], scalarVariable(name)), data, attrs };
}

// prettier-ignore
const RECORDED = new Set([
  "var", "level", "lat", "lon", "time", "months", "sampleDim", "anomalies", "detrend", "missing", "minValid", "fillValue",
  "lags", "center", "ddof", "standardize", "scaleVariables", "weights", "seed", "modes", "variance", "method", "tolerance",
  "rotate", "kaiser", "power", "effectiveSamples", "scaling", "left", "right",
]);

/** The options that shape the result, as JSON. Whatever else the caller's object holds, such as a key, stays out of the model. */
export function recordable(options: object): object {
  const known = Object.entries(options).filter(([key, value]) => RECORDED.has(key) && value !== undefined);
  return Object.fromEntries(
    known.map(([key, value]) => {
      if (key === "weights" && typeof value === "object") return [key, "custom"];
      return [key, key === "left" || key === "right" ? recordable(value) : value];
    }),
  );
}
