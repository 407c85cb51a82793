import { BEST, BEST_CENTRE, clearRanking, DISTANCES, rank, rankRunnerUp, SECOND_CENTRE } from "./ranking";
import { fillLine, fillTile, LINE, TILE_ROWS, tileDistances } from "./tile";

const EUCLIDEAN = 0;
const MANHATTAN = 1;

function absoluteDistances(tile: usize, centre: usize, width: i32, summed: bool): void {
  for (let at: usize = 0; at < LINE; at += 16) {
    let total = f64x2.splat(0);
    for (let j = 0; j < width; j++) {
      const step = f64x2.abs(f64x2.sub(v128.load(tile + j * LINE + at), v128.load64_splat(centre + (j << 3))));
      total = summed ? f64x2.add(total, step) : f64x2.pmax(total, step);
    }
    v128.store(DISTANCES + at, total);
  }
}

/** Each row's nearest centre and its distance (squared, if Euclidean); also the next nearest, unless `seconds` is 0. */
export function nearestTwo(
  rows: usize,
  count: i32,
  width: i32,
  centres: usize,
  k: i32,
  metric: i32,
  tile: usize,
  labels: usize,
  seconds: usize,
  distances: usize,
): void {
  const stride = (width as usize) << 3;
  for (let start = 0; start < count; start += TILE_ROWS) {
    const filled = min(TILE_ROWS, count - start);
    fillTile(tile, rows + start * stride, 0, filled, width);
    clearRanking();
    fillLine(SECOND_CENTRE, 0);
    for (let c = 0; c < k; c++) {
      if (metric === EUCLIDEAN) inline.always(tileDistances(tile, centres + c * stride, width, DISTANCES));
      else absoluteDistances(tile, centres + c * stride, width, metric === MANHATTAN);
      if (seconds) rankRunnerUp(c);
      inline.always(rank(c));
    }
    for (let lane = 0; lane < filled; lane++) {
      const row = start + lane;
      store<i32>(labels + (row << 2), load<f64>(BEST_CENTRE + (lane << 3)) as i32);
      store<f64>(distances + (row << 3), load<f64>(BEST + (lane << 3)));
      if (seconds) store<i32>(seconds + (row << 2), load<f64>(SECOND_CENTRE + (lane << 3)) as i32);
    }
  }
}
