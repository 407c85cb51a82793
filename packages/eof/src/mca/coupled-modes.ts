import { reportProgress, type ProgressOptions } from "@climodes/core";
import { gram, leadingEigen, multiply, rowRange, svd, transpose, truncatedSvd, type Matrix } from "@climodes/linalg";
import { rowSquares, sum } from "../kernels/columns";

/** The leading part of the SVD of AᵀB. Vectors are rows. */
export interface CoupledModes {
  readonly values: Float64Array;
  readonly left: Matrix;
  readonly right: Matrix;
  /** The sum of the squares of all the singular values. */
  readonly totalSquares: number;
}

const LARGEST_FORMED = 1 << 21;
const BAND = 256;

export function coupledModes(
  a: Matrix,
  b: Matrix,
  count: number,
  options: ProgressOptions & { seed?: number },
): CoupledModes {
  const solving = { ...options, count, tolerance: 1e-9 };
  if (a.cols * b.cols <= LARGEST_FORMED) {
    const cross = multiply(a, b, { transposeA: true });
    // Squares would blur the small values, and with them the rank.
    const { u, values, vt } = Math.min(a.cols, b.cols) <= 8 * count ? svd(cross) : truncatedSvd(cross, solving);
    const totalSquares = sum(rowSquares(cross));
    return {
      values: values.slice(0, count),
      left: rowRange(transpose(u), 0, count),
      right: rowRange(vt, 0, count),
      totalSquares,
    };
  }
  const across = (vectors: Matrix, from: Matrix, to: Matrix): Matrix =>
    multiply(multiply(vectors, from, { transposeB: true }), to);
  const { vectors } = leadingEigen({ size: a.cols, apply: (block) => across(across(block, a, b), b, a) }, solving);
  const { u, values, vt: rotation } = svd(transpose(across(vectors, a, b)));
  return { values, left: multiply(rotation, vectors), right: transpose(u), totalSquares: crossSquares(a, b, options) };
}

/** ‖AᵀB‖² is also the inner product of AAᵀ and BBᵀ. Either is summed in bands, and never held whole. */
function crossSquares(a: Matrix, b: Matrix, progress: ProgressOptions): number {
  const byTimes = (a.rows * (a.cols + b.cols)) / 2 < a.cols * b.cols;
  const [lines, inner] = [
    byTimes ? a : transpose(a),
    (x: Matrix, y: Matrix): number => sum(x.data.map((value, i) => value * y.data[i])),
  ];
  let total = 0;
  for (let start = 0; start < lines.rows; start += BAND) {
    const end = Math.min(lines.rows, start + BAND);
    if (byTimes) {
      const [within, before] = [
        (x: Matrix): Matrix => gram(rowRange(x, start, end), { of: "rows" }),
        (x: Matrix): Matrix => multiply(rowRange(x, start, end), rowRange(x, 0, start), { transposeB: true }),
      ];
      total += inner(within(a), within(b)) + 2 * inner(before(a), before(b));
    } else total += sum(rowSquares(multiply(rowRange(lines, start, end), b)));
    reportProgress(progress, "Summing the squared covariance", end, lines.rows);
  }
  return total;
}
