import { ClimodesError, listNames } from "@climodes/core";
import { generalEigen, gram, multiply, rowOf, solve, symmetricEigen, transpose, type Matrix } from "@climodes/linalg";
import type { Pairs } from "../time/pairs";
import { createDynamics, type Dynamics } from "./dynamics";
import { realLogarithm } from "./logarithm";
import { diagonalOf, pickRows, plusTranspose, positivePart, standardising, total, weightedSum } from "./matrices";

/** Of the correlation matrix. Below it, a state is a combination of the others but for rounding. */
const SINGULAR_EIGENVALUE = 1e-11;

/** G, L and Q from the lagged covariances of states, given as rows (Penland and Sardeshmukh 1995). */
export function fitDynamics(states: Matrix, { tau, early, late }: Pairs, names: readonly string[]): Dynamics {
  const [X0, X1] = [pickRows(states, early), pickRows(states, late)];
  const alpha = 1 / (early.length - 1);
  const C0 = gram(X0, { alpha });
  const units = standardising(C0);
  checkIndependent(units.covariance(C0), names);
  const G = transpose(solve(C0, multiply(X0, X1, { transposeA: true, alpha })));

  const eigen = generalEigen(units.operator(G));
  const { logarithm, projector } = realLogarithm(units.operator(G), eigen);
  const L = units.restoreOperator(weightedSum([[1 / tau, logarithm]]));
  const balance = plusTranspose(multiply(L, C0), -1);
  const negative = symmetricEigen(units.covariance(balance)).values.filter((value) => value < -1e-12).length;
  const Q = negative > 0 ? withTraceOf(positivePart(balance), balance) : balance;
  const nyquist = projector && units.restoreOperator(projector);
  return createDynamics({ tau, pairs: early.length, C0, G, L, Q, negativeNoiseEigenvalues: negative, nyquist }, eigen);
}

function checkIndependent(correlation: Matrix, names: readonly string[]): void {
  const { values, vectors } = symmetricEigen(correlation);
  if (values[values.length - 1] > SINGULAR_EIGENVALUE) return;
  const involved = names.filter((_, i) => Math.abs(rowOf(vectors, values.length - 1)[i]) > 0.01);
  const cause = involved.length === 1 ? "does not vary" : "are combinations of one another";
  const message = `The states' covariance C0 is singular: ${listNames(involved)} ${cause}. Leave a variable out, or use fewer modes.`;
  throw new ClimodesError("SINGULAR_MATRIX", message);
}

/** With a growing mode the trace may be negative, and no scaling of a covariance can keep it. */
function withTraceOf(covariance: Matrix, original: Matrix): Matrix {
  const ratio = total(diagonalOf(original)) / total(diagonalOf(covariance));
  return ratio > 0 ? weightedSum([[ratio, covariance]]) : covariance;
}
