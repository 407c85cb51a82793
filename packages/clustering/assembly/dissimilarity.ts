// A block's `reach` is the largest squared distance from one of its rows to the picks that it has `seen`.
// More picks can only shorten that, so a block is brought up to date only when it might hold the farthest
// row, and then only with the picks that are within reach of its bounding box.
import { BLOCK_ROWS } from "./blocks";
import { DISTANCES } from "./ranking";
import { largestLane, LINE, tileDistances } from "./tile";

let width = 0;
let blocks: usize = 0;
/** For each block, the lowest and the highest value of each variable. */
let boxes: usize = 0;
let reach: usize = 0;
let seen: usize = 0;
let nearest: usize = 0;
let labels: usize = 0;
/** The picks as rows, and again in pairs, with the same variable of two picks side by side. */
let picks: usize = 0;
let pairs: usize = 0;

export function bindBlocks(
  columns: i32,
  blocksAt: usize,
  boxesAt: usize,
  reachAt: usize,
  seenAt: usize,
  nearestAt: usize,
  labelsAt: usize,
  picksAt: usize,
  pairsAt: usize,
): void {
  width = columns;
  blocks = blocksAt;
  boxes = boxesAt;
  reach = reachAt;
  seen = seenAt;
  nearest = nearestAt;
  labels = labelsAt;
  picks = picksAt;
  pairs = pairsAt;
}

/** The squared distances from a box to a pair of picks. */
function boxDistances(box: usize, pair: usize): v128 {
  let sum = f64x2.splat(0);
  for (const end = box + (width << 4); box < end; box += 16, pair += 16) {
    const value = v128.load(pair);
    const inside = f64x2.pmin(f64x2.pmax(value, v128.load64_splat(box)), v128.load64_splat(box, 8));
    const step = f64x2.sub(inside, value);
    sum = f64x2.add(sum, f64x2.mul(step, step));
  }
  return sum;
}

/** Updates four rows' distances and labels from `DISTANCES`, and returns the larger distances. */
function shortenFour(from: usize, distances: usize, owners: usize, label: v128): v128 {
  const low = v128.load(distances);
  const high = v128.load(distances, 16);
  const newLow = f64x2.pmin(low, v128.load(from));
  const newHigh = f64x2.pmin(high, v128.load(from, 16));
  const closer = v128.shuffle<i32>(f64x2.lt(newLow, low), f64x2.lt(newHigh, high), 0, 2, 4, 6);
  v128.store(distances, newLow);
  v128.store(distances, newHigh, 16);
  v128.store(owners, v128.bitselect(label, v128.load(owners), closer));
  return f64x2.pmax(newLow, newHigh);
}

/** Takes one pick into a block, and returns its new reach. */
function addPick(block: usize, label: i32): f64 {
  const columns = width;
  const pick = picks + ((label * columns) << 3);
  const index = i32x4.splat(label);
  let tile = blocks + block * 8 * columns * LINE;
  let distances = nearest + ((block * BLOCK_ROWS) << 3);
  let owners = labels + ((block * BLOCK_ROWS) << 2);
  let largest = f64x2.splat(0);
  for (let t = 0; t < 8; t++, tile += columns * LINE, distances += LINE, owners += 32) {
    inline.always(tileDistances(tile, pick, columns, DISTANCES));
    largest = f64x2.pmax(largest, inline.always(shortenFour(DISTANCES, distances, owners, index)));
    largest = f64x2.pmax(largest, inline.always(shortenFour(DISTANCES + 32, distances + 32, owners + 16, index)));
  }
  return largestLane(largest);
}

function catchUp(block: usize, count: i32): f64 {
  const first = load<i32>(seen + (block << 2));
  const box = boxes + ((block * width) << 4);
  let largest = load<f64>(reach + (block << 3));
  for (let pick = first & ~1; pick < count; pick += 2) {
    const gaps = inline.always(boxDistances(box, pairs + ((pick * width) << 3)));
    if (pick >= first && f64x2.extract_lane(gaps, 0) < largest) largest = addPick(block, pick);
    if (pick + 1 < count && f64x2.extract_lane(gaps, 1) < largest) largest = addPick(block, pick + 1);
  }
  store<i32>(seen + (block << 2), count);
  store<f64>(reach + (block << 3), largest);
  return largest;
}

/** The largest reach from `count` picks among these blocks, or `farthest` if that is larger. */
export function largestReach(first: usize, end: usize, count: i32, farthest: f64): f64 {
  for (let block = first; block < end; block++) {
    if (load<f64>(reach + (block << 3)) >= farthest) farthest = max(farthest, catchUp(block, count));
  }
  return farthest;
}

export function updateBlocks(first: usize, end: usize, count: i32): void {
  for (let block = first; block < end; block++) catchUp(block, count);
}

/** The lowest row number among the rows whose distance is `distance`. `order` gives each place's row. */
export function firstRowAt(blockCount: usize, order: usize, distance: f64): i32 {
  let first = i32.MAX_VALUE;
  for (let block: usize = 0; block < blockCount; block++) {
    if (load<f64>(reach + (block << 3)) !== distance) continue;
    for (let place = block * BLOCK_ROWS; place < (block + 1) * BLOCK_ROWS; place++) {
      if (load<f64>(nearest + (place << 3)) === distance) first = min(first, load<i32>(order + (place << 2)));
    }
  }
  return first;
}
