import { ClimodesError } from "@climodes/core";
import { rowOf, rowRange, toMatrix, transpose, zeros, type SolverOperations } from "@climodes/linalg";
import { ROW_MAJOR } from "./blas";
import { openblas } from "./library";

/** Here a matrix's transpose is passed, or a symmetric matrix, so that the vectors come back as our rows. */
const COLUMN_MAJOR = 102;
const letter = (option: string): number => option.charCodeAt(0);

function check(routine: string, info: number): void {
  if (info === 0) return;
  throw new ClimodesError("NOT_CONVERGED", `LAPACK's ${routine} failed with the code ${info}. Try the wasm solver.`);
}

export const qr: SolverOperations["qr"] = (a) => {
  const size = Math.min(a.rows, a.cols);
  const [work, taus] = [transpose(a), new Float64Array(size)];
  check("dgeqrf", openblas().LAPACKE_dgeqrf(COLUMN_MAJOR, a.rows, a.cols, work.data, a.rows, taus));
  const r = zeros(size, a.cols);
  for (let i = 0; i < size; i++) for (let j = i; j < a.cols; j++) r.data[i * a.cols + j] = work.data[j * a.rows + i];
  check("dorgqr", openblas().LAPACKE_dorgqr(COLUMN_MAJOR, a.rows, size, size, work.data, a.rows, taus));
  return { q: transpose(rowRange(work, 0, size)), r };
};

export const symmetricEigen: SolverOperations["symmetricEigen"] = (a, count) => {
  const [work, values] = [toMatrix(a), new Float64Array(a.rows)];
  check("dsyevd", openblas().LAPACKE_dsyevd(COLUMN_MAJOR, letter("V"), letter("L"), a.rows, work.data, a.rows, values));
  const largestFirst = Array.from({ length: count }, (_, i) => rowOf(work, a.rows - 1 - i));
  return { values: values.reverse().slice(0, count), vectors: toMatrix(largestFirst) };
};

export const svd: SolverOperations["svd"] = (a) => {
  const { rows, cols } = a;
  const size = Math.min(rows, cols);
  const [u, values, vt] = [zeros(rows, size), new Float64Array(size), zeros(size, cols)];
  const outputs = [values, u.data, size, vt.data, cols];
  check("dgesdd", openblas().LAPACKE_dgesdd(ROW_MAJOR, letter("S"), rows, cols, toMatrix(a).data, cols, ...outputs));
  return { u, values, vt };
};

export const lu: SolverOperations["lu"] = (a) => {
  const [factors, swaps] = [toMatrix(a), new Int32Array(a.rows)];
  // A positive code only marks a zero pivot.
  check("dgetrf", Math.min(0, openblas().LAPACKE_dgetrf(ROW_MAJOR, a.rows, a.rows, factors.data, a.rows, swaps)));
  const order = swaps.map((_, i) => i);
  swaps.forEach((fromOne, i) => ([order[i], order[fromOne - 1]] = [order[fromOne - 1], order[i]]));
  return { factors, order };
};

export const cholesky: SolverOperations["cholesky"] = (a) => {
  const factor = toMatrix(a);
  const info = openblas().LAPACKE_dpotrf(ROW_MAJOR, letter("L"), a.rows, factor.data, a.rows);
  if (info > 0) return undefined;
  check("dpotrf", info);
  for (let i = 0; i < a.rows; i++) rowOf(factor, i).fill(0, i + 1);
  return factor;
};

export const generalEigen: SolverOperations["generalEigen"] = (a) => {
  const size = a.rows;
  const [real, imaginary] = [new Float64Array(size), new Float64Array(size)];
  const [vectorsReal, vectorsImaginary] = [zeros(size, size), zeros(size, size)];
  const outputs = [real, imaginary, null, 1, vectorsReal.data, size];
  check(
    "dgeev",
    openblas().LAPACKE_dgeev(COLUMN_MAJOR, letter("N"), letter("V"), size, transpose(a).data, size, ...outputs),
  );
  // A complex pair comes as two rows: the real and the imaginary part of its first eigenvector.
  imaginary.forEach((part, i) => {
    if (part <= 0) return;
    rowOf(vectorsImaginary, i).set(rowOf(vectorsReal, i + 1));
    rowOf(vectorsImaginary, i + 1).set(rowOf(vectorsReal, i + 1).map((value) => -value));
    rowOf(vectorsReal, i + 1).set(rowOf(vectorsReal, i));
  });
  return { real, imaginary, vectorsReal, vectorsImaginary };
};
