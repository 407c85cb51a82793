import { createRandom } from "@climodes/core";
import { identity, zeros, type InputMatrix, type Matrix } from "../matrix";

// Plain loops, so that no expected value passes through a solver.

export function matrixOf(rows: number, cols: number, element: (i: number, j: number) => number): Matrix {
  const result = zeros(rows, cols);
  for (let i = 0; i < rows; i++) for (let j = 0; j < cols; j++) result.data[i * cols + j] = element(i, j);
  return result;
}

export function at(a: InputMatrix, i: number, j: number): number {
  return a.data[i * a.cols + j];
}

export function randomMatrix(rows: number, cols: number, seed: number = 0): Matrix {
  return matrixOf(rows, cols, createRandom(seed, 1000 * rows + cols).normal);
}

export function flipped(a: InputMatrix): Matrix {
  return matrixOf(a.cols, a.rows, (i, j) => at(a, j, i));
}

export function plainProduct(a: InputMatrix, b: InputMatrix): Matrix {
  return matrixOf(a.rows, b.cols, (i, j) => {
    let sum = 0;
    for (let k = 0; k < a.cols; k++) sum += at(a, i, k) * at(b, k, j);
    return sum;
  });
}

export function diagonal(values: ArrayLike<number>, rows: number = values.length, cols: number = rows): Matrix {
  return matrixOf(rows, cols, (i, j) => (i === j ? (values[i] ?? 0) : 0));
}

/** A product of three random reflections. */
export function orthogonalMatrix(size: number, seed: number): Matrix {
  return [0, 1, 2].reduce((product, k) => {
    const v = randomMatrix(1, size, 3 * seed + k);
    const square = plainProduct(v, flipped(v)).data[0];
    const along = plainProduct(product, flipped(v)).data;
    return matrixOf(size, size, (i, j) => at(product, i, j) - (2 * along[i] * v.data[j]) / square);
  }, identity(size));
}

export function withSingularValues(rows: number, cols: number, values: readonly number[]): Matrix {
  return plainProduct(plainProduct(orthogonalMatrix(rows, 1), diagonal(values, rows, cols)), orthogonalMatrix(cols, 2));
}

export function withEigenvalues(values: readonly number[]): Matrix {
  const basis = orthogonalMatrix(values.length, 3);
  const a = plainProduct(plainProduct(basis, diagonal(values)), flipped(basis));
  return matrixOf(a.rows, a.cols, (i, j) => at(a, Math.min(i, j), Math.max(i, j)));
}
