import { zeros, type InputMatrix, type SolverOperations } from "@climodes/linalg";
import { openblas } from "./library";

export const ROW_MAJOR = 101;
const LOWER = 122;
const transposeFlag = (transposed: boolean): number => (transposed ? 112 : 111);

function doubles({ data }: InputMatrix): Float64Array {
  return data instanceof Float64Array ? data : new Float64Array(data);
}

export const multiply: SolverOperations["multiply"] = (a, b, c, { transposeA, transposeB, alpha, beta }) => {
  const sizes = [c.rows, c.cols, transposeA ? a.rows : a.cols];
  const flags = [ROW_MAJOR, transposeFlag(transposeA), transposeFlag(transposeB)];
  openblas().cblas_dgemm(...flags, ...sizes, alpha, doubles(a), a.cols, doubles(b), b.cols, beta, c.data, c.cols);
};

export const gram: SolverOperations["gram"] = (a, { rows: size, data }, { of, alpha, beta }) => {
  const flags = [ROW_MAJOR, LOWER, transposeFlag(of === "columns")];
  openblas().cblas_dsyrk(
    ...flags,
    size,
    of === "columns" ? a.rows : a.cols,
    alpha,
    doubles(a),
    a.cols,
    beta,
    data,
    size,
  );
  for (let i = 0; i < size; i++) for (let j = 0; j < i; j++) data[j * size + i] = data[i * size + j];
};

export const multiplyGram: SolverOperations["multiplyGram"] = (vectors, input) => {
  const a = { ...input, data: doubles(input) };
  const [scores, result] = [zeros(vectors.rows, a.rows), zeros(vectors.rows, a.cols)];
  multiply(vectors, a, scores, { transposeA: false, transposeB: true, alpha: 1, beta: 0 });
  multiply(scores, a, result, { transposeA: false, transposeB: false, alpha: 1, beta: 0 });
  return result;
};

export const multiplyVector: SolverOperations["multiplyVector"] = (a, x, transpose) => {
  const y = new Float64Array(transpose ? a.cols : a.rows);
  openblas().cblas_dgemv(ROW_MAJOR, transposeFlag(transpose), a.rows, a.cols, 1, doubles(a), a.cols, x, 1, 0, y, 1);
  return y;
};
