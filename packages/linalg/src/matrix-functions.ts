import { ClimodesError } from "@climodes/core";
import { checkSquare } from "./checks";
import { identity, toMatrix, zeros, type InputMatrix, type Matrix } from "./matrix";
import { normOf } from "./norm";
import { multiply } from "./products";
import { inverse, solve } from "./solve";
import { activeSolver } from "./solvers/registry";

const PADE_DEGREE = 8;
const MOST_STEPS = 100;

/** exp(A), by scaling and squaring with a Padé approximant (Moler and Van Loan 2003). */
export function matrixExponential(a: InputMatrix): Matrix {
  checkSquare(a);
  const squarings = Math.max(0, Math.ceil(Math.log2(normOf(toMatrix(a).data))));
  const scaled = combine([2 ** -squarings, a]);
  let [power, numerator, denominator] = [identity(a.rows), identity(a.rows), identity(a.rows)];
  for (let k = 1, coefficient = 1; k <= PADE_DEGREE; k++) {
    coefficient *= (PADE_DEGREE - k + 1) / (k * (2 * PADE_DEGREE - k + 1));
    power = multiply(power, scaled);
    numerator = combine([1, numerator], [coefficient, power]);
    denominator = combine([1, denominator], [k % 2 === 0 ? coefficient : -coefficient, power]);
  }
  let result = solve(denominator, numerator);
  for (let i = 0; i < squarings; i++) result = multiply(result, result);
  if (result.data.every(Number.isFinite)) return result;
  throw new ClimodesError("NOT_FINITE", "The matrix exponential overflows. Scale the matrix down.");
}

/**
 * The real principal logarithm, by inverse scaling and squaring (Higham 2008, chapter 11), which needs no
 * eigenvectors and so suits defective matrices too. An eigenvalue that is zero or negative is an error.
 */
export function matrixLogarithm(a: InputMatrix): Matrix {
  checkSquare(a);
  const { real, imaginary } = activeSolver().generalEigen(a);
  const obstacle = real.find((value, i) => value <= 0 && Math.abs(imaginary[i]) <= 1e-12 * -value);
  if (obstacle !== undefined) {
    const message = `The matrix has the eigenvalue ${Number(obstacle.toPrecision(4))}, so it has no real principal logarithm.`;
    throw new ClimodesError(obstacle === 0 ? "SINGULAR_MATRIX" : "INVALID_DATA", message);
  }
  const unit = identity(a.rows);
  let [root, roots] = [toMatrix(a), 0];
  for (; normOf(combine([1, root], [-1, unit]).data) > 0.5; roots++) root = squareRoot(root);

  // log R = 2·atanh Z with Z = (R + I)⁻¹(R − I), and ‖Z‖ is at most a third.
  let power = solve(combine([1, root], [1, unit]), combine([1, root], [-1, unit]));
  const square = multiply(power, power);
  let sum = power;
  for (let k = 3; normOf(power.data) > Number.EPSILON * normOf(sum.data); k += 2) {
    power = multiply(power, square);
    sum = combine([1, sum], [1 / k, power]);
  }
  return combine([2 ** (roots + 1), sum]);
}

/** The Denman-Beavers iteration. */
function squareRoot(a: Matrix): Matrix {
  let [root, inverseRoot] = [a, identity(a.rows)];
  for (let step = 0; step < MOST_STEPS; step++) {
    const next = combine([0.5, root], [0.5, inverse(inverseRoot)]);
    inverseRoot = combine([0.5, inverseRoot], [0.5, inverse(root)]);
    // Convergence is quadratic: after a change of 1e-9, the error is at rounding level.
    if (normOf(combine([1, next], [-1, root]).data) <= 1e-9 * normOf(next.data)) return next;
    root = next;
  }
  const message = "The matrix logarithm did not converge: an eigenvalue lies almost on the negative real axis.";
  throw new ClimodesError("NOT_CONVERGED", message);
}

function combine(...terms: [factor: number, matrix: InputMatrix][]): Matrix {
  const sum = zeros(terms[0][1].rows, terms[0][1].cols);
  for (const [factor, { data }] of terms) for (let i = 0; i < data.length; i++) sum.data[i] += factor * data[i];
  return sum;
}
