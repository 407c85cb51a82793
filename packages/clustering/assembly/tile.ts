// A tile is eight rows, transposed, so that one vector holds the same variable of two rows.
// No sum here is fused: ties then fall the same way in every kernel and on every machine.

export const TILE_ROWS = 8;
/** Eight doubles: one variable of a tile, or one result for each of its rows. */
export const LINE: usize = 64;

/** Fills a tile with the rows at `indices`, or with the first rows where that is 0. The last row pads it. */
export function fillTile(tile: usize, rows: usize, indices: usize, count: i32, width: i32): void {
  const stride = (width as usize) << 3;
  for (let lane = 0; lane < TILE_ROWS; lane += 2) {
    let first = min(lane, count - 1);
    let second = min(lane + 1, count - 1);
    if (indices) {
      first = load<i32>(indices + (first << 2));
      second = load<i32>(indices + (second << 2));
    }
    const a = rows + first * stride;
    const b = rows + second * stride;
    let to = tile + (lane << 3);
    // An odd width reads one value past the row, and writes it to a spare line after the tile.
    for (let at: usize = 0; at < stride; at += 16, to += 2 * LINE) {
      const x = v128.load(a + at);
      const y = v128.load(b + at);
      v128.store(to, v128.shuffle<f64>(x, y, 0, 2));
      v128.store(to, v128.shuffle<f64>(x, y, 1, 3), 64);
    }
  }
}

function addSquare(sum: v128, value: v128, centre: v128): v128 {
  const step = f64x2.sub(value, centre);
  return f64x2.add(sum, f64x2.mul(step, step));
}

/** Writes the squared distances from a tile's rows to a centre into the line `out`. */
export function tileDistances(tile: usize, centre: usize, width: i32, out: usize): void {
  let a = f64x2.splat(0);
  let b = a;
  let c = a;
  let d = a;
  const end = centre + ((width as usize) << 3);
  do {
    const value = v128.load64_splat(centre);
    a = inline.always(addSquare(a, v128.load(tile), value));
    b = inline.always(addSquare(b, v128.load(tile, 16), value));
    c = inline.always(addSquare(c, v128.load(tile, 32), value));
    d = inline.always(addSquare(d, v128.load(tile, 48), value));
    tile += LINE;
    centre += 8;
  } while (centre < end);
  v128.store(out, a);
  v128.store(out, b, 16);
  v128.store(out, c, 32);
  v128.store(out, d, 48);
}

export function fillLine(line: usize, value: f64): void {
  for (let at: usize = 0; at < LINE; at += 16) v128.store(line + at, f64x2.splat(value));
}

export function largestLane(values: v128): f64 {
  return f64x2.extract_lane(f64x2.pmax(values, v128.shuffle<f64>(values, values, 1, 0)), 0);
}

export function largestInLine(line: usize): f64 {
  const low = f64x2.pmax(v128.load(line), v128.load(line, 16));
  return largestLane(f64x2.pmax(low, f64x2.pmax(v128.load(line, 32), v128.load(line, 48))));
}
