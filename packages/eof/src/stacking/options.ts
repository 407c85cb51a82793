import { checkChoice, checkInteger, ClimodesError, listNames, type ProgressOptions } from "@climodes/core";
import type { Weights } from "./weights";

/** One setting for every variable, or one for each by name. */
export type PerVariable<Value> = Value | Readonly<Record<string, Value>>;

/** How Fields become a matrix. The steps come in this order, and a model repeats them on new data. */
export interface StackOptions extends ProgressOptions {
  /** The dimension along which the samples lie; time unless given. */
  readonly sampleDim?: string;
  /** Removes the seasonal cycle. */
  readonly anomalies?: boolean;
  /** Removes each cell's linear trend. */
  readonly detrend?: boolean;
  /**
   * Gaps that move in time. `drop`, the default, leaves out cells below `minValid` and fills the other gaps
   * with the cell's mean. `mean` keeps every cell. `fill` estimates the gaps from the leading modes (DINEOF).
   */
  readonly missing?: "drop" | "mean" | "fill" | "error";
  /** The share of valid values that a cell needs: 0.9 for `drop`, and otherwise 0, unless given. */
  readonly minValid?: PerVariable<number>;
  /** Stands in for gaps. After `anomalies` or `detrend` it is an anomaly. */
  readonly fillValue?: PerVariable<number>;
  /** Extended EOFs: joins to each time the values this many steps earlier. Lag 0 is always there. */
  readonly lags?: PerVariable<readonly number[]>;
  /** Removes each cell's mean; true unless given. */
  readonly center?: boolean;
  /** Variances divide by the number of samples less this; 1 unless given. */
  readonly ddof?: number;
  /** Divides each cell by its standard deviation. */
  readonly standardize?: boolean;
  /** Divides each variable by one number: the root of its cells' mean variance. */
  readonly scaleVariables?: boolean;
  /** `coslat` on a grid and otherwise `none`, unless given. */
  readonly weights?: PerVariable<Weights>;
  readonly seed?: number;
}

/** A variable's own value of a setting. */
export function settingFor<Value>(setting: PerVariable<Value> | undefined, variable: string): Value | undefined {
  if (!isByName(setting)) return setting as Value | undefined;
  return Object.hasOwn(setting, variable) ? (setting[variable] as Value) : undefined;
}

/** A variable's lags, rising from 0. */
export function lagsOf({ lags }: StackOptions, variable: string): number[] {
  return [...new Set([0, ...(settingFor(lags, variable) ?? [])])].sort((a, b) => a - b);
}

/** How many copies of the data, in double precision, the steps before the matrix make. */
export function copiesMade({ anomalies, detrend, missing }: StackOptions): number {
  return Number(!!anomalies) + Number(!!detrend) + (missing === "fill" ? 3 : 0);
}

function isByName(setting: unknown): setting is Readonly<Record<string, unknown>> {
  if (typeof setting !== "object" || setting === null || Array.isArray(setting)) return false;
  return !ArrayBuffer.isView(setting) && !("dims" in setting && "shape" in setting);
}

export function checkStackOptions(options: StackOptions, variables: readonly string[]): void {
  const refuse = (message: string): never => {
    throw new ClimodesError("INVALID_OPTION", message);
  };
  if (variables.length === 0) throw new ClimodesError("NO_VALID_DATA", "There is no variable to analyse. Name one.");
  checkChoice("missing", options.missing ?? "drop", ["drop", "mean", "fill", "error"]);
  checkInteger("ddof", options.ddof ?? 1, 0);
  if (options.standardize && options.scaleVariables) {
    refuse("--standardize scales each cell and --scale-variables each variable. Choose one of them.");
  }
  if (options.fillValue !== undefined && options.missing === "error") {
    refuse("--fill-value fills the gaps that --missing error refuses. Choose one of them.");
  }
  for (const key of ["minValid", "fillValue", "lags", "weights"] as const) {
    const setting: unknown = options[key];
    const unknown = isByName(setting) ? Object.keys(setting).find((name) => !variables.includes(name)) : undefined;
    if (unknown !== undefined) refuse(`${key} names "${unknown}", but the variables are ${listNames(variables)}.`);
  }
  for (const name of variables) {
    const [share, value] = [settingFor(options.minValid, name) ?? 0, settingFor(options.fillValue, name) ?? 0];
    if (!(share >= 0 && share <= 1)) refuse(`minValid is ${share}, but it must be a share from 0 to 1.`);
    if (!Number.isFinite(value)) refuse(`fillValue is ${value}, but it must be a finite number.`);
    const lags = settingFor(options.lags, name) ?? [];
    if (!Array.isArray(lags)) refuse(`lags is ${lags}, but it must be a list of steps, such as [1, 2, 3].`);
    for (const lag of lags) checkInteger("A lag", lag, 0);
  }
}
