import { mean } from "./order-statistics";
import { findRoot } from "./root";

const SEGMENTS = 40;
const SIZE = SEGMENTS + 3;
const BAND = 3;

/**
 * A penalised cubic spline (Eilers and Marx 1996) through points at ascending `x`, as stiff as it can be while it
 * explains that fraction of the variance of `y`. Returns its values at `x`.
 */
export function smoothSpline(x: Float64Array, y: Float64Array, explained: number): Float64Array {
  const bases = Array.from(x, (position) => basisAt((position - x[0]) / (x[x.length - 1] - x[0])));
  const gram = new Float64Array(SIZE * SIZE);
  const moments = new Float64Array(SIZE);
  bases.forEach(({ first, weights }, point) => {
    addOuterProduct(gram, first, weights, 1);
    weights.forEach((weight, i) => (moments[first + i] += weight * y[point]));
  });
  const fitted = (logPenalty: number): Float64Array => {
    const system = gram.slice();
    for (let first = 0; first < SIZE - 2; first++) addOuterProduct(system, first, [1, -2, 1], Math.exp(logPenalty));
    const coefficients = solveBanded(system, moments.slice());
    return x.map((_, point) =>
      bases[point].weights.reduce((sum, weight, i) => sum + weight * coefficients[bases[point].first + i], 0),
    );
  };
  const centre = mean(y);
  const allowed = (1 - explained) * y.reduce((sum, value) => sum + (value - centre) ** 2, 0);
  const surplus = (logPenalty: number): number =>
    fitted(logPenalty).reduce((sum, value, i) => sum + (value - y[i]) ** 2, 0) - allowed;
  const [supplest, stiffest] = [-10, 20];
  if (surplus(supplest) >= 0) return fitted(supplest);
  return fitted(surplus(stiffest) <= 0 ? stiffest : findRoot(surplus, supplest, stiffest, 1e-6));
}

/** The four cubic B-splines that are not zero at a position from 0 to 1. */
function basisAt(position: number): { first: number; weights: number[] } {
  const first = Math.min(SEGMENTS - 1, Math.floor(position * SEGMENTS));
  const t = position * SEGMENTS - first;
  const inner = (s: number): number => (4 - 6 * s * s + 3 * s ** 3) / 6;
  return { first, weights: [(1 - t) ** 3 / 6, inner(t), inner(1 - t), t ** 3 / 6] };
}

function addOuterProduct(matrix: Float64Array, first: number, weights: number[], factor: number): void {
  weights.forEach((a, i) => weights.forEach((b, j) => (matrix[(first + i) * SIZE + first + j] += factor * a * b)));
}

/** Elimination within the band, in place. A positive definite matrix needs no pivoting. */
function solveBanded(matrix: Float64Array, right: Float64Array): Float64Array {
  const bandEnd = (k: number): number => Math.min(SIZE, k + BAND + 1);
  for (let k = 0; k < SIZE; k++) {
    for (let i = k + 1; i < bandEnd(k); i++) {
      const factor = matrix[i * SIZE + k] / matrix[k * SIZE + k];
      for (let j = k; j < bandEnd(k); j++) matrix[i * SIZE + j] -= factor * matrix[k * SIZE + j];
      right[i] -= factor * right[k];
    }
  }
  for (let k = SIZE - 1; k >= 0; k--) {
    for (let j = k + 1; j < bandEnd(k); j++) right[k] -= matrix[k * SIZE + j] * right[j];
    right[k] /= matrix[k * SIZE + k];
  }
  return right;
}
