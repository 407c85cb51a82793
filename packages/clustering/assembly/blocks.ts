// Rows that lie close together share a block of eight tiles, which has a bounding box.
import { fillTile, largestLane, LINE, TILE_ROWS } from "./tile";

export const BLOCK_ROWS = 64;

const BINS = 64;
const SAMPLED_ROWS = 16;
const PARTS = 3;
const binStarts = memory.data(4 * (BINS + 1), 16);

function valueAt(column: usize, stride: usize, order: usize, place: i32): f64 {
  return load<f64>(column + load<i32>(order + (place << 2)) * stride);
}

/** A counting sort of `order` by one column. `spare` has room for two integers a row. */
function sortRoughly(column: usize, stride: usize, order: usize, count: i32, low: f64, span: f64, spare: usize): void {
  const scale = BINS / span;
  const bins = spare + (count << 2);
  memory.fill(binStarts, 0, 4 * (BINS + 1));
  for (let i = 0; i < count; i++) {
    const place = f64x2.splat((valueAt(column, stride, order, i) - low) * scale);
    const bin = i32x4.extract_lane(i32x4.trunc_sat_f64x2_s_zero(f64x2.pmax(f64x2.splat(0), f64x2.pmin(f64x2.splat(BINS - 1), place))), 0) << 2;
    store<u8>(bins + i, bin);
    store<i32>(binStarts + bin, load<i32>(binStarts + bin, 4) + 1, 4);
  }
  for (let at = binStarts; at < binStarts + 4 * BINS; at += 4) store<i32>(at, load<i32>(at) + load<i32>(at, 4), 4);
  for (let i = 0; i < count; i++) {
    const next = binStarts + load<u8>(bins + i);
    store<i32>(spare + (load<i32>(next) << 2), load<i32>(order + (i << 2)));
    store<i32>(next, load<i32>(next) + 1);
  }
  memory.copy(order, spare, count << 2);
}

/** Orders rows as in a k-d tree whose leaves are blocks. Only speed depends on it, so samples guide the cuts. */
export function arrangeRows(rows: usize, width: i32, order: usize, count: i32, spare: usize): void {
  if (count <= BLOCK_ROWS) return;
  const stride = (width as usize) << 3;
  let widest = rows;
  let start = 0.0;
  let span = 0.0;
  for (let column = rows; column < rows + stride; column += 8) {
    let low = Infinity;
    let high = -Infinity;
    for (let i = 0; i < count; i += count / SAMPLED_ROWS) {
      low = min(low, valueAt(column, stride, order, i));
      high = max(high, valueAt(column, stride, order, i));
    }
    if (high - low <= span) continue;
    widest = column;
    start = low;
    span = high - low;
  }
  if (span > 0) sortRoughly(widest, stride, order, count, start, span, spare);
  const part = BLOCK_ROWS * ((count - 1) / (PARTS * BLOCK_ROWS) + 1);
  for (let first = 0; first < count; first += part) {
    arrangeRows(rows, width, order + (first << 2), min(part, count - first), spare);
  }
}

/** Fills a block with the rows listed in `order`, and writes the lowest and highest value of each variable. */
export function packBlock(rows: usize, width: i32, order: usize, block: usize, box: usize): void {
  const tileBytes = width * LINE;
  for (let t = 0; t < 8; t++) fillTile(block + t * tileBytes, rows, order + t * 32, TILE_ROWS, width);
  for (let j = 0; j < width; j++) {
    let low = f64x2.splat(Infinity);
    let high = f64x2.splat(-Infinity);
    for (let pair = 0; pair < BLOCK_ROWS / 2; pair++) {
      const values = v128.load(block + (pair >> 2) * tileBytes + j * LINE + ((pair & 3) << 4));
      low = f64x2.pmin(low, values);
      high = f64x2.pmax(high, values);
    }
    store<f64>(box + (j << 4), -largestLane(f64x2.neg(low)));
    store<f64>(box + (j << 4), largestLane(high), 8);
  }
}
