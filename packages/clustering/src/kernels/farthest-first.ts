import { reportProgress, type ProgressOptions } from "@climodes/core";
import { rowOf, type Matrix } from "@climodes/linalg";
import { kernels, reserveTile } from "./load";
import { spatialPlaces } from "./spatial-order";

export interface Traversal {
  /** The rows picked, in order. */
  readonly picks: number[];
  /** Each row's nearest pick, from 0. */
  readonly labels: Int32Array;
}

const BLOCK_ROWS = 64;
const BLOCKS_PER_CALL = 256;

/** From the row `first`, keeps picking the row that is farthest from all picks. Ties go to the first row. */
export function farthestFirst(points: Matrix, first: number, k: number, progress: ProgressOptions): Traversal {
  const { run, reserve, f64, i32, scratch } = kernels();
  const { rows, cols } = points;
  const blockCount = 8 * Math.ceil(rows / BLOCK_ROWS / 8);
  const padded = blockCount * BLOCK_ROWS;
  const placeOf = spatialPlaces(points);

  return scratch(() => {
    const [blocks, boxes, reach] = [
      reserve(8 * padded * cols + 8),
      reserve(16 * blockCount * cols),
      reserve(8 * blockCount),
    ];
    const [nearest, labels, order] = [reserve(8 * padded), reserve(4 * padded), reserve(4 * padded)];
    const [pick, tile] = [reserve(8 * cols), reserveTile(cols)];
    const eachPiece = (visit: (start: number, end: number) => void): void => {
      for (let at = 0; at < blockCount; at += BLOCKS_PER_CALL) visit(at, Math.min(at + BLOCKS_PER_CALL, blockCount));
    };
    scatterRows(points, placeOf, f64(blocks, padded * cols), i32(order, padded));
    eachPiece((start, end) => run.packBlocks(blocks, start, end, cols, boxes, tile));
    f64(reach, blockCount).fill(Infinity);
    f64(nearest, padded).fill(Infinity, 0, rows).fill(-1, rows);

    const picks = [first];
    for (let label = 0; label < k; label++) {
      f64(pick, cols).set(rowOf(points, picks[label]));
      let farthest = 0;
      eachPiece((start, end) => {
        farthest = Math.max(
          farthest,
          run.addPick(blocks, start, end, cols, boxes, reach, nearest, labels, pick, label),
        );
      });
      if (label < k - 1) picks.push(run.firstRowAt(blockCount, reach, nearest, order, farthest));
      reportProgress(progress, "Picking dissimilar rows", label + 1, k);
    }
    return { picks, labels: gatherInto(placeOf, i32(labels, rows)) };
  });
}

/** Puts each row in its place, and repeats the last place to the end so that it widens no box. */
function scatterRows({ rows, cols, data }: Matrix, placeOf: Int32Array, target: Float64Array, order: Int32Array): void {
  for (let row = 0; row < rows; row++) {
    const place = placeOf[row];
    order[place] = row;
    for (let j = 0; j < cols; j++) target[place * cols + j] = data[row * cols + j];
  }
  for (let at = rows * cols; at < target.length; at++) target[at] = target[at - cols];
}

function gatherInto(places: Int32Array, values: Int32Array): Int32Array {
  for (let row = 0; row < places.length; row++) places[row] = values[places[row]];
  return places;
}
