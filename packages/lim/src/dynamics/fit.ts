import { ClimodesError, listNames } from "@climodes/core";
import { generalEigen, gram, identity, matrixLogarithm, multiply, rowOf } from "@climodes/linalg";
import { solve, symmetricEigen, transpose, type GeneralEigen, type Matrix } from "@climodes/linalg";
import type { Pairs } from "../time/pairs";
import type { Operators } from "./dynamics";
import { diagonalOf, pickRows, plusTranspose, positivePart, run, standardising, total, weightedSum } from "./matrices";

/** Of the correlation matrix. Below it, a state is a combination of the others but for rounding. */
const SINGULAR_EIGENVALUE = 1e-11;

/** G, L and Q from the lagged covariances of states, given as rows (Penland and Sardeshmukh 1995). */
export function fitOperators(states: Matrix, { tau, early, late }: Pairs, names: readonly string[]): Operators {
  const [X0, X1] = [pickRows(states, early), pickRows(states, late)];
  const alpha = 1 / (early.length - 1);
  const C0 = gram(X0, { alpha });
  const units = standardising(C0);
  checkIndependent(units.covariance(C0), names);
  const G = transpose(solve(C0, multiply(X0, X1, { transposeA: true, alpha })));

  const { logarithm, projector } = realLogarithm(units.operator(G));
  const L = units.restoreOperator(weightedSum([[1 / tau, logarithm]]));
  const balance = plusTranspose(multiply(L, C0), -1);
  const negative = symmetricEigen(units.covariance(balance)).values.filter((value) => value < -1e-12).length;
  const Q = negative > 0 ? withTraceOf(positivePart(balance), balance) : balance;
  const nyquist = projector && units.restoreOperator(projector);
  return { tau, pairs: early.length, C0, G, L, Q, negativeNoiseEigenvalues: negative, nyquist };
}

function checkIndependent(correlation: Matrix, names: readonly string[]): void {
  const { values, vectors } = symmetricEigen(correlation);
  if (values[values.length - 1] > SINGULAR_EIGENVALUE) return;
  const involved = names.filter((_, i) => Math.abs(rowOf(vectors, values.length - 1)[i]) > 0.01);
  const cause = involved.length === 1 ? "does not vary" : "are combinations of one another";
  const message = `The states' covariance C0 is singular: ${listNames(involved)} ${cause}. Leave a variable out, or use fewer modes.`;
  throw new ClimodesError("SINGULAR_MATRIX", message);
}

/** A negative eigenvalue has no real logarithm. Its sign is set aside, as the projector on all such modes. */
function realLogarithm(G: Matrix): { logarithm: Matrix; projector?: Matrix } {
  const right = negativeModes(generalEigen(G));
  if (right.rows === 0) return { logarithm: matrixLogarithm(G) };
  const left = negativeModes(generalEigen(transpose(G)));
  const projector = multiply(right, solve(multiply(left, right, { transposeB: true }), left), { transposeA: true });
  const flip = weightedSum([
    [1, identity(G.rows)],
    [-2, projector],
  ]);
  return { logarithm: matrixLogarithm(multiply(G, flip)), projector };
}

function negativeModes({ real, imaginary, vectorsReal }: GeneralEigen): Matrix {
  return pickRows(
    vectorsReal,
    run(0, real.length).filter((i) => real[i] < 0 && imaginary[i] === 0),
  );
}

/** With a growing mode the trace may be negative, and no scaling of a covariance can keep it. */
function withTraceOf(covariance: Matrix, original: Matrix): Matrix {
  const ratio = total(diagonalOf(original)) / total(diagonalOf(covariance));
  return ratio > 0 ? weightedSum([[ratio, covariance]]) : covariance;
}
