import { lu, multiply, rowRange, svd, transpose, zeros, type Matrix } from "@climodes/linalg";

/** Singular values below this share of the largest are rounding. */
const NEGLIGIBLE = 1e-13;

/** The orthogonal T that makes the trace of xᵀyT largest, and that trace. */
export function bestRotation(x: Matrix, y: Matrix, reflection: "best" | boolean): { rotation: Matrix; trace: number } {
  const size = x.cols;
  // Rows of zeros stand for the columns that y lacks.
  const cross = zeros(size, size);
  cross.data.set(multiply(y, x, { transposeA: true }).data);
  const { u, values, vt } = svd(cross);
  const ut = transpose(u);
  const rank = values.filter((value) => value > NEGLIGIBLE * values[0]).length;
  if (rank < size) alignFreeAxes(rowRange(ut, rank, size), rowRange(vt, rank, size));

  const product = (): Matrix => multiply(ut, vt, { transposeA: true });
  let trace = values.reduce((sum, value) => sum + value, 0);
  if (reflection !== "best" && reflects(product()) !== reflection) {
    // Turning the weakest axis round costs the least.
    for (let j = 0; j < size; j++) vt.data[(size - 1) * size + j] *= -1;
    trace -= 2 * values[size - 1];
  }
  return { rotation: rowRange(product(), 0, y.cols), trace };
}

/**
 * With fewer points than columns, as on most maps, many rotations fit equally well. This takes the one
 * nearest to no rotation at all, so that the rotation and the translation do not depend on the solver.
 */
function alignFreeAxes(left: Matrix, right: Matrix): void {
  const { u, vt } = svd(multiply(left, right, { transposeB: true }));
  left.data.set(multiply(u, left, { transposeA: true }).data);
  right.data.set(multiply(vt, right).data);
}

/** Whether the determinant is negative: each negative pivot and each exchange of rows flips its sign. */
function reflects(orthogonal: Matrix): boolean {
  const { factors, order } = lu(orthogonal);
  let flips = 0;
  order.forEach((row, i) => {
    const exchanges = order.subarray(0, i).filter((other) => other > row).length;
    flips += exchanges + Number(factors.data[i * factors.cols + i] < 0);
  });
  return flips % 2 === 1;
}
