import { findByName, type TimeStep } from "@climodes/core";
import type { Matrix } from "@climodes/linalg";
import type { Dynamics } from "../dynamics/dynamics";
import { run } from "../dynamics/matrices";
import type { Baseline } from "../fields/anomalies";
import type { Cells } from "../fields/grid";
import type { Recipe } from "../fields/recipes";
import type { Smoothing } from "../fields/spans";
import type { LimOptions } from "../options";
import type { Clock, Dates } from "../time/dates";
import { monthWeights, type Season } from "../time/season";
import { targetsOf, type LeadOptions, type Targets } from "../time/targets";

/** The options of training, checked. */
export interface Settings
  extends Smoothing, Pick<LimOptions, "modes" | "anomalies" | "climatology" | "harmonics" | "monthly" | "seed"> {
  readonly tau: number;
  readonly season?: Season;
}

/** One variable of a model: the way from its raw values to some of the states, and back. */
export interface Component extends Cells, Baseline {
  readonly recipe: Omit<Recipe, "mask">;
  readonly firstState: number;
  /** Its states × its cells: the anomaly for one unit of each. */
  readonly patterns: Matrix;
  /** A state is the sum over cells of anomaly · factor · pattern. */
  readonly factors: Float64Array;
  /** The untruncated standard deviation at the cells, in one row for each of the model's `systems`. */
  readonly deviations: Matrix;
}

export interface ModelState {
  readonly settings: Settings;
  /** The step of the raw data. */
  readonly inputStep?: TimeStep;
  readonly components: readonly Component[];
  readonly stateNames: readonly string[];
  /** Each state's share of the variance of its group. */
  readonly varianceFraction: Float64Array;
  /** The training states, times × states, and their times. */
  readonly states: Matrix;
  readonly dates: Dates;
  /** That of all the training times, and then those of the twelve months, if any. */
  readonly systems: readonly Dynamics[];
  readonly warnings: readonly string[];
}

/** The places in `systems` of those that forecast from a time, with their weights. */
export function blendAt({ systems }: ModelState, time: number, clock: Clock): [weight: number, system: number][] {
  return systems.length === 1 ? [[1, 0]] : monthWeights(time, clock);
}

/** The first variable unless one is named. */
export function componentOf({ components }: ModelState, variable: string | undefined): Component {
  if (variable === undefined) return components[0];
  const named = components.map((component) => ({ name: component.recipe.name, component }));
  return findByName(named, variable, "The model").component;
}

export function isInState({ recipe }: Pick<Component, "recipe">): boolean {
  return recipe.regressOn === undefined;
}

export function statesOf({ firstState, patterns }: Component): number[] {
  return run(firstState, patterns.rows);
}

/** After resampling, a step is no longer one of the running mean's. */
export function targetsFor({ settings }: Pick<ModelState, "settings">, options: LeadOptions, clock: Clock): Targets {
  return targetsOf(options, clock, settings.resample === undefined ? settings.runningMean : 1);
}
