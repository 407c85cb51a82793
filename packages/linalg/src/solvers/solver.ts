import type { InputMatrix, Matrix } from "../matrix";

/** A = QR, thin: with k = min(rows, cols), Q is rows × k with orthonormal columns, and R is k × cols. */
export interface Qr {
  readonly q: Matrix;
  readonly r: Matrix;
}

/** Eigenvalues in falling order, and their unit eigenvectors as the *rows* of `vectors`. */
export interface SymmetricEigen {
  readonly values: Float64Array;
  readonly vectors: Matrix;
}

/** A = U·diag(values)·Vᵀ, thin, with values in falling order. */
export interface Svd {
  readonly u: Matrix;
  readonly values: Float64Array;
  readonly vt: Matrix;
}

/** Row i of L·U is row `order[i]` of A. `factors` holds U, and below the diagonal L without its unit diagonal. */
export interface Lu {
  readonly factors: Matrix;
  readonly order: Int32Array;
}

/** Complex eigenvalues, and their right eigenvectors as rows: eigenvector i is row i of both parts. */
export interface GeneralEigen {
  readonly real: Float64Array;
  readonly imaginary: Float64Array;
  readonly vectorsReal: Matrix;
  readonly vectorsImaginary: Matrix;
}

export interface Scaling {
  /** The factor of the product. */
  readonly alpha: number;
  /** The factor of what `c` holds. At 0, what it holds is ignored, even NaN. */
  readonly beta: number;
}

/**
 * What a matrix back end does. Arguments arrive checked: shapes fit, and decompositions get finite,
 * non-empty matrices. Nothing but `c` may be changed.
 */
export interface SolverOperations {
  /** c ← alpha·op(a)·op(b) + beta·c. */
  multiply(
    a: InputMatrix,
    b: InputMatrix,
    c: Matrix,
    options: Scaling & { transposeA: boolean; transposeB: boolean },
  ): void;
  /** c ← alpha·aᵀa + beta·c for `columns`, alpha·aaᵀ + beta·c for `rows`. `c` is symmetric before and after. */
  gram(a: InputMatrix, c: Matrix, options: Scaling & { of: "rows" | "columns" }): void;
  /** vectors·aᵀa, without forming aᵀa: one step of every iteration for leading modes. */
  multiplyGram(vectors: Matrix, a: InputMatrix): Matrix;
  multiplyVector(a: InputMatrix, x: Float64Array, transpose: boolean): Float64Array;
  /** Element (i, j) is the squared distance from row i of `a` to row j of `b`. */
  squaredDistances(a: InputMatrix, b: InputMatrix): Matrix;
  qr(a: InputMatrix): Qr;
  /** The `count` largest eigenpairs. */
  symmetricEigen(a: InputMatrix, count: number): SymmetricEigen;
  svd(a: InputMatrix): Svd;
  /** With partial pivoting. A singular matrix is no error here: it leaves a zero on U's diagonal. */
  lu(a: InputMatrix): Lu;
  /** The lower triangular L with A = LLᵀ, or undefined where A is not positive definite. */
  cholesky(a: InputMatrix): Matrix | undefined;
  /** In any order and with any scaling of the vectors. */
  generalEigen(a: InputMatrix): GeneralEigen;
}

/** A back end. It supplies any of the operations, and inherits the rest from the default solver. */
export interface Solver extends Partial<SolverOperations> {
  readonly name: string;
}
