import { allocate, sizeOf, type Field } from "@climodes/core";
import {
  multiply,
  multiplyGram,
  multiplyVector,
  rowRange,
  transpose,
  zeros,
  type InputMatrix,
  type Matrix,
} from "@climodes/linalg";
import type { Samples } from "../data/samples";
import { runNow, wait, type Work } from "../data/work";
import { addOuter, columnSums, copyAnomalies } from "../kernels/columns";
import { LONGEST_CACHED_ROW } from "../solve/choose-method";
import { batchesOf, stepsAt, type Batch, type Rows } from "./rows";
import { factorOf, offsetOf, type Stacking } from "./stacking";

/** Neighbouring rows of the anomalies, before scales and weights. */
export interface Block {
  readonly firstRow: number;
  readonly values: InputMatrix;
  /** Set where `values` is the input itself, from each row of which this is still to be taken. */
  readonly offset?: Float64Array;
}

/** The matrix A = anomalies ∘ factor, of which no more than a block need be in memory. */
export interface AnomalyMatrix {
  readonly rows: number;
  readonly cols: number;
  readonly factor: Float64Array;
  readonly inMemory: boolean;
  forEachBlock(visit: (block: Block) => void): Work<void>;
}

/** With `mayBorrow`, the input has no gaps and a modest mean, so products may read it where it lies. */
export function anomalyMatrix(samples: Samples, stacking: Stacking, rows: Rows, mayBorrow: boolean): AnomalyMatrix {
  const { parts, mean } = stacking;
  const [cols, offset, batches] = [mean.length, offsetOf(stacking), batchesOf(samples, rows)];
  const widths = samples.variables.map(({ shape }) => sizeOf(shape.slice(1)));
  const kept = stepsAt(rows);
  const isUnbroken = kept[kept.length - 1] - kept[0] === kept.length - 1;
  const borrows = mayBorrow && isUnbroken && parts.length === 1 && parts[0].lags.length === 1 && widths[0] === cols;
  let buffer: Float64Array | undefined;
  let held: Block | undefined;

  function blockOf(fields: readonly Field[], { firstRow, rows: own }: Batch): Block {
    const steps = stepsAt(own);
    if (borrows) {
      const input = { rows: fields[0].shape[0], cols, data: fields[0].data };
      return { firstRow, values: rowRange(input, steps[0], steps[0] + steps.length), offset };
    }
    buffer ??= allocate(Float64Array, Math.min(samples.blockSteps, kept.length) * cols);
    const target = buffer.subarray(0, steps.length * cols);
    parts.forEach((part, i) =>
      part.lags.forEach((lag, place) => {
        const { cells } = part;
        const firstColumn = part.firstColumn + place * cells.length;
        const substitute = mean.slice(firstColumn, firstColumn + cells.length);
        if (part.fillValue !== undefined) substitute.fill(part.fillValue);
        const source = { values: fields[i].data, width: widths[i], rows: stepsAt(own, lag), cells, substitute };
        const taken = offset.subarray(firstColumn, firstColumn + cells.length);
        copyAnomalies({ ...source, offset: taken, target, targetWidth: cols, firstColumn });
      }),
    );
    return { firstRow, values: { rows: steps.length, cols, data: target } };
  }

  function* forEachBlock(visit: (block: Block) => void): Work<void> {
    if (samples.fields) return visit((held ??= blockOf(samples.fields, batches[0])));
    for (const batch of batches) visit(blockOf(yield* wait(samples.read(batch.start, batch.end)), batch));
  }

  return { rows: kept.length, cols, factor: factorOf(stacking), inMemory: !!samples.fields, forEachBlock };
}

/** The block's anomalies times each map: one row for each time, and one column for each map. */
function timesMaps({ values, offset }: Block, maps: Matrix): Matrix {
  const series = multiply(values, maps, { transposeB: true });
  if (offset) addOuter(series, new Float64Array(series.rows).fill(-1), multiplyVector(maps, offset));
  return series;
}

/** Adds to `maps` the block's anomalies, summed over time with each column of `series` as the weights. */
function addMaps(maps: Matrix, { values, offset }: Block, series: Matrix): void {
  multiply(transpose(series), values, { into: maps, beta: 1 });
  if (offset)
    addOuter(
      maps,
      columnSums(series).map((total) => -total),
      offset,
    );
}

/** `timesMaps` over the whole record. */
export function* seriesOf(matrix: AnomalyMatrix, maps: Matrix): Work<Matrix> {
  const series = zeros(matrix.rows, maps.rows);
  yield* matrix.forEachBlock((block) => series.data.set(timesMaps(block, maps).data, block.firstRow * maps.rows));
  return series;
}

/** `addMaps` over the whole record. */
export function* mapsOf(matrix: AnomalyMatrix, series: Matrix): Work<Matrix> {
  const maps = zeros(series.cols, matrix.cols);
  yield* matrix.forEachBlock((block) =>
    addMaps(maps, block, rowRange(series, block.firstRow, block.firstRow + block.values.rows)),
  );
  return maps;
}

/** `maps` times the anomalies' scatter matrix, in one pass. The anomalies must be those that were fitted. */
export function* timesScatter(matrix: AnomalyMatrix, maps: Matrix): Work<Matrix> {
  const product = zeros(maps.rows, maps.cols);
  yield* matrix.forEachBlock((block) => {
    if (matrix.cols > LONGEST_CACHED_ROW) return addMaps(product, block, timesMaps(block, maps));
    const { data } = multiplyGram(maps, block.values);
    for (let i = 0; i < data.length; i++) product.data[i] += data[i];
    // Over all the blocks, the rows sum to n times the offset.
    const { offset, values } = block;
    if (offset)
      addOuter(
        product,
        multiplyVector(maps, offset).map((score) => -values.rows * score),
        offset,
      );
  });
  return product;
}

/** A copy of some rows and columns of a block, as they are in A. Ranges end before their second number. */
export function weightedPanel(
  { values, offset }: Block,
  factor: Float64Array,
  [top, bottom]: readonly number[] = [0, values.rows],
  [left, right]: readonly number[] = [0, values.cols],
  buffer: Float64Array = allocate(Float64Array, (bottom - top) * (right - left)),
): Matrix {
  const [rows, cols] = [bottom - top, right - left];
  const [data, source] = [buffer.subarray(0, rows * cols), values.data];
  const [taken, scale] = [offset?.subarray(left, right) ?? new Float64Array(cols), factor.subarray(left, right)];
  for (let row = 0; row < rows; row++) {
    const from = (top + row) * values.cols + left;
    for (let j = 0; j < cols; j++) data[row * cols + j] = (source[from + j] - taken[j]) * scale[j];
  }
  return { rows, cols, data };
}

/** All of A, as a copy, where the data is in memory. */
export function wholeMatrix(matrix: AnomalyMatrix): Matrix {
  const panels: Matrix[] = [];
  runNow(matrix.forEachBlock((block) => panels.push(weightedPanel(block, matrix.factor))));
  return panels[0];
}
