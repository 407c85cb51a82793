import { cholesky, lu, qr, svd, symmetricEigen } from "../decompositions";
import { generalEigen } from "../general-eigen";
import { leadingEigen } from "../leading-eigen";
import { identity, toMatrix, type InputMatrix } from "../matrix";
import { matrixExponential, matrixLogarithm } from "../matrix-functions";
import { inverse, solve } from "../solve";
import { truncatedSvd } from "../truncated-svd";
import { assertClose, assertRefused, leavingUnchanged, type ConformanceCheck } from "./check";
import {
  at,
  diagonal,
  flipped,
  matrixOf,
  plainProduct,
  randomMatrix,
  withEigenvalues,
  withSingularValues,
} from "./matrices";

const SIZES = [1, 2, 7, 33, 71];

export function squareChecks(): ConformanceCheck[] {
  return [
    { name: "lu and solve", run: () => SIZES.forEach(checkLu) },
    { name: "solve takes mixed units, and refuses a singular system", run: checkSingular },
    { name: "cholesky", run: () => SIZES.forEach(checkCholesky) },
    { name: "generalEigen", run: checkGeneralEigen },
    { name: "matrixExponential and matrixLogarithm", run: checkMatrixFunctions },
    { name: "NaN and infinity are refused", run: () => [NaN, Infinity].forEach(checkNotFinite) },
  ];
}

function checkLu(size: number): void {
  const a = randomMatrix(size, size);
  const { factors, order } = leavingUnchanged(a, lu);
  const lower = matrixOf(size, size, (i, j) => (j < i ? at(factors, i, j) : Number(i === j)));
  const upper = matrixOf(size, size, (i, j) => (j < i ? 0 : at(factors, i, j)));
  assertClose(
    "LU",
    plainProduct(lower, upper),
    matrixOf(size, size, (i, j) => at(a, order[i], j)),
  );
  const x = randomMatrix(size, 3, 1);
  assertClose("The solution", solve(a, plainProduct(a, x)), x, 1e-10);
}

function checkSingular(): void {
  assertClose(
    "The inverse",
    inverse(
      toMatrix([
        [0, 1e-20],
        [1e20, 0],
      ]),
    ),
    toMatrix([
      [0, 1e-20],
      [1e20, 0],
    ]),
  );
  for (const a of [
    diagonal([0, 0]),
    toMatrix([
      [1, 2, 3],
      [4, 5, 6],
      [7, 8, 9],
    ]),
    withSingularValues(9, 9, [3, 2, 1]),
  ]) {
    assertRefused("SINGULAR_MATRIX", () => inverse(a));
  }
}

function checkCholesky(size: number): void {
  const noise = randomMatrix(size, size);
  const factor = matrixOf(size, size, (i, j) => (j < i ? at(noise, i, j) / size : Number(i === j) * (1 + i)));
  assertClose("The Cholesky factor", leavingUnchanged(plainProduct(factor, flipped(factor)), cholesky), factor);
  const indefinite = withEigenvalues(Array.from({ length: size }, (_, i) => i - 0.5));
  assertRefused("SINGULAR_MATRIX", () => cholesky(indefinite));
}

function checkGeneralEigen(): void {
  // The companion matrix of (x − 3)(x² − 2x + 5).
  const known = generalEigen(
    toMatrix([
      [5, -11, 15],
      [1, 0, 0],
      [0, 1, 0],
    ]),
  );
  assertClose("The eigenvalues", [...known.real, ...known.imaginary], [3, 1, 1, 0, 2, -2]);
  for (const a of [...SIZES.map((size) => randomMatrix(size, size)), diagonal([0, 0, 0])]) {
    const { real, imaginary, vectorsReal: re, vectorsImaginary: im } = leavingUnchanged(a, generalEigen);
    const expectedReal = matrixOf(a.rows, a.rows, (i, j) => real[i] * at(re, i, j) - imaginary[i] * at(im, i, j));
    const expectedImaginary = matrixOf(a.rows, a.rows, (i, j) => real[i] * at(im, i, j) + imaginary[i] * at(re, i, j));
    assertClose("Re Av", plainProduct(re, flipped(a)), expectedReal, 1e-11);
    assertClose("Im Av", plainProduct(im, flipped(a)), expectedImaginary, 1e-11);
  }
}

function checkMatrixFunctions(): void {
  const [cos, sin, decay] = [Math.cos(3), Math.sin(3), Math.exp(-2)];
  const pairs: [InputMatrix, InputMatrix][] = [
    [
      toMatrix([
        [-2, -3],
        [3, -2],
      ]),
      toMatrix([
        [decay * cos, -decay * sin],
        [decay * sin, decay * cos],
      ]),
    ],
    // A Jordan block has only one eigenvector.
    [
      toMatrix([
        [-2, 50],
        [0, -2],
      ]),
      toMatrix([
        [decay, 50 * decay],
        [0, decay],
      ]),
    ],
    [withEigenvalues([1, 0, -1, -4, -4]), withEigenvalues([1, 0, -1, -4, -4].map(Math.exp))],
    [diagonal([0, 0]), identity(2)],
  ];
  for (const [logarithm, exponential] of pairs) {
    assertClose("The exponential", matrixExponential(logarithm), exponential);
    assertClose("The logarithm", matrixLogarithm(exponential), logarithm);
  }
  assertRefused("INVALID_DATA", () => matrixLogarithm(diagonal([1, -0.5])));
}

function checkNotFinite(value: number): void {
  const a = diagonal([1, value, 2]);
  const leading = [leadingEigen, truncatedSvd].map((call) => (m: InputMatrix) => call(m, { count: 1 }));
  for (const call of [
    qr,
    svd,
    symmetricEigen,
    lu,
    cholesky,
    inverse,
    generalEigen,
    matrixExponential,
    matrixLogarithm,
    ...leading,
  ]) {
    assertRefused("NOT_FINITE", () => call(a));
  }
}
