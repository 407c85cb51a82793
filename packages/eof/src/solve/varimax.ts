import { ClimodesError } from "@climodes/core";
import { gram, identity, inverse, multiply, solve, type Matrix } from "@climodes/linalg";
import { rowSquares, scaleColumns, scaleRows } from "../kernels/columns";

/** Loadings have one row for each mode, and a rotation T turns them into T · loadings. */

const TOLERANCE = 1e-10;
const MOST_ITERATIONS = 20_000;

/** The orthogonal T that maximises the variance of the squared loadings (Kaiser 1958), until T moves by under 1e-10. */
export function varimax(loadings: Matrix): Matrix {
  const { rows: modes, cols: cells } = loadings;
  const rotated = multiply(identity(modes), loadings);
  const rotation = identity(modes);
  for (let sweep = 0; sweep < MOST_ITERATIONS; sweep++) {
    let largest = 0;
    for (let a = 0; a < modes; a++) {
      for (let b = a + 1; b < modes; b++) {
        const angle = bestAngle(
          rotated.data.subarray(a * cells, (a + 1) * cells),
          rotated.data.subarray(b * cells, (b + 1) * cells),
        );
        for (const matrix of [rotated, rotation]) turn(matrix, a, b, angle);
        largest = Math.max(largest, Math.abs(angle));
      }
    }
    if (largest < TOLERANCE) return rotation;
  }
  throw new ClimodesError("NOT_CONVERGED", `The rotation of ${modes} modes did not settle. Rotate fewer modes.`);
}

/** The best turn of one pair has a closed form. */
function bestAngle(x: Float64Array, y: Float64Array): number {
  let sumU = 0,
    sumV = 0,
    difference = 0,
    product = 0,
    size = 0;
  for (let i = 0; i < x.length; i++) {
    const u = x[i] * x[i] - y[i] * y[i];
    const v = 2 * x[i] * y[i];
    sumU += u;
    sumV += v;
    difference += u * u - v * v;
    product += 2 * u * v;
    size += u * u + v * v;
  }
  const sine = product - (2 * sumU * sumV) / x.length;
  const cosine = difference - (sumU * sumU - sumV * sumV) / x.length;
  // Where every angle is as good as any other, rounding alone would choose one.
  return Math.abs(sine) <= 1e-13 * size && cosine >= -1e-13 * size ? 0 : Math.atan2(sine, cosine) / 4;
}

function turn({ cols, data }: Matrix, a: number, b: number, angle: number): void {
  const [cosine, sine] = [Math.cos(angle), Math.sin(angle)];
  for (let i = a * cols, j = b * cols; i < (a + 1) * cols; i++, j++) {
    const x = data[i];
    data[i] = cosine * x + sine * data[j];
    data[j] = cosine * data[j] - sine * x;
  }
}

/** The oblique T that brings varimax loadings nearest to their own `power`, with PCs of unit variance (Hendrickson and White 1964). */
export function promax(given: Matrix, power: number): Matrix {
  const largest = given.data.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const loadings = scaleColumns(given, new Float64Array(given.cols).fill(1 / largest));
  const target = { ...loadings, data: loadings.data.map((value) => value * Math.abs(value) ** (power - 1)) };
  const fit = multiply(target, solve(gram(loadings, { of: "rows" }), loadings), { transposeB: true });
  const balanced = scaleRows(
    fit,
    rowSquares(fit).map((squares) => squares ** -0.5),
  );
  const variances = gram(inverse(balanced));
  return scaleRows(
    balanced,
    Array.from({ length: fit.rows }, (_, i) => Math.sqrt(variances.data[i * fit.rows + i])),
  );
}
