import { ClimodesError } from "@climodes/core";
import type { InputMatrix } from "../matrix";
import { largestMagnitude } from "../norm";
import type { SymmetricEigen } from "../solvers/solver";
import { basisVectors, fallingOrder } from "./basis";
import { BYTES, copyIn, reserveZeros, withKernels, type MatrixKernels } from "./kernels";
import { appendReflector, scaleOf, type Reflectors } from "./reflectors";
import { radius, RotationLog } from "./rotations";

/** Householder reduction to tridiagonal form, then implicit QR steps (Golub and Van Loan 2013, section 8.3). */
export function symmetricEigen(a: InputMatrix, count: number): SymmetricEigen {
  return withKernels((kernels) => {
    const scale = scaleOf(a.data);
    const { diagonal, offDiagonal, reflectors } = tridiagonalise(kernels, a, scale);
    const rotations = new RotationLog(kernels);
    diagonalise(diagonal, offDiagonal, rotations);
    const order = fallingOrder(diagonal).slice(0, count);
    return {
      values: Float64Array.from(order, (i) => diagonal[i] * scale),
      vectors: basisVectors(kernels, { size: a.rows, reflectors: [reflectors], rotations }, order),
    };
  });
}

/** Works on the upper triangle. Each step's update is put off, and made in the same pass as the next step's product. */
function tridiagonalise(
  kernels: MatrixKernels,
  { rows: size, data }: InputMatrix,
  scale: number,
): { diagonal: Float64Array; offDiagonal: Float64Array; reflectors: Reflectors } {
  const { run } = kernels;
  const address = copyIn(kernels, data);
  const nothing = reserveZeros(kernels, size);
  let [w, product] = [reserveZeros(kernels, size), reserveZeros(kernels, size)];
  const matrix = kernels.f64(address, data.length);
  for (let i = 0; i < matrix.length; i++) matrix[i] /= scale;

  const reflectors: Reflectors = { address, size, shift: 1, taus: [] };
  const [diagonal, offDiagonal] = [new Float64Array(size), new Float64Array(size)];
  const updateRow = (i: number, v: number, u: number): void => {
    const at = i * BYTES;
    run.updateSymmetricRow(address + i * size * BYTES + at, size - i, v + at, w + at, u + at, product + at);
  };
  for (let k = 0, v = nothing; k < size; k++) {
    updateRow(k, v, nothing);
    diagonal[k] = matrix[k * size + k];
    if (k === size - 1) break;
    offDiagonal[k] = appendReflector(kernels, reflectors);
    const u = address + k * size * BYTES;
    const values = kernels.f64(product, size).fill(0);
    for (let i = k + 1; i < size; i++) updateRow(i, v, u);

    const [tau, rest, length] = [reflectors.taus[k], (k + 1) * BYTES, size - k - 1];
    for (let i = k + 1; i < size; i++) values[i] *= tau;
    run.addScaled((-tau / 2) * run.dot(product + rest, u + rest, length), u + rest, product + rest, length);
    [v, w, product] = [u, product, w];
  }
  return { diagonal, offDiagonal, reflectors };
}

function diagonalise(d: Float64Array, e: Float64Array, rotations: RotationLog): void {
  const negligible = (Number.EPSILON / 2) * Math.max(largestMagnitude(d), largestMagnitude(e));
  let stepsLeft = 60 * d.length;
  for (let last = d.length - 1; last > 0;) {
    let first = last;
    while (first > 0 && Math.abs(e[first - 1]) > negligible) first--;
    if (first === last) last--;
    else if (stepsLeft-- > 0) chaseBulge(d, e, first, last, rotations);
    else throw new ClimodesError("NOT_CONVERGED", "The eigenvalues did not converge. Try another solver.");
  }
}

/** The eigenvalue of [[a, b], [b, c]] that is nearer to c. */
export function wilkinsonShift(a: number, b: number, c: number): number {
  const half = (a - c) / 2;
  return b === 0 ? c : c - b * (b / (half + (half < 0 ? -1 : 1) * radius(half, b)));
}

function chaseBulge(d: Float64Array, e: Float64Array, first: number, last: number, rotations: RotationLog): void {
  let x = d[first] - wilkinsonShift(d[last - 1], e[last - 1], d[last]);
  let bulge = e[first];
  for (let k = first; k < last; k++) {
    const r = radius(x, bulge);
    const cos = r === 0 ? 1 : x / r;
    const sin = r === 0 ? 0 : bulge / r;
    if (k > first) e[k - 1] = r;
    const mixed = sin * (d[k + 1] - d[k]) + 2 * cos * e[k];
    d[k] += sin * mixed;
    d[k + 1] -= sin * mixed;
    x = e[k] = cos * mixed - e[k];
    if (k + 1 < last) {
      bulge = sin * e[k + 1];
      e[k + 1] *= cos;
    }
    rotations.add(k, k + 1, cos, sin);
  }
}
