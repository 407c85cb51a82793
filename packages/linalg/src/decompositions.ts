import { checkInteger, ClimodesError } from "@climodes/core";
import { checkFinite, checkSquare, checkSymmetric } from "./checks";
import type { InputMatrix, Matrix } from "./matrix";
import { orientRows, orientSvd } from "./signs";
import { activeSolver } from "./solvers/registry";
import type { Lu, Qr, Svd, SymmetricEigen } from "./solvers/solver";

/** The thin QR decomposition. Q is orthonormal whatever the rank. */
export function qr(a: InputMatrix): Qr {
  checkFinite(a);
  return activeSolver().qr(a);
}

/** All eigenpairs of a symmetric matrix, or the `count` largest. Each vector's largest element is positive. */
export function symmetricEigen(a: InputMatrix, options: { count?: number } = {}): SymmetricEigen {
  checkSymmetric(a);
  const result = activeSolver().symmetricEigen(a, checkInteger("count", options.count ?? a.rows, 1, a.rows));
  orientRows(result.vectors);
  return result;
}

/** The thin singular value decomposition. The largest element in each row of Vᵀ is positive. */
export function svd(a: InputMatrix): Svd {
  checkFinite(a);
  return orientSvd(activeSolver().svd(a));
}

/** The LU decomposition of a square matrix, with partial pivoting. */
export function lu(a: InputMatrix): Lu {
  checkSquare(a);
  return activeSolver().lu(a);
}

/** The lower triangular L with A = LLᵀ. */
export function cholesky(a: InputMatrix): Matrix {
  checkSymmetric(a);
  const factor = activeSolver().cholesky(a);
  if (factor) return factor;
  const message = "The matrix is not positive definite, so it has no Cholesky factor. Use symmetricEigen instead.";
  throw new ClimodesError("SINGULAR_MATRIX", message);
}
