import { ClimodesError, type Random } from "@climodes/core";
import { rowOf, transpose, zeros, type Matrix } from "@climodes/linalg";
import type { Dynamics } from "./dynamics";
import { mapElements, positiveRoot, standardising, weightedSum } from "./matrices";

/** Systems and their shares, which add up to 1. */
export type Blend = readonly (readonly [weight: number, dynamics: Dynamics])[];

/** x ← Gx + noise·z, for standard normal z. It is exact, however long the step. */
export interface Step {
  readonly G: Matrix;
  readonly noise: Matrix;
}

export function stepOf(blend: Blend): Step {
  const blended = (part: (dynamics: Dynamics) => Matrix): Matrix =>
    weightedSum(blend.map(([weight, dynamics]) => [weight, part(dynamics)]));
  const errors = blended((dynamics) => dynamics.errorCovariance(1));
  return { G: blended((dynamics) => dynamics.propagator(1)), noise: noiseOf(errors, blend[0][1].C0) };
}

/** The states after each step. `start` is a state, or the covariance from which to draw one. */
export function integrate(
  steps: number,
  stepAt: (step: number) => Step,
  start: ArrayLike<number> | Matrix,
  random: Random,
): Matrix {
  const size = stepAt(0).G.rows;
  const shocks = new Float64Array(size);
  const addNoise = (noise: Matrix, state: Float64Array): Float64Array => {
    for (let i = 0; i < size; i++) shocks[i] = random.normal();
    return addProduct(noise, shocks, state);
  };
  let state = "data" in start ? addNoise(noiseOf(start, start), new Float64Array(size)) : checkState(start, size);
  const states = zeros(steps, size);
  for (let step = 0; step < steps; step++) {
    const { G, noise } = stepAt(step);
    state = addNoise(noise, addProduct(G, state, rowOf(states, step)));
  }
  return states;
}

export function checkStable(dynamics: Dynamics): void {
  const { decay } = dynamics.modes()[0];
  if (decay > 0 && decay < Infinity) return;
  const message =
    "The model has a growing (unstable) mode, so a simulation would run away. Remove the trend, or train with another --tau or fewer modes.";
  throw new ClimodesError("INVALID_DATA", message);
}

export function checkState(state: ArrayLike<number>, size: number): Float64Array {
  const values = Float64Array.from(state);
  if (values.length === size && values.every(Number.isFinite)) return values;
  const has = `${values.filter(Number.isFinite).length} valid values of ${values.length}`;
  throw new ClimodesError("SHAPE_MISMATCH", `The state has ${has}, but the model has ${size} states. Give each.`);
}

function noiseOf(covariance: Matrix, C0: Matrix): Matrix {
  const units = standardising(C0);
  return mapElements(transpose(positiveRoot(units.covariance(covariance))), (value, i) => value * units.deviations[i]);
}

/** At these sizes a plain loop is quicker than a call to the solver. */
function addProduct({ rows, cols, data }: Matrix, x: Float64Array, sum: Float64Array): Float64Array {
  for (let i = 0, at = 0; i < rows; i++) {
    let value = 0;
    for (let j = 0; j < cols; j++) value += data[at++] * x[j];
    sum[i] += value;
  }
  return sum;
}
