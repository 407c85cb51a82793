import { DISTANCES } from "./ranking";
import { fillTile, LINE, TILE_ROWS, tileDistances } from "./tile";

// `nearest` holds each row's squared distance to the centres so far, padded with zeros to whole tiles.

/** The distances in `DISTANCES` or those at `nearest`, whichever are shorter, summed in two lanes. */
function shorterSum(nearest: usize, keep: bool): v128 {
  let sum = f64x2.splat(0);
  for (let at: usize = 0; at < LINE; at += 16) {
    const shorter = f64x2.pmin(v128.load(nearest + at), v128.load(DISTANCES + at));
    if (keep) v128.store(nearest + at, shorter);
    sum = f64x2.add(sum, shorter);
  }
  return sum;
}

/** Adds to each candidate's two-lane score the inertia that these rows would have with it as one more centre. */
export function scoreCandidates(
  rows: usize,
  count: i32,
  width: i32,
  nearest: usize,
  tile: usize,
  candidates: usize,
  trials: i32,
  scores: usize,
): void {
  const stride = (width as usize) << 3;
  for (let start = 0; start < count; start += TILE_ROWS) {
    fillTile(tile, rows + start * stride, 0, count - start, width);
    for (let trial = 0; trial < trials; trial++) {
      inline.always(tileDistances(tile, candidates + trial * stride, width, DISTANCES));
      const score = scores + (trial << 4);
      v128.store(score, f64x2.add(v128.load(score), inline.always(shorterSum(nearest + (start << 3), false))));
    }
  }
}

/** Takes one more centre into `nearest`, and writes the running total after each tile. Returns the last. */
export function shortenDistances(
  rows: usize,
  count: i32,
  width: i32,
  nearest: usize,
  tile: usize,
  centre: usize,
  totals: usize,
  total: f64,
): f64 {
  for (let start = 0; start < count; start += TILE_ROWS) {
    fillTile(tile, rows + start * ((width as usize) << 3), 0, count - start, width);
    inline.always(tileDistances(tile, centre, width, DISTANCES));
    const sum = inline.always(shorterSum(nearest + (start << 3), true));
    total += f64x2.extract_lane(sum, 0) + f64x2.extract_lane(sum, 1);
    store<f64>(totals + start, total);
  }
  return total;
}

/** The row at which the running total of `nearest` passes `target`. Rows of weight zero are passed over. */
export function drawWeighted(nearest: usize, totals: usize, tiles: i32, target: f64): i32 {
  let low = 0;
  for (let high = tiles - 1; low < high;) {
    const middle = (low + high) >> 1;
    if (load<f64>(totals + (middle << 3)) >= target) high = middle;
    else low = middle + 1;
  }
  let total = low > 0 ? load<f64>(totals + ((low - 1) << 3)) : 0;
  let drawn = low * TILE_ROWS;
  for (let row = drawn; row < (low + 1) * TILE_ROWS && total < target; row++) {
    const weight = load<f64>(nearest + ((row as usize) << 3));
    if (weight > 0) drawn = row;
    total += weight;
  }
  return drawn;
}
