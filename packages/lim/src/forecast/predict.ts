import { multiply, rowOf, zeros, type Matrix } from "@climodes/linalg";
import { pickColumns, pickRows } from "../dynamics/matrices";
import type { Timed } from "../fields/new-data";
import { blendAt, statesOf, type Component, type ModelState } from "../model/state";
import { remember } from "../remember";
import type { Clock } from "../time/dates";
import type { Target } from "../time/targets";

/** The forecast states, one row for each start. Starts that share a propagator are multiplied together. */
export function predict(model: ModelState, starts: Timed, target: Target): Matrix {
  const batches = new Map<string, { system: number; leads: readonly number[]; rows: number[]; weights: number[] }>();
  starts.dates.values.forEach((time, row) => {
    const leads = target(time);
    for (const [weight, system] of blendAt(model, time, starts.dates)) {
      const key = `${system} ${leads[0]}`;
      const batch = batches.get(key) ?? { system, leads, rows: [], weights: [] };
      batches.set(key, batch);
      batch.rows.push(row);
      batch.weights.push(weight);
    }
  });
  const result = zeros(starts.rows.rows, starts.rows.cols);
  for (const { system, leads, rows, weights } of batches.values()) {
    const G = model.systems[system].propagator(leads);
    const { data, cols } = multiply(pickRows(starts.rows, rows), G, { transposeB: true });
    rows.forEach((row, i) => {
      for (let j = 0; j < cols; j++) result.data[row * cols + j] += weights[i] * data[i * cols + j];
    });
  }
  return result;
}

/** Rows of states as anomalies at a variable's cells. */
export function atCellsOf(component: Component, states: Matrix, into?: Matrix): Matrix {
  return multiply(pickColumns(states, statesOf(component)), component.patterns, { into });
}

/** diag(PᵀCP): the variance at a variable's cells, of states with the covariance C. */
export function varianceAtCells(component: Component, covariance: Matrix, scratch?: Matrix): Float64Array {
  const { patterns } = component;
  const products = atCellsOf(component, pickRows(covariance, statesOf(component)), scratch);
  const variance = new Float64Array(patterns.cols);
  for (let k = 0; k < patterns.rows; k++) {
    const [pattern, product] = [rowOf(patterns, k), rowOf(products, k)];
    for (let j = 0; j < variance.length; j++) variance[j] += pattern[j] * product[j];
  }
  return variance;
}

/** Standard deviations at a variable's cells. */
export interface Spreads {
  /** Of the forecast's error. */
  readonly error: Float64Array;
  /** Of what is forecast, over all starts. */
  readonly climate: Float64Array;
}

export type SpreadsAt = (time: number, clock: Clock, leads: readonly number[]) => Spreads;

/** Monthly models blend their variances. `fullVariance` scales them by the variance that the truncation left out. */
export function spreadsOf(model: ModelState, component: Component, fullVariance: boolean): SpreadsAt {
  const { systems } = model;
  const isTruncated = component.cells.length > 1 || component.recipe.regressOn !== undefined;
  const scratch = zeros(component.patterns.rows, component.patterns.cols);
  const varianceOf = (covariance: Matrix): Float64Array => varianceAtCells(component, covariance, scratch);
  const truncated = remember((system: number) => varianceOf(systems[system].C0));
  const ratios = remember((system: number) =>
    truncated(system).map((variance, j) => {
      const full = rowOf(component.deviations, system)[j] ** 2;
      return fullVariance && isTruncated && variance > 0 ? Math.max(1, full / variance) : 1;
    }),
  );
  const variances = remember(([system, leads]: readonly [number, readonly number[]]) => {
    const [dynamics, ratio] = [systems[system], ratios(system)];
    const climate = leads.length > 1 ? varianceOf(dynamics.climateCovariance(leads)) : truncated(system);
    return [varianceOf(dynamics.errorCovariance(leads)), climate.slice()].map((variance) => {
      for (let j = 0; j < variance.length; j++) variance[j] = Math.max(0, variance[j]) * ratio[j];
      return variance;
    });
  }, String);
  const blended = ([blend, leads]: readonly [[number, number][], readonly number[]]): Spreads => {
    const [error, climate] = [0, 1].map((part) => {
      const sum = new Float64Array(component.cells.length);
      for (const [weight, system] of blend) {
        const own = variances([system, leads])[part];
        for (let j = 0; j < sum.length; j++) sum[j] += weight * own[j];
      }
      for (let j = 0; j < sum.length; j++) sum[j] = Math.sqrt(sum[j]);
      return sum;
    });
    return { error, climate };
  };
  // Every product of a start asks for the same spreads, and so do the starts of one month.
  const latest = new Map<string, { blend: string; spreads: Spreads }>();
  return (time, clock, leads) => {
    const [blend, key] = [blendAt(model, time, clock), leads.join()];
    const [known, name] = [latest.get(key), blend.join()];
    if (known?.blend === name) return known.spreads;
    const spreads = blended([blend, leads]);
    latest.set(key, { blend: name, spreads });
    return spreads;
  };
}
