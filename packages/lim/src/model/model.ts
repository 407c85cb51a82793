import { ClimodesError, type Dataset, type Field, type Variable } from "@climodes/core";
import { toMatrix, type InputMatrix, type Matrix } from "@climodes/linalg";
import type { Dynamics } from "../dynamics/dynamics";
import { blankMaps, derivedAttributes, numbered } from "../fields/grid";
import { conform, projectStates, type NewDataOptions } from "../fields/new-data";
import { anomalyMaps, forecast } from "../forecast/forecast";
import type { ForecastOptions, LimForecast } from "../forecast/interface";
import { varianceAtCells } from "../forecast/predict";
import { simulate, type Simulation, type SimulationOptions } from "../forecast/simulation";
import type { LimInput } from "../options";
import { describeStep, timeCoordinate } from "../time/dates";
import { tauTest, type TauFit, type TauTestOptions } from "../training/tau-test";
import { componentOf, statesOf, type ModelState } from "./state";
import { statesField } from "./states-field";
import { storeModel } from "./storage";

type Rows = InputMatrix | readonly ArrayLike<number>[];

/** A variable of a model, without time. */
export interface LimVariable extends Variable {
  /** The places in the state of those that its maps are made from. */
  readonly states: readonly number[];
  /** Set where it is no part of the state, but regressed on it. */
  readonly regressOn?: string;
}

/** A trained linear inverse model, with every step from raw data to its states. */
export interface LimModel {
  readonly variables: readonly LimVariable[];
  /** A series' own name, or "z500_pc1" and so on. */
  readonly stateNames: readonly string[];
  /** Each state's share of the variance of its variable or group, from 0 to 1. */
  readonly varianceFraction: Float64Array;
  /** The unit of lags, leads, decay times and periods: "1 day", "3 months", or "1 step" without dates. */
  readonly step: string;
  /** G, L, Q and all that follows from them. In a monthly model, those of the whole year. */
  readonly dynamics: Dynamics;
  /** Those of January to December, in a monthly model. */
  readonly monthly?: readonly Dynamics[];
  readonly warnings: readonly string[];

  /** The training states, times × states. */
  states(): Field;
  /** The states of new data, on any grid, by the training climatology and EOFs. */
  project(data: LimInput, options?: NewDataOptions): Field & { readonly warnings: readonly string[] };
  /** Rows of states as anomalies of a variable, the first unless given: rows × grid. */
  toGrid(states: Rows, options?: { readonly variable?: string }): Field;
  /** The standard deviation on a variable's grid, of states with this covariance. */
  spreadOnGrid(covariance: Rows, options?: { readonly variable?: string }): Field;
  forecast(data: LimInput, options?: ForecastOptions): LimForecast;
  simulate(options?: SimulationOptions): Simulation;
  /** Fits of the same states at several lags. */
  tauTest(options?: TauTestOptions): TauFit[];
  toDataset(): Dataset;
}

const states = new WeakMap<object, ModelState>();

export function stateOf(model: LimModel): ModelState {
  const state = states.get(model);
  if (state) return state;
  throw new ClimodesError("MODEL_INVALID", "This is not a linear inverse model. Give the result of lim.");
}

export function createModel(state: ModelState): LimModel {
  const { stateNames, systems } = state;
  const checked = (given: Rows, square: boolean = false): Matrix => {
    const rows = toMatrix(given);
    if (rows.cols === stateNames.length && (!square || rows.rows === rows.cols)) return rows;
    const message = `The matrix is ${rows.rows} × ${rows.cols}, but the model has ${stateNames.length} states. Give a column for each.`;
    throw new ClimodesError("SHAPE_MISMATCH", message);
  };
  const model: LimModel = {
    variables: state.components.map((component) => {
      const { regressOn } = component.recipe;
      return { ...component.grid, states: statesOf(component), ...(regressOn !== undefined && { regressOn }) };
    }),
    stateNames,
    varianceFraction: state.varianceFraction.slice(),
    step: describeStep(state.dates.step),
    dynamics: systems[0],
    monthly: systems.length > 1 ? systems.slice(1) : undefined,
    warnings: state.warnings,

    states: () => statesField(toMatrix(state.states), stateNames, { time: timeCoordinate(state.dates) }),
    project(data, options = {}) {
      const conformed = conform(state, data, options);
      const { rows, dates, warnings } = projectStates(state, conformed);
      const field = statesField(rows, stateNames, { time: timeCoordinate(dates) });
      return { ...field, warnings: [...conformed.warnings, ...warnings] };
    },
    toGrid(given, { variable } = {}) {
      const rows = checked(given);
      return anomalyMaps(componentOf(state, variable), rows, numbered("row", rows.rows));
    },
    spreadOnGrid(covariance, { variable } = {}) {
      const component = componentOf(state, variable);
      const attrs = derivedAttributes(component.grid, "spread", true);
      const { field, put } = blankMaps(component, {}, { name: `${component.recipe.name}_spread`, attrs });
      const spread = varianceAtCells(component, checked(covariance, true)).map((value) => Math.max(0, value) ** 0.5);
      put(0, spread);
      return field;
    },
    forecast: (data, options = {}) => forecast(state, data, options),
    simulate: (options = {}) => simulate(state, options),
    tauTest: (options = {}) => tauTest(state, options),
    toDataset: () => storeModel(state),
  };
  states.set(model, state);
  return Object.freeze(model);
}
