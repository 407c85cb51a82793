import { derivativesOf } from "./differences";
import type { Minimum, Objective, Optimiser } from "./optimiser";

const MOST_ITERATIONS = 200;
const MOST_HALVINGS = 30;
/** On g′H⁻¹g. For a log-likelihood that is a millionth of a standard error, squared. */
const TOLERANCE = 1e-12;
const SUFFICIENT_DECREASE = 1e-4;
const ROUNDING = 1e-13;

/**
 * Newton's method, damped where the Hessian is not positive definite, with a limited step and backtracking.
 * It claims convergence only where the gradient vanishes and the Hessian is positive definite.
 */
export const newton: Optimiser = { name: "newton", minimise };

function minimise(objective: Objective, start: Float64Array): Minimum {
  const size = start.length;
  const derivatives = derivativesOf(objective);
  const gradient = new Float64Array(size);
  const step = new Float64Array(size);
  const hessian = new Float64Array(size * size);
  const inverse = new Float64Array(size * size);
  let point = start.slice();
  let trial = start.slice();
  let value = derivatives(point, gradient, hessian);

  for (let iteration = 0; iteration < MOST_ITERATIONS && Number.isFinite(value); iteration++) {
    let damping = 0;
    while (damping < 1e12 && !invert(hessian, damping, inverse, size)) damping = damping === 0 ? 1e-3 : 4 * damping;
    let decrease = 0;
    let length = 1;
    for (let i = 0; i < size; i++) {
      let sum = 0;
      for (let j = 0; j < size; j++) sum -= inverse[i * size + j] * gradient[j];
      step[i] = sum;
      decrease -= sum * gradient[i];
      length = Math.min(length, (0.5 * (1 + Math.abs(point[i]))) / Math.abs(sum));
    }
    if (damping >= 1e12 || !(decrease >= 0)) break;
    if (decrease < TOLERANCE) {
      if (damping > 0) break;
      return { point, value, converged: true, inverseHessian: inverse };
    }

    let found = NaN;
    let halvings = 0;
    for (; halvings < MOST_HALVINGS; halvings++, length /= 2) {
      for (let i = 0; i < size; i++) trial[i] = point[i] + length * step[i];
      found = derivatives(trial, gradient, hessian);
      if (found <= value - SUFFICIENT_DECREASE * length * decrease + ROUNDING * Math.abs(value)) break;
    }
    if (halvings === MOST_HALVINGS) break;
    const previous = point;
    point = trial;
    trial = previous;
    value = found;
  }
  return { point, value, converged: false };
}

/**
 * Inverts H + damping·|diag H| by sweeping, and tells whether it is positive definite. These matrices are so
 * small that a call to the matrix solver would cost more than the whole fit.
 */
function invert(hessian: Float64Array, damping: number, inverse: Float64Array, size: number): boolean {
  inverse.set(hessian);
  for (let k = 0; damping > 0 && k < size; k++) {
    inverse[k * size + k] += damping * (Math.abs(hessian[k * size + k]) || 1);
  }
  for (let k = 0; k < size; k++) {
    const row = k * size;
    const pivot = inverse[row + k];
    if (!(pivot > 1e-13 * Math.abs(hessian[row + k]) && pivot < Infinity)) return false;
    inverse[row + k] = 1;
    for (let j = 0; j < size; j++) inverse[row + j] /= pivot;
    for (let i = 0; i < size; i++) {
      if (i === k) continue;
      const factor = inverse[i * size + k];
      inverse[i * size + k] = 0;
      for (let j = 0; j < size; j++) inverse[i * size + j] -= factor * inverse[row + j];
    }
  }
  return true;
}
