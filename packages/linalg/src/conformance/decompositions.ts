import { qr, svd, symmetricEigen } from "../decompositions";
import { leadingEigen } from "../leading-eigen";
import type { InputMatrix } from "../matrix";
import type { Svd, SymmetricEigen } from "../solvers/solver";
import { truncatedSvd } from "../truncated-svd";
import { assertClose, assertOrthonormalRows, leavingUnchanged, type ConformanceCheck } from "./check";
import { at, diagonal, flipped, matrixOf, plainProduct, withEigenvalues, withSingularValues } from "./matrices";

const SHAPES = [
  [1, 1],
  [1, 7],
  [7, 1],
  [5, 5],
  [37, 19],
  [19, 37],
  [65, 65],
];

/** Singular values, or eigenvalues, by their place. */
const SPECTRA: Record<string, (i: number) => number> = {
  "distinct values": (i) => 10 / (i + 1),
  "repeated values": (i) => (i < 3 ? 4 : 1),
  "tiny values": (i) => 10 ** -(2 * i),
  "rank one": (i) => (i === 0 ? 3 : 0),
  "rank three": (i) => Math.max(0, 3 - i),
  "all zeros": () => 0,
  "very large units": (i) => 1e60 / (i + 1),
  "very small units": (i) => 1e-60 / (i + 1),
};

export function decompositionChecks(): ConformanceCheck[] {
  return Object.entries(SPECTRA).flatMap(([kind, valueAt]) => {
    const spectrum = (length: number): number[] => Array.from({ length }, (_, i) => valueAt(i));
    const rectangular = (name: string, check: (a: InputMatrix, values: number[]) => void): ConformanceCheck => ({
      name: `${name} of wide, tall and square matrices: ${kind}`,
      run: () =>
        SHAPES.forEach(([rows, cols]) => {
          const values = spectrum(Math.min(rows, cols));
          check(withSingularValues(rows, cols, values), values);
        }),
    });
    return [
      rectangular("qr", checkQr),
      rectangular("svd", (a, values) => checkSvd(a, leavingUnchanged(a, svd), values, 1e-13)),
      rectangular("truncatedSvd", checkTruncatedSvd),
      { name: `symmetricEigen: ${kind}`, run: () => [1, 2, 17, 65].map(spectrum).forEach(checkSymmetricEigen) },
      {
        name: `leadingEigen, cold and warm: ${kind}`,
        run: () => [1, 5, 65, 130].map(spectrum).forEach(checkLeadingEigen),
      },
    ];
  });
}

function checkQr(a: InputMatrix): void {
  const { q, r } = leavingUnchanged(a, qr);
  assertOrthonormalRows("Q's columns", flipped(q));
  assertClose(
    "R",
    r,
    matrixOf(Math.min(a.rows, a.cols), a.cols, (i, j) => (j < i ? 0 : at(r, i, j))),
    0,
  );
  assertClose("QR", plainProduct(q, r), a);
}

function checkSvd(a: InputMatrix, { u, values, vt }: Svd, expected: number[], tolerance: number): void {
  assertClose("The singular values", values, expected, tolerance);
  assertOrthonormalRows("U's columns", flipped(u));
  assertOrthonormalRows("V's columns", vt);
  assertClose("AV", plainProduct(a, flipped(vt)), plainProduct(u, diagonal(values)), 10 * tolerance);
}

function checkTruncatedSvd(a: InputMatrix, values: number[]): void {
  const leading = values.slice(0, 4);
  for (const method of ["gram", "krylov"] as const)
    checkSvd(a, truncatedSvd(a, { count: leading.length, method }), leading, 1e-8);
}

function checkEigenpairs(
  a: InputMatrix,
  { values, vectors }: SymmetricEigen,
  expected: number[],
  tolerance: number,
): void {
  assertClose("The eigenvalues", values, expected);
  assertOrthonormalRows("the eigenvectors", vectors);
  assertClose(
    "The matrix times its eigenvectors",
    plainProduct(vectors, a),
    plainProduct(diagonal(values), vectors),
    tolerance,
  );
}

function checkSymmetricEigen(values: number[]): void {
  const a = withEigenvalues(values);
  checkEigenpairs(a, leavingUnchanged(a, symmetricEigen), values, 1e-12);
  const count = Math.ceil(values.length / 3);
  checkEigenpairs(a, symmetricEigen(a, { count }), values.slice(0, count), 1e-12);
  const indefinite = values.map((value) => value - values[0] / 2);
  checkEigenpairs(withEigenvalues(indefinite), symmetricEigen(withEigenvalues(indefinite)), indefinite, 1e-12);
}

function checkLeadingEigen(values: number[]): void {
  const a = withEigenvalues(values);
  const leading = values.slice(0, 4);
  const cold = leadingEigen(a, { count: leading.length });
  checkEigenpairs(a, cold, leading, 1e-8);
  checkEigenpairs(a, leadingEigen(a, { count: leading.length, blockSize: 2 }), leading, 1e-8);
  checkEigenpairs(a, leadingEigen(a, { count: leading.length, start: cold.vectors }), leading, 1e-8);
}
