import { gram, multiply, rowOf, symmetricEigen, zeros, type InputMatrix, type Matrix } from "@climodes/linalg";

export type Term = readonly [factor: number, matrix: Matrix];

export function weightedSum(terms: readonly Term[]): Matrix {
  const sum = zeros(terms[0][1].rows, terms[0][1].cols);
  for (const [factor, { data }] of terms) for (let i = 0; i < data.length; i++) sum.data[i] += factor * data[i];
  return sum;
}

export function mapElements(a: Matrix, change: (value: number, row: number, column: number) => number): Matrix {
  const result = zeros(a.rows, a.cols);
  for (let row = 0, i = 0; row < a.rows; row++) {
    for (let column = 0; column < a.cols; column++, i++) result.data[i] = change(a.data[i], row, column);
  }
  return result;
}

/** factor · (A + Aᵀ), which is symmetric to the last digit. */
export function plusTranspose(a: Matrix, factor: number = 1): Matrix {
  return mapElements(a, (value, i, j) => factor * (value + a.data[j * a.cols + i]));
}

/** The covariance ACAᵀ of Ax, where x has the covariance C. */
export function propagate(a: Matrix, covariance: Matrix): Matrix {
  return plusTranspose(multiply(multiply(a, covariance), a, { transposeB: true }), 0.5);
}

export function diagonalOf(a: Matrix): Float64Array {
  return Float64Array.from({ length: a.rows }, (_, i) => a.data[i * a.cols + i]);
}

export function total(values: Float64Array | readonly number[]): number {
  let sum = 0;
  for (const value of values) sum += value;
  return sum;
}

export function pickRows(a: InputMatrix, rows: ArrayLike<number>): Matrix {
  const result = zeros(rows.length, a.cols);
  for (let i = 0; i < rows.length; i++) result.data.set(rowOf(a, rows[i]), i * a.cols);
  return result;
}

export function pickColumns(a: InputMatrix, columns: ArrayLike<number>): Matrix {
  const result = zeros(a.rows, columns.length);
  for (let row = 0, next = 0; row < a.rows; row++) {
    for (let j = 0; j < columns.length; j++) result.data[next++] = a.data[row * a.cols + columns[j]];
  }
  return result;
}

/** `count` whole numbers from `first` on. */
export function run(first: number, count: number): number[] {
  return Array.from({ length: count }, (_, i) => first + i);
}

/** R with RᵀR = the symmetric matrix less its negative eigenvalues. */
export function positiveRoot(a: Matrix): Matrix {
  const { values, vectors } = symmetricEigen(a);
  return mapElements(vectors, (value, i) => value * Math.sqrt(Math.max(0, values[i])));
}

export function positivePart(a: Matrix): Matrix {
  return gram(positiveRoot(a));
}

/** The states in units of their standard deviations, so that pascals beside kelvins cost no digits. */
export interface Standardising {
  readonly deviations: Float64Array;
  operator(a: Matrix): Matrix;
  restoreOperator(a: Matrix): Matrix;
  covariance(a: Matrix): Matrix;
}

export function standardising(covariance: Matrix): Standardising {
  const deviations = diagonalOf(covariance).map((variance) => Math.sqrt(variance) || 1);
  return {
    deviations,
    operator: (a) => mapElements(a, (value, i, j) => (value * deviations[j]) / deviations[i]),
    restoreOperator: (a) => mapElements(a, (value, i, j) => (value * deviations[i]) / deviations[j]),
    covariance: (a) => mapElements(a, (value, i, j) => value / (deviations[i] * deviations[j])),
  };
}
