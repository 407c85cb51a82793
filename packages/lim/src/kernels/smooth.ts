import type { FloatArray } from "@climodes/core";
import { multiply, rowRange, zeros, type InputMatrix, type Matrix } from "@climodes/linalg";

/** Result i is the mean of the trailing means over `window` rows that end at the rows `first[i]` to `last[i]`. */
export interface Spans {
  readonly window: number;
  readonly first: readonly number[];
  readonly last: readonly number[];
}

export interface SmoothingJob {
  readonly source: InputMatrix;
  readonly cells: Int32Array;
  readonly spans: Spans;
  /** design · coefficients is taken from the result: spans × terms, and terms × cells. */
  readonly design: Matrix;
  readonly coefficients: Matrix;
  /** Receives one row for each span, from `firstColumn` on. */
  readonly target: InputMatrix;
  readonly firstColumn: number;
}

const BLOCK_VALUES = 1 << 16;

/** Smoothed anomalies in one pass, with no copy of the record between the steps. */
export function smooth({ source, cells, spans, design, coefficients, target, firstColumn }: SmoothingJob): void {
  const { window, first, last } = spans;
  const block = Math.min(first.length, Math.max(32, Math.ceil(BLOCK_VALUES / cells.length)));
  const [baseline, sums] = [zeros(block, cells.length), new Float64Array(cells.length)];
  for (let top = 0; top < first.length; top += block) {
    const rows = Math.min(block, first.length - top);
    multiply(rowRange(design, top, top + rows), coefficients, { into: rowRange(baseline, 0, rows) });
    for (let i = top; i < top + rows; i++) {
      const slides = i > top && window > 2 && first[i - 1] === last[i] - 1 && first[i] === last[i];
      const taken = baseline.data.subarray((i - top) * cells.length);
      const result = target.data.subarray(i * target.cols + firstColumn);
      if (slides) slide(source, cells, last[i], window, sums, taken, result);
      else sumAfresh(source, cells, [first[i], last[i]], window, sums, taken, result);
    }
  }
}

function slide(
  { data, cols }: InputMatrix,
  cells: Int32Array,
  end: number,
  window: number,
  sums: Float64Array,
  taken: Float64Array,
  result: FloatArray,
): void {
  const entering = end * cols;
  const leaving = entering - window * cols;
  const share = 1 / window;
  for (let j = 0; j < cells.length; j++) {
    const cell = cells[j];
    let sum = sums[j] + (data[entering + cell] - data[leaving + cell]);
    // A missing value must not outlast its window.
    if (Number.isNaN(sum)) {
      sum = 0;
      for (let at = entering; at > leaving; at -= cols) sum += data[at + cell];
    }
    sums[j] = sum;
    result[j] = sum * share - taken[j];
  }
}

function sumAfresh(
  { data, cols }: InputMatrix,
  cells: Int32Array,
  [first, last]: readonly number[],
  window: number,
  sums: Float64Array,
  taken: Float64Array,
  result: FloatArray,
): void {
  sums.fill(0);
  for (let row = first - window + 1; row <= last; row++) {
    const windows = Math.min(last, row + window - 1) - Math.max(first, row) + 1;
    for (let j = 0; j < cells.length; j++) sums[j] += windows * data[row * cols + cells[j]];
  }
  const share = 1 / (window * (last - first + 1));
  for (let j = 0; j < cells.length; j++) result[j] = sums[j] * share - taken[j];
}
