import { ClimodesError } from "@climodes/core";
import { checkFinite, checkSameLength, checkSquare } from "./checks";
import { identity, rowOf, rowRange, toMatrix, zeros, type InputMatrix, type Matrix } from "./matrix";
import { activeSolver } from "./solvers/registry";

/** X with A·X = B. A system that is singular to working precision is an error. */
export function solve(a: InputMatrix, b: InputMatrix): Matrix {
  checkSquare(a);
  checkFinite(b);
  checkSameLength("The rows of the matrix and of the right-hand side", a.rows, b.rows);
  const size = a.rows;
  const { scaled, rowScales, columnScales } = equilibrate(a);
  const solver = activeSolver();
  const { factors, order } = solver.lu(scaled);
  for (let i = 0; i < size; i++) {
    if (Math.abs(factors.data[i * size + i]) > 4 * size * Number.EPSILON) continue;
    const message = "The matrix is singular: some of its rows are combinations of the others. Leave those out.";
    throw new ClimodesError("SINGULAR_MATRIX", message);
  }

  const x = zeros(size, b.cols);
  const substitute = (i: number, start: number, end: number, divisor: number): void => {
    const row = rowOf(x, i);
    const known =
      start < end && solver.multiplyVector(rowRange(x, start, end), rowOf(factors, i).subarray(start, end), true);
    for (let j = 0; j < row.length; j++) row[j] = (row[j] - (known ? known[j] : 0)) / divisor;
  };
  order.forEach((source, i) => {
    rowOf(b, source).forEach((value, j) => (x.data[i * b.cols + j] = value * rowScales[source]));
    substitute(i, 0, i, 1);
  });
  for (let i = size - 1; i >= 0; i--) substitute(i, i + 1, size, factors.data[i * size + i]);
  for (let i = 0; i < x.data.length; i++) x.data[i] *= columnScales[Math.floor(i / b.cols)];
  return x;
}

export function inverse(a: InputMatrix): Matrix {
  return solve(a, identity(a.rows));
}

/** Scales rows and columns by powers of two, so that mixed units are not mistaken for a singularity. */
function equilibrate(a: InputMatrix): { scaled: Matrix; rowScales: number[]; columnScales: number[] } {
  const scaled = toMatrix(a);
  const { data, rows: size } = scaled;
  const scaleLine = (start: number, stride: number): number => {
    let largest = 0;
    for (let k = 0; k < size; k++) largest = Math.max(largest, Math.abs(data[start + k * stride]));
    const scale = largest > 1e-300 ? 2 ** -Math.round(Math.log2(largest)) : 1;
    for (let k = 0; k < size; k++) data[start + k * stride] *= scale;
    return scale;
  };
  const rowScales = Array.from({ length: size }, (_, i) => scaleLine(i * size, 1));
  return { scaled, rowScales, columnScales: rowScales.map((_, j) => scaleLine(j, size)) };
}
