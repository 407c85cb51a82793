// Rows that lie close together share a block of eight tiles. A new pick leaves a block alone when it
// is farther from the block's bounding box than any of the block's rows is from an earlier pick.
// Boxes are stored as tiles too: for each eight blocks, two lines (low, high) for each variable.
import { DISTANCES } from "./ranking";
import { fillTile, largestLane, LINE, TILE_ROWS, tileDistances } from "./tile";

const BLOCK_ROWS = 64;

/** Turns blocks `first` to `end` from rows into tiles, in place, and writes their boxes. */
export function packBlocks(blocks: usize, first: i32, end: i32, width: i32, boxes: usize, tile: usize): void {
  const tileBytes = width * LINE;
  for (let block = first; block < end; block++) {
    const start = blocks + block * 8 * tileBytes;
    for (let at = start; at < start + 8 * tileBytes; at += tileBytes) {
      fillTile(tile, at, 0, TILE_ROWS, width);
      memory.copy(at, tile, tileBytes);
    }
    for (let j = 0; j < width; j++) {
      let low = f64x2.splat(Infinity);
      let high = f64x2.splat(-Infinity);
      for (let pair = 0; pair < BLOCK_ROWS / 2; pair++) {
        const values = v128.load(start + (pair >> 2) * tileBytes + j * LINE + ((pair & 3) << 4));
        low = f64x2.pmin(low, values);
        high = f64x2.pmax(high, values);
      }
      const box = boxes + (block >> 3) * 2 * tileBytes + j * 2 * LINE + ((block & 7) << 3);
      store<f64>(box, -largestLane(f64x2.neg(low)));
      store<f64>(box + LINE, largestLane(high));
    }
  }
}

function boxDistances(box: usize, pick: usize, width: i32): v128 {
  let sum = f64x2.splat(0);
  for (let j = 0; j < width; j++, box += 2 * LINE) {
    const value = v128.load64_splat(pick + (j << 3));
    const step = f64x2.sub(f64x2.pmin(f64x2.pmax(value, v128.load(box)), v128.load(box, 64)), value);
    sum = f64x2.add(sum, f64x2.mul(step, step));
  }
  return sum;
}

/** Updates four rows' distances and labels from `DISTANCES`, and returns the larger distances. */
function shortenFour(from: usize, nearest: usize, labels: usize, label: v128): v128 {
  const low = v128.load(nearest);
  const high = v128.load(nearest, 16);
  const newLow = f64x2.pmin(low, v128.load(from));
  const newHigh = f64x2.pmin(high, v128.load(from, 16));
  const closer = v128.shuffle<i32>(f64x2.lt(newLow, low), f64x2.lt(newHigh, high), 0, 2, 4, 6);
  v128.store(nearest, newLow);
  v128.store(nearest, newHigh, 16);
  v128.store(labels, v128.bitselect(label, v128.load(labels), closer));
  return f64x2.pmax(newLow, newHigh);
}

function updateBlock(block: usize, width: i32, pick: usize, label: i32, nearest: usize, labels: usize): f64 {
  const index = i32x4.splat(label);
  let largest = f64x2.splat(0);
  for (let t = 0; t < 8; t++, block += width * LINE, nearest += LINE, labels += 32) {
    inline.always(tileDistances(block, pick, width, DISTANCES));
    largest = f64x2.pmax(largest, inline.always(shortenFour(DISTANCES, nearest, labels, index)));
    largest = f64x2.pmax(largest, inline.always(shortenFour(DISTANCES + 32, nearest + 32, labels + 16, index)));
  }
  return largestLane(largest);
}

/** Takes a pick into the rows' squared distances and labels, and into each block's largest distance, its `reach`. */
export function addPick(
  blocks: usize,
  first: i32,
  end: i32,
  width: i32,
  boxes: usize,
  reach: usize,
  nearest: usize,
  labels: usize,
  pick: usize,
  label: i32,
): f64 {
  const tileBytes = width * LINE;
  let largest = f64x2.splat(0);
  for (let pair = first; pair < end; pair += 2) {
    const gaps = boxDistances(boxes + (pair >> 3) * 2 * tileBytes + ((pair & 7) << 3), pick, width);
    let touched = i64x2.bitmask(f64x2.lt(gaps, v128.load(reach + (pair << 3))));
    for (let block = pair as usize; touched; block++, touched >>= 1) {
      if (!(touched & 1)) continue;
      const tiles = blocks + block * 8 * tileBytes;
      const row = block * BLOCK_ROWS;
      store<f64>(reach + (block << 3), updateBlock(tiles, width, pick, label, nearest + (row << 3), labels + (row << 2)));
    }
    largest = f64x2.pmax(largest, v128.load(reach + (pair << 3)));
  }
  return largestLane(largest);
}

/** The lowest row number among the rows whose distance is `distance`. `order` gives each place's row. */
export function firstRowAt(blockCount: i32, reach: usize, nearest: usize, order: usize, distance: f64): i32 {
  let first = i32.MAX_VALUE;
  for (let block = 0; block < blockCount; block++) {
    if (load<f64>(reach + (block << 3)) !== distance) continue;
    for (let place = (block * BLOCK_ROWS) as usize; place < (((block + 1) * BLOCK_ROWS) as usize); place++) {
      if (load<f64>(nearest + (place << 3)) === distance) first = min(first, load<i32>(order + (place << 2)));
    }
  }
  return first;
}
