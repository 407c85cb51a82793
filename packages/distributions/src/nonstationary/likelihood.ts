import type { Objective } from "@climodes/linalg";
import { LEAD, LOG_SCALE, LOWEST_SHAPE, SHAPE } from "../fitting/likelihood";
import { GRADIENT, HESSIAN, negativeLogLikelihood, SUMS } from "../kernels/likelihood";

/** What one unknown adds, for each of its units, to one of the three working parameters at every block. */
export interface Regressor {
  readonly parameter: number;
  readonly values: Float64Array;
}

/** The negative log-likelihood of maxima as a function of the unknowns. */
export function likelihoodOf(values: Float64Array, weights: Float64Array, unknowns: readonly Regressor[]): Objective {
  const size = unknowns.length;
  const owners = Int32Array.from(unknowns, ({ parameter }) => parameter);
  const design = new Float64Array(values.length * size).map((_, i) => unknowns[i % size].values[Math.floor(i / size)]);
  const logWeights = weights.reduce((sum, weight) => sum + Math.log(weight), 0);
  const [one, theta, sums] = [new Float64Array(1), new Float64Array(3), new Float64Array(SUMS)];

  function evaluate(point: Float64Array, gradient?: Float64Array, hessian?: Float64Array): number {
    let total = -logWeights;
    gradient?.fill(0);
    hessian?.fill(0);
    for (let i = 0, row = 0; i < values.length && total < Infinity; i++, row += size) {
      theta[LEAD] = theta[LOG_SCALE] = theta[SHAPE] = 0;
      for (let a = 0; a < size; a++) theta[owners[a]] += point[a] * design[row + a];
      if (!(theta[SHAPE] > LOWEST_SHAPE)) return Infinity;
      one[0] = values[i];
      total += negativeLogLikelihood(one, theta[LEAD], theta[LOG_SCALE], theta[SHAPE], weights[i], sums);
      for (let a = 0; gradient && hessian && a < size; a++) {
        gradient[a] += design[row + a] * sums[GRADIENT + owners[a]];
        for (let b = 0; b <= a; b++)
          hessian[a * size + b] += design[row + a] * design[row + b] * sums[HESSIAN + 3 * owners[a] + owners[b]];
      }
    }
    for (let a = 0; hessian && a < size; a++) for (let b = 0; b < a; b++) hessian[b * size + a] = hessian[a * size + b];
    return total;
  }
  return { value: (point) => evaluate(point), derivatives: evaluate };
}
