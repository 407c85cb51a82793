import { ClimodesError } from "@climodes/core";
import { multiply, orientRows, qr, rowRange, svd, transpose, type Matrix } from "@climodes/linalg";
import type { Work } from "../data/work";
import { scaleColumns, scaleRows } from "../kernels/columns";
import { mapsOf, seriesOf } from "../stacking/anomaly-matrix";
import type { FittedStacking } from "../stacking/fit-stacking";
import type { Leading } from "./leading-vectors";

/** X − offset ≈ pcs · patterns, and A ≈ pcs · vectors. */
export interface Modes {
  readonly eigenvalues: Float64Array;
  /** One column for each mode. */
  readonly pcs: Matrix;
  /** One row for each mode, in the data's own units for each unit of its PC. */
  readonly patterns: Matrix;
}

/** A column with less than this share of the usual spread is too faint in the EOFs to be read from them. */
const FAINT = 0.02;

/** The modes within the span of the first `count` vectors (Rayleigh-Ritz), without those that have no variance. */
export function* refine(fitted: FittedStacking, { vectors, overTimes }: Leading, count: number): Work<Modes> {
  const { matrix, stacking, totalVariance } = fitted;
  const leading = rowRange(vectors, 0, count);
  if (overTimes) return yield* byRegression(fitted, transpose(leading));
  const series = yield* seriesOf(matrix, scaleColumns(leading, matrix.factor));
  const least = FAINT * Math.sqrt(totalVariance / matrix.cols);
  const hasFaint = stacking.deviation.some((value, j) => value * matrix.factor[j] < least);
  if (hasFaint) return yield* byRegression(fitted, qr(series).q);

  const { eigenvalues, rotation } = axesOf(fitted, series);
  const turn = scaleRows(rotation, orientRows(multiply(rotation, leading)));
  const patterns = scaleColumns(
    multiply(turn, leading),
    matrix.factor.map((value) => 1 / value),
  );
  return { eigenvalues, patterns, pcs: multiply(series, turn, { transposeB: true }) };
}

/** Patterns from the unweighted anomalies and orthonormal series, so that a cell of weight 0, such as a pole, has one too. */
function* byRegression(fitted: FittedStacking, series: Matrix): Work<Modes> {
  const { matrix, stacking } = fitted;
  const maps = yield* mapsOf(matrix, series);
  const { eigenvalues, singular, rotation } = axesOf(fitted, transpose(scaleColumns(maps, matrix.factor)));
  const unsigned = multiply(
    scaleRows(
      rotation,
      singular.map((value) => 1 / value),
    ),
    maps,
  );
  const varies = stacking.deviation.map((value) => Number(value > 0 || !stacking.center));
  const patterns = scaleColumns(scaleRows(unsigned, orientRows(scaleColumns(unsigned, matrix.factor))), varies);
  const pcs = yield* seriesOf(
    matrix,
    scaleColumns(
      patterns,
      matrix.factor.map((value) => value ** 2),
    ),
  );
  return { eigenvalues, patterns, pcs };
}

/** The singular values of a tall matrix that stand above the input's rounding, and their right vectors as rows. */
function axesOf(
  { matrix, stacking, roundingLevel }: FittedStacking,
  tall: Matrix,
): { eigenvalues: Float64Array; singular: Float64Array; rotation: Matrix } {
  const { values, vt } = svd(tall);
  const singular = values.filter((value) => value > Math.max(roundingLevel, 1e-13 * values[0]));
  if (singular.length === 0) {
    const message =
      "The data varies by no more than its own rounding, so it has no modes. Check the variable and the selection.";
    throw new ClimodesError("INVALID_DATA", message);
  }
  const eigenvalues = singular.map((value) => value ** 2 / (matrix.rows - stacking.ddof));
  return { eigenvalues, singular, rotation: rowRange(vt, 0, singular.length) };
}
