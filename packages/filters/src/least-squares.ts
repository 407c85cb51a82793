import type { FloatArray } from "@climodes/core";
import { multiply, rowOf, rowRange, zeros, type InputMatrix, type Matrix } from "@climodes/linalg";

/** A term adds nothing where less than this share of its length is new. */
const DEPENDENT = 1e-9;
/** The same for a column with gaps, whose normal equations work with squares. */
const DEPENDENT_SQUARED = 1e-10;
const BLOCK_VALUES = 1 << 19;

/**
 * Fits each column of `values` (times × cells) with the rows of `terms` (terms × times), leaving out
 * missing values. Terms that the data cannot tell from earlier ones get 0; an empty column gets NaN.
 */
export function fitTerms(terms: Matrix, values: InputMatrix): Matrix {
  const { basis, toTerms } = orthonormalBasis(terms);
  const projections = multiply(basis, values);
  const gappy = Array.from({ length: values.cols }, (_, cell) => cell).filter(
    (cell) => !Number.isFinite(projections.data[cell]),
  );
  const observed = new Set(observedColumns(values, gappy));
  for (const cell of gappy) {
    const fit = observed.has(cell) ? fitWithGaps(basis, values, cell) : undefined;
    for (let k = 0; k < basis.rows; k++) projections.data[k * values.cols + cell] = fit ? fit[k] : NaN;
  }
  return multiply(toTerms, projections);
}

/** result = values + sign · design · coefficients, with one row of `design` for each time. */
export function addFit(values: InputMatrix, design: Matrix, fit: Matrix, sign: number, result: FloatArray): void {
  const { rows, cols, data } = values;
  const block = Math.ceil(BLOCK_VALUES / cols);
  for (let start = 0; start < rows; start += block) {
    const fitted = multiply(rowRange(design, start, Math.min(start + block, rows)), fit).data;
    const offset = start * cols;
    for (let i = 0; i < fitted.length; i++) result[offset + i] = data[offset + i] + sign * fitted[i];
  }
}

/** Those of the given columns that have any value that is not NaN. */
export function observedColumns({ rows, cols, data }: InputMatrix, columns: readonly number[]): number[] {
  const seen = new Uint8Array(cols);
  for (let t = 0; t < rows; t++) {
    for (let i = 0; i < columns.length; i++) if (!Number.isNaN(data[t * cols + columns[i]])) seen[columns[i]] = 1;
  }
  return columns.filter((cell) => seen[cell]);
}

/** Gram-Schmidt, twice over: harmonics on a single season are too nearly dependent for normal equations. */
function orthonormalBasis(terms: Matrix): { basis: Matrix; toTerms: Matrix } {
  const size = terms.rows;
  const [basis, toTerms] = [zeros(size, terms.cols), zeros(size, size)];
  for (let k = 0; k < size; k++) {
    const vector = rowOf(basis, k);
    vector.set(rowOf(terms, k));
    const before = Math.sqrt(dot(vector, vector));
    toTerms.data[k * size + k] = 1;
    for (let pass = 0; pass < 2 * k; pass++) {
      const earlier = rowOf(basis, pass % k);
      const overlap = dot(vector, earlier);
      for (let t = 0; t < vector.length; t++) vector[t] -= overlap * earlier[t];
      for (let i = 0; i < k; i++) toTerms.data[i * size + k] -= overlap * toTerms.data[i * size + (pass % k)];
    }
    const after = Math.sqrt(dot(vector, vector));
    const scale = after > DEPENDENT * before ? 1 / after : 0;
    for (let t = 0; t < vector.length; t++) vector[t] *= scale;
    for (let i = 0; i <= k; i++) toTerms.data[i * size + k] *= scale;
  }
  return { basis, toTerms };
}

function fitWithGaps(basis: Matrix, { rows, cols, data }: InputMatrix, cell: number): Float64Array | undefined {
  const size = basis.rows;
  const equations = Array.from({ length: size }, () => new Float64Array(size + 1));
  for (let t = 0; t < rows; t++) {
    const value = data[t * cols + cell];
    if (!Number.isFinite(value)) continue;
    for (let i = 0; i < size; i++) {
      const [equation, term] = [equations[i], basis.data[i * rows + t]];
      for (let j = i; j < size; j++) equation[j] += term * basis.data[j * rows + t];
      equation[size] += term * value;
    }
  }
  return equations[0][0] > 0 ? solveInOrder(equations) : undefined;
}

/** Eliminates in the terms' order on the upper triangle, passing over each term that adds nothing. */
function solveInOrder(equations: Float64Array[]): Float64Array {
  const size = equations.length;
  const lengths = equations.map((equation, i) => equation[i]);
  const used: number[] = [];
  equations.forEach((pivot, k) => {
    if (!(pivot[k] > DEPENDENT_SQUARED * lengths[k])) return;
    used.unshift(k);
    for (let i = k + 1; i < size; i++) {
      for (let j = i; j <= size; j++) equations[i][j] -= (pivot[i] / pivot[k]) * pivot[j];
    }
  });
  const solution = new Float64Array(size);
  for (const k of used) solution[k] = (equations[k][size] - dot(solution, equations[k])) / equations[k][k];
  return solution;
}

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}
