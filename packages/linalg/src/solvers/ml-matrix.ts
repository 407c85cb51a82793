import {
  CholeskyDecomposition,
  EigenvalueDecomposition,
  LuDecomposition,
  Matrix as MlMatrix,
  SingularValueDecomposition,
} from "ml-matrix";
import { toMatrix, toRows, zeros, type InputMatrix, type Matrix } from "../matrix";
import { largestMagnitude } from "../norm";
import type { GeneralEigen, Qr, Scaling, SolverOperations } from "./solver";

/** The plain reference, against which the tuned solver is measured. */
export const mlMatrixOperations: SolverOperations = {
  multiply(a, b, c, options) {
    accumulate(c, toMl(a, options.transposeA).mmul(toMl(b, options.transposeB)), options);
  },
  gram(a, c, options) {
    accumulate(c, toMl(a, options.of === "columns").mmul(toMl(a, options.of === "rows")), options);
  },
  multiplyGram: (vectors, a) => fromMl(toMl(vectors).mmul(toMl(a, true)).mmul(toMl(a))),
  multiplyVector: (a, x, transpose) => fromMl(toMl(a, transpose).mmul(MlMatrix.columnVector(Array.from(x)))).data,
  squaredDistances(a, b) {
    const targets = toRows(b);
    const distance = (from: number[], to: number[]): number => from.reduce((sum, x, i) => sum + (x - to[i]) ** 2, 0);
    return toMatrix(toRows(a).map((from) => targets.map((to) => distance(from, to))));
  },
  qr: householderQr,
  symmetricEigen(a, count) {
    // ml-matrix squares the elements, and overflows far sooner than they do.
    const scale = largestMagnitude(a.data) || 1;
    const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(toMl(a).div(scale), {
      assumeSymmetric: true,
    });
    const order = realEigenvalues.map((_, i) => i).sort((i, j) => realEigenvalues[j] - realEigenvalues[i]);
    return {
      values: Float64Array.from(order.slice(0, count), (i) => realEigenvalues[i] * scale),
      vectors: toMatrix(order.slice(0, count).map((i) => eigenvectorMatrix.getColumn(i))),
    };
  },
  svd(a) {
    const result = new SingularValueDecomposition(toMl(a), { autoTranspose: true });
    return {
      u: fromMl(result.leftSingularVectors),
      values: Float64Array.from(result.diagonal),
      vt: fromMl(result.rightSingularVectors.transpose()),
    };
  },
  lu(a) {
    const result = new LuDecomposition(toMl(a));
    const [lower, upper] = [result.lowerTriangularMatrix, result.upperTriangularMatrix];
    const factors = toMatrix(upper.to2DArray().map((row, i) => row.map((x, j) => (j < i ? lower.get(i, j) : x))));
    return { factors, order: Int32Array.from(result.pivotPermutationVector) };
  },
  cholesky(a) {
    const square = toMl(a);
    const result = new CholeskyDecomposition(square.clone().add(square.transpose()).div(2));
    return result.isPositiveDefinite() ? fromMl(result.lowerTriangularMatrix) : undefined;
  },
  generalEigen: mlGeneralEigen,
};

export function mlGeneralEigen(a: InputMatrix): GeneralEigen {
  const { realEigenvalues, imaginaryEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(toMl(a));
  const [vectorsReal, vectorsImaginary] = [zeros(a.rows, a.rows), zeros(a.rows, a.rows)];
  // A complex pair comes as two columns: the real and the imaginary part of its first eigenvector.
  imaginaryEigenvalues.forEach((imaginary, i) => {
    const first = imaginary < 0 ? i - 1 : i;
    vectorsReal.data.set(eigenvectorMatrix.getColumn(first), i * a.rows);
    if (imaginary === 0) return;
    const part = eigenvectorMatrix.getColumn(first + 1).map((value) => value * Math.sign(imaginary));
    vectorsImaginary.data.set(part, i * a.rows);
  });
  const [real, imaginary] = [Float64Array.from(realEigenvalues), Float64Array.from(imaginaryEigenvalues)];
  return { real, imaginary, vectorsReal, vectorsImaginary };
}

/** ml-matrix's own QR takes no wide matrix, and its Q loses a column wherever the rank does. */
function householderQr(a: InputMatrix): Qr {
  const size = Math.min(a.rows, a.cols);
  const reflect = (target: MlMatrix, v: MlMatrix): MlMatrix => target.sub(v.mmul(v.transpose().mmul(target)).mul(2));
  const r = toMl(a);
  const reflectors = Array.from({ length: size }, (_, k) => {
    const v = MlMatrix.columnVector(r.getColumn(k).fill(0, 0, k));
    v.set(k, 0, v.get(k, 0) + (v.get(k, 0) < 0 ? -1 : 1) * v.norm());
    reflect(r, v.div(v.norm() || 1));
    return v;
  });
  const upper = r.to2DArray().map((row, i) => row.fill(0, 0, i));
  return { q: fromMl(reflectors.reduceRight(reflect, MlMatrix.eye(a.rows, size))), r: toMatrix(upper.slice(0, size)) };
}

function toMl(a: InputMatrix, transposed: boolean = false): MlMatrix {
  const result = MlMatrix.from1DArray(a.rows, a.cols, a.data);
  return transposed ? result.transpose() : result;
}

function fromMl(a: MlMatrix): Matrix {
  return toMatrix(a.to2DArray());
}

function accumulate(c: Matrix, product: MlMatrix, { alpha, beta }: Scaling): void {
  fromMl(product).data.forEach((value, i) => (c.data[i] = alpha * value + (beta === 0 ? 0 : beta * c.data[i])));
}
