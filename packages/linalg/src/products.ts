import { checkSameLength, checkShape } from "./checks";
import { zeros, type InputMatrix, type Matrix } from "./matrix";
import { activeSolver } from "./solvers/registry";

export interface ProductOptions {
  /** The factor of the product; 1 unless given. */
  readonly alpha?: number;
  /** A matrix that receives the result in place of a new one. It must not overlap the factors. */
  readonly into?: Matrix;
  /** The factor of what `into` already holds; 0 unless given. */
  readonly beta?: number;
}

export interface MultiplyOptions extends ProductOptions {
  readonly transposeA?: boolean;
  readonly transposeB?: boolean;
}

export interface GramOptions extends ProductOptions {
  /** `columns` (the default) gives aᵀa, and `rows` gives aaᵀ. */
  readonly of?: "rows" | "columns";
}

/** The matrix product (GEMM). Transposing costs nothing, and NaN spreads as it does in any sum. */
export function multiply(a: InputMatrix, b: InputMatrix, options: MultiplyOptions = {}): Matrix {
  const { transposeA = false, transposeB = false, alpha = 1, beta = 0 } = options;
  [a, b].forEach(checkShape);
  const [rows, depth] = transposeA ? [a.cols, a.rows] : [a.rows, a.cols];
  const [depthOfB, cols] = transposeB ? [b.cols, b.rows] : [b.rows, b.cols];
  checkSameLength("The inner sizes of a product", depth, depthOfB);
  const c = resultMatrix(rows, cols, options);
  if (rows * cols * depth === 0) return scaleResult(c, beta);
  activeSolver().multiply(a, b, c, { transposeA, transposeB, alpha, beta });
  return c;
}

/** All dot products between the columns, or the rows, of a matrix (SYRK): half the work of `multiply`. */
export function gram(a: InputMatrix, options: GramOptions = {}): Matrix {
  const { of = "columns", alpha = 1, beta = 0 } = options;
  checkShape(a);
  const size = of === "rows" ? a.rows : a.cols;
  const c = resultMatrix(size, size, options);
  if (a.data.length === 0) return scaleResult(c, beta);
  activeSolver().gram(a, c, { of, alpha, beta });
  return c;
}

/** vectors·aᵀa, for a few vectors as rows, in one pass over `a` and without forming aᵀa. */
export function multiplyGram(vectors: Matrix, a: InputMatrix): Matrix {
  [vectors, a].forEach(checkShape);
  checkSameLength("The inner sizes of a product", vectors.cols, a.cols);
  return vectors.rows * a.data.length === 0 ? zeros(vectors.rows, a.cols) : activeSolver().multiplyGram(vectors, a);
}

/** a·x, or aᵀx (GEMV). */
export function multiplyVector(
  a: InputMatrix,
  x: ArrayLike<number>,
  options: { transpose?: boolean } = {},
): Float64Array {
  const { transpose = false } = options;
  checkShape(a);
  checkSameLength("The inner sizes of a product", transpose ? a.rows : a.cols, x.length);
  if (a.data.length === 0) return new Float64Array(transpose ? a.cols : a.rows);
  return activeSolver().multiplyVector(a, x instanceof Float64Array ? x : Float64Array.from(x), transpose);
}

/** Element (i, j) is the squared Euclidean distance from row i of `a` to row j of `b`, summed from differences. */
export function squaredDistances(a: InputMatrix, b: InputMatrix): Matrix {
  [a, b].forEach(checkShape);
  checkSameLength("The lengths of the rows", a.cols, b.cols);
  return a.data.length * b.data.length === 0 ? zeros(a.rows, b.rows) : activeSolver().squaredDistances(a, b);
}

function resultMatrix(rows: number, cols: number, { into }: ProductOptions): Matrix {
  if (!into) return zeros(rows, cols);
  checkShape(into);
  checkSameLength("The rows of the product and of `into`", rows, into.rows);
  checkSameLength("The columns of the product and of `into`", cols, into.cols);
  return into;
}

function scaleResult(c: Matrix, beta: number): Matrix {
  c.data.forEach((value, i) => (c.data[i] = beta === 0 ? 0 : beta * value));
  return c;
}
