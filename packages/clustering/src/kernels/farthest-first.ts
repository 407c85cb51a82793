import { reportProgress, type ProgressOptions } from "@climodes/core";
import { rowOf, type Matrix } from "@climodes/linalg";
import { copyIn, kernels } from "./load";

export interface Traversal {
  /** The rows picked, in order. */
  readonly picks: number[];
  /** Each row's nearest pick, from 0. */
  readonly labels: Int32Array;
}

const BLOCK_ROWS = 64;
const BLOCKS_PER_CALL = 256;
/** Sorting all rows at once would give tighter boxes, but costs more in cache misses than it saves. */
const SORTED_ROWS = BLOCK_ROWS * 3 ** 6;

/** From the row `first`, keeps picking the row that is farthest from all picks. Ties go to the first row. */
export function farthestFirst(points: Matrix, first: number, k: number, progress: ProgressOptions): Traversal {
  const { run, reserve, f64, i32, scratch } = kernels();
  const { rows, cols } = points;
  const blockCount = Math.ceil(rows / BLOCK_ROWS);
  const padded = blockCount * BLOCK_ROWS;

  return scratch(() => {
    const [blocks, boxes] = [reserve(8 * padded * cols + 64), reserve(16 * blockCount * cols)];
    const order = reserve(4 * padded);
    for (let start = 0; start < rows; start += SORTED_ROWS) packRows(points, start, blocks, boxes, order);
    const [nearest, labels] = [reserve(8 * padded), reserve(4 * padded)];
    const [reach, seen] = [reserve(8 * blockCount), reserve(4 * blockCount)];
    const [pickRows, pairs] = [reserve(8 * k * cols), reserve(8 * (k + 1) * cols)];
    run.bindBlocks(cols, blocks, boxes, reach, seen, nearest, labels, pickRows, pairs);
    const eachPiece = (visit: (start: number, end: number) => void): void => {
      for (let at = 0; at < blockCount; at += BLOCKS_PER_CALL) visit(at, Math.min(at + BLOCKS_PER_CALL, blockCount));
    };

    f64(reach, blockCount).fill(Infinity);
    i32(seen, blockCount).fill(0);
    f64(nearest, padded).fill(Infinity, 0, rows).fill(-1, rows);

    const picks = [first];
    const [rowValues, pairValues] = [f64(pickRows, k * cols), f64(pairs, (k + 1) * cols)];
    for (let label = 0; label < k; label++) {
      rowOf(points, picks[label]).forEach((value, j) => {
        rowValues[label * cols + j] = value;
        pairValues[(label & ~1) * cols + 2 * j + (label & 1)] = value;
      });
      let farthest = 0;
      if (label < k - 1) {
        eachPiece((start, end) => (farthest = run.largestReach(start, end, label + 1, farthest)));
        picks.push(run.firstRowAt(blockCount, order, farthest));
      } else eachPiece((start, end) => run.updateBlocks(start, end, k));
      reportProgress(progress, "Picking dissimilar rows", label + 1, k);
    }
    return { picks, labels: scatter(i32(labels, rows), i32(order, rows)) };
  });
}

/** Sorts a run of rows into blocks, and notes in `order` which row has which place. */
function packRows({ rows, cols, data }: Matrix, start: number, blocks: number, boxes: number, order: number): void {
  const { run, reserve, i32, scratch } = kernels();
  const count = Math.min(SORTED_ROWS, rows - start);
  const padded = BLOCK_ROWS * Math.ceil(count / BLOCK_ROWS);
  scratch(() => {
    // The address that row 0 would have, so that the kernels can take the rows' own numbers.
    const origin = copyIn(data.subarray(start * cols, (start + count) * cols)) - 8 * start * cols;
    const spare = reserve(8 * count);
    const rowAt = i32(order + 4 * start, padded);
    for (let i = 0; i < count; i++) rowAt[i] = start + i;
    run.arrangeRows(origin, cols, order + 4 * start, count, spare);
    // The last row fills the places beyond the end, so that they widen no box.
    rowAt.fill(rowAt[count - 1], count);
    for (let at = start; at < start + padded; at += BLOCK_ROWS) {
      run.packBlock(origin, cols, order + 4 * at, blocks + 8 * at * cols, boxes + 16 * (at / BLOCK_ROWS) * cols);
    }
  });
}

function scatter(values: Int32Array, rowAt: Int32Array): Int32Array {
  const into = new Int32Array(values.length);
  for (let place = 0; place < values.length; place++) into[rowAt[place]] = values[place];
  return into;
}
