import { ClimodesError } from "@climodes/core";
import { rowOf, transpose, type InputMatrix, type Matrix } from "../matrix";
import { largestMagnitude } from "../norm";
import type { Svd } from "../solvers/solver";
import { basisVectors, fallingOrder } from "./basis";
import { BYTES, copyIn, reserveZeros, withKernels, type MatrixKernels } from "./kernels";
import { triangularise } from "./qr";
import { appendReflector, reflectorAddress, scaleOf, type Reflectors } from "./reflectors";
import { radius, RotationLog } from "./rotations";
import { wilkinsonShift } from "./symmetric-eigen";

/** An upper bidiagonal matrix, and the rotations that have been applied to either side of it. */
interface Bidiagonal {
  readonly d: Float64Array;
  readonly e: Float64Array;
  readonly left: RotationLog;
  readonly right: RotationLog;
}

/** QR, reduction to bidiagonal form, then Golub-Kahan steps (Golub and Van Loan 2013, section 8.6). */
export function svd(a: InputMatrix): Svd {
  const isWide = a.rows < a.cols;
  const tall = isWide ? transpose(a) : a;
  return withKernels((kernels) => {
    const scale = scaleOf(a.data);
    const { reflectors, r } = triangularise(kernels, tall, scale);
    const { d, e, fromLeft, fromRight } = bidiagonalise(kernels, r);
    const [left, right] = [new RotationLog(kernels), new RotationLog(kernels)];
    diagonalise({ d, e, left, right });

    const order = fallingOrder(d.map(Math.abs));
    const long = basisVectors(kernels, { size: tall.rows, reflectors: [reflectors, fromLeft], rotations: left }, order);
    const short = basisVectors(kernels, { size: tall.cols, reflectors: [fromRight], rotations: right }, order);
    order.forEach((source, i) => {
      if (d[source] < 0) rowOf(short, i).forEach((value, j, row) => (row[j] = -value));
    });
    const values = Float64Array.from(order, (i) => Math.abs(d[i]) * scale);
    return isWide ? { u: transpose(short), values, vt: long } : { u: transpose(long), values, vt: short };
  });
}

function bidiagonalise(
  kernels: MatrixKernels,
  { rows: size, data }: Matrix,
): { d: Float64Array; e: Float64Array; fromLeft: Reflectors; fromRight: Reflectors } {
  const { run } = kernels;
  const address = copyIn(kernels, data);
  const fromLeft: Reflectors = { address: kernels.reserve(data.length * BYTES), size, shift: 0, taus: [] };
  const fromRight: Reflectors = { address, size, shift: 1, taus: [] };
  const sums = reserveZeros(kernels, size);
  const matrix = kernels.f64(address, data.length);
  const [d, e, pitch] = [new Float64Array(size), new Float64Array(size), size * BYTES];

  for (let k = 0; k < size; k++) {
    const u = kernels.f64(reflectorAddress(fromLeft, k), size - k);
    for (let i = 0; i < u.length; i++) u[i] = matrix[(k + i) * size + k];
    d[k] = appendReflector(kernels, fromLeft);
    if (k === size - 1) break;
    const [top, length] = [reflectorAddress(fromRight, k), size - k - 1];
    kernels.f64(sums, length).fill(0);
    run.addRows(top, pitch, u.length, length, u.byteOffset, -fromLeft.taus[k], sums);
    run.addScaled(1, sums, top, length);
    e[k] = appendReflector(kernels, fromRight);
    // Each row takes both reflections while it is in the cache.
    for (let i = 1, row = top + pitch; i < u.length; i++, row += pitch) {
      run.addScaled(u[i], sums, row, length);
      run.addScaled(-fromRight.taus[k] * run.dot(row, top, length), top, row, length);
    }
  }
  return { d, e, fromLeft, fromRight };
}

function diagonalise(matrix: Bidiagonal): void {
  const { d, e } = matrix;
  const negligible = (Number.EPSILON / 2) * Math.max(largestMagnitude(d), largestMagnitude(e));
  let stepsLeft = 60 * d.length;
  for (let last = d.length - 1; last > 0;) {
    let first = last;
    while (first > 0 && Math.abs(e[first - 1]) > negligible) first--;
    let zero = last - 1;
    while (zero >= first && Math.abs(d[zero]) > negligible) zero--;
    if (first === last) last--;
    else if (zero >= first) clearRow(matrix, zero, last);
    else if (stepsLeft-- > 0) chaseBulge(matrix, first, last);
    else throw new ClimodesError("NOT_CONVERGED", "The singular values did not converge. Try another solver.");
  }
}

/** A zero on the diagonal stalls the iteration. Rotating the rest of its row away splits the matrix there. */
function clearRow({ d, e, left }: Bidiagonal, row: number, last: number): void {
  let stray = e[row];
  d[row] = e[row] = 0;
  for (let k = row + 1; k <= last && stray !== 0; k++) {
    const r = radius(d[k], stray);
    const [cos, sin] = [d[k] / r, stray / r];
    left.add(k, row, cos, sin);
    d[k] = r;
    stray = -sin * e[k];
    e[k] *= cos;
  }
}

function chaseBulge({ d, e, left, right }: Bidiagonal, first: number, last: number): void {
  const above = last - 1 > first ? e[last - 2] : 0;
  const shift = wilkinsonShift(
    d[last - 1] ** 2 + above ** 2,
    d[last - 1] * e[last - 1],
    d[last] ** 2 + e[last - 1] ** 2,
  );
  let x = d[first] ** 2 - shift;
  let bulge = d[first] * e[first];
  for (let k = first; k < last; k++) {
    let r = radius(x, bulge);
    let cos = r === 0 ? 1 : x / r;
    let sin = r === 0 ? 0 : bulge / r;
    right.add(k, k + 1, cos, sin);
    if (k > first) e[k - 1] = r;
    x = cos * d[k] + sin * e[k];
    const upper = cos * e[k] - sin * d[k];
    const lower = cos * d[k + 1];
    bulge = sin * d[k + 1];

    d[k] = r = radius(x, bulge);
    cos = r === 0 ? 1 : x / r;
    sin = r === 0 ? 0 : bulge / r;
    left.add(k, k + 1, cos, sin);
    x = e[k] = cos * upper + sin * lower;
    d[k + 1] = cos * lower - sin * upper;
    if (k + 1 < last) {
      bulge = sin * e[k + 1];
      e[k + 1] *= cos;
    }
  }
}
