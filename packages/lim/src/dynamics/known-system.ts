import { ClimodesError } from "@climodes/core";
import { generalEigen, matrixExponential, multiply, symmetricEigen, toMatrix } from "@climodes/linalg";
import type { InputMatrix, Matrix } from "@climodes/linalg";
import { createDynamics, type Dynamics } from "./dynamics";
import { plusTranspose, propagate, weightedSum } from "./matrices";

type Rows = InputMatrix | readonly ArrayLike<number>[];

const SERIES_TERMS = 14;

/** The system dx/dt = Lx + noise for a stable L and a noise covariance Q that you already know, both for one step. */
export function linearSystem(matrices: { readonly L: Rows; readonly Q: Rows }): Dynamics {
  const [L, Q] = [toMatrix(matrices.L), toMatrix(matrices.Q)];
  if (L.rows === 0 || ![L.cols, Q.rows, Q.cols].every((length) => length === L.rows)) {
    const message = `L is ${L.rows} × ${L.cols} and Q is ${Q.rows} × ${Q.cols}. Give square matrices of one size.`;
    throw new ClimodesError("SHAPE_MISMATCH", message);
  }
  const [growth] = generalEigen(L).real;
  if (growth >= 0) {
    const message = `L has a growing (unstable) mode, with the rate ${growth}, so it has no climate. Give a stable L.`;
    throw new ClimodesError("INVALID_DATA", message);
  }
  const { values } = symmetricEigen(Q);
  if (values[Q.rows - 1] < -1e-12 * values[0]) {
    throw new ClimodesError("INVALID_DATA", `Q has the eigenvalue ${values[Q.rows - 1]}. Give a covariance matrix.`);
  }
  const C0 = steadyCovariance(L, Q);
  return createDynamics({ tau: 1, pairs: 0, C0, G: matrixExponential(L), L, Q, negativeNoiseEigenvalues: 0 });
}

/** Solves LC + CLᵀ + Q = 0: the error covariance of a short lead by its series, and then the lead is doubled. */
function steadyCovariance(L: Matrix, Q: Matrix): Matrix {
  const lead = 0.125 / L.data.reduce((length, value) => Math.hypot(length, value), 0);
  const terms = [weightedSum([[lead, Q]])];
  for (let k = 2; k <= SERIES_TERMS; k++) terms.push(plusTranspose(multiply(L, terms[k - 2]), lead / k));
  let covariance = weightedSum(terms.map((term) => [1, term]));
  for (let G = matrixExponential(weightedSum([[lead, L]])); G.data.some((value) => Math.abs(value) > 1e-20);) {
    covariance = weightedSum([covariance, propagate(G, covariance)].map((term) => [1, term]));
    G = multiply(G, G);
  }
  return covariance;
}
