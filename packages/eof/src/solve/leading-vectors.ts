import { allocate, reportProgress, type ProgressOptions } from "@climodes/core";
import { gram, leadingEigen, leadingEigenAsync, svd, symmetricEigen, transpose, zeros } from "@climodes/linalg";
import type { LeadingEigenOptions, Matrix } from "@climodes/linalg";
import { runNow, runWaiting, wait, type Work } from "../data/work";
import { scaleColumns } from "../kernels/columns";
import { mapsOf, seriesOf, timesScatter, weightedPanel, type AnomalyMatrix } from "../stacking/anomaly-matrix";

const PANEL_VALUES = 1 << 21;

/** The Gram matrix of the short side. From files it can only be that of the cells. */
export function* gramOf(matrix: AnomalyMatrix, progress: ProgressOptions): Work<Matrix> {
  const ofRows = matrix.inMemory && matrix.rows < matrix.cols;
  const [size, long] = ofRows ? [matrix.rows, matrix.cols] : [matrix.cols, matrix.rows];
  const depth = Math.min(long, Math.max(512, Math.floor(PANEL_VALUES / size)));
  const [into, buffer] = [zeros(size, size), allocate(Float64Array, size * depth)];
  yield* matrix.forEachBlock((block) => {
    const length = ofRows ? long : block.values.rows;
    for (let start = 0; start < length; start += depth) {
      const range = [start, Math.min(length, start + depth)];
      const panel = weightedPanel(block, matrix.factor, ofRows ? undefined : range, ofRows ? range : undefined, buffer);
      gram(panel, { of: ofRows ? "rows" : "columns", into, beta: 1 });
      reportProgress(progress, "Forming the covariance", block.firstRow + range[1], long);
    }
  });
  return into;
}

/** One side of the leading singular triplets of A. */
export interface Leading {
  /** The squares of the singular values. */
  readonly squares: Float64Array;
  /** Singular vectors, as rows. */
  readonly vectors: Matrix;
  /** Whether they run over the times, and not over the columns. */
  readonly overTimes: boolean;
}

export function byGram(matrix: AnomalyMatrix, products: Matrix, count: number): Leading {
  const { values, vectors } = symmetricEigen(products, { count });
  return { squares: values, vectors, overTimes: matrix.inMemory && matrix.rows < matrix.cols };
}

/** The only way that resolves singular values below 1e-8 of the largest. */
export function* bySvd(matrix: AnomalyMatrix): Work<Leading> {
  const whole = zeros(matrix.rows, matrix.cols);
  yield* matrix.forEachBlock((block) => {
    weightedPanel(block, matrix.factor, undefined, undefined, whole.data.subarray(block.firstRow * matrix.cols));
  });
  const { u, values } = svd(whole);
  return { squares: values.map((value) => value ** 2), vectors: transpose(u), overTimes: true };
}

/** Block Lanczos iteration on AAᵀ if `overTimes`, and otherwise on AᵀA, which reads the data once a step, not twice. */
export function* byKrylov(matrix: AnomalyMatrix, overTimes: boolean, options: LeadingEigenOptions): Work<Leading> {
  const squaredFactor = matrix.factor.map((value) => value ** 2);
  function* applyOverTimes(vectors: Matrix): Work<Matrix> {
    const maps = yield* mapsOf(matrix, transpose(vectors));
    return transpose(yield* seriesOf(matrix, scaleColumns(maps, squaredFactor)));
  }
  function* applyOverCells(vectors: Matrix): Work<Matrix> {
    return scaleColumns(yield* timesScatter(matrix, scaleColumns(vectors, matrix.factor)), matrix.factor);
  }
  const [size, apply] = overTimes ? [matrix.rows, applyOverTimes] : [matrix.cols, applyOverCells];
  const found = matrix.inMemory
    ? leadingEigen({ size, apply: (vectors) => runNow(apply(vectors)) }, options)
    : yield* wait(leadingEigenAsync({ size, apply: (vectors) => runWaiting(apply(vectors)) }, options));
  return { squares: found.values, vectors: found.vectors, overTimes };
}
