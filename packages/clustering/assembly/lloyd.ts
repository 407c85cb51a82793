// Lloyd's iteration with the bounds of Hamerly (2010), folded into one number a row. A row's `slack`
// is the lead of its centre over the next one, plus the `drift` that its cluster had at the time.
// Drift adds up all that could have eaten into such a lead, so a row with more slack is passed over.
import { BEST, BEST_CENTRE, clearRanking, DISTANCES, rank, SECOND } from "./ranking";
import { fillTile, largestInLine, TILE_ROWS, tileDistances } from "./tile";

let width = 0;
let stride: usize = 0;
let k = 0;
let centres: usize = 0;
let sums: usize = 0;
let sizes: usize = 0;
let drift: usize = 0;
let tile: usize = 0;
/** Scratch: a double for each cluster, and two integers for each row of a call. */
let perCluster: usize = 0;
let perRow: usize = 0;

export function bindLloyd(
  columns: i32,
  clusters: i32,
  centresAt: usize,
  sumsAt: usize,
  sizesAt: usize,
  driftAt: usize,
  tileAt: usize,
  perClusterAt: usize,
  perRowAt: usize,
): void {
  width = columns;
  stride = (columns as usize) << 3;
  k = clusters;
  centres = centresAt;
  sums = sumsAt;
  sizes = sizesAt;
  drift = driftAt;
  tile = tileAt;
  perCluster = perClusterAt;
  perRow = perRowAt;
}

function addRow(row: usize, cluster: i32, sign: i32): void {
  const sum = sums + cluster * stride;
  const factor = f64x2.splat(sign);
  let at: usize = 0;
  for (; at + 8 < stride; at += 16) {
    v128.store(sum + at, f64x2.add(v128.load(sum + at), f64x2.mul(factor, v128.load(row + at))));
  }
  if (at < stride) store<f64>(sum + at, load<f64>(sum + at) + sign * load<f64>(row + at));
  store<i32>(sizes + (cluster << 2), load<i32>(sizes + (cluster << 2)) + sign);
}

function squaredDistance(a: usize, b: usize): f64 {
  let sum = 0.0;
  for (let at: usize = 0; at < stride; at += 8) {
    const step = load<f64>(a + at) - load<f64>(b + at);
    sum += step * step;
  }
  return sum;
}

/** Adds the rows to their clusters' sums and sizes. */
export function accumulate(rows: usize, count: i32, labels: usize): void {
  for (let i = 0; i < count; i++) addRow(rows + i * stride, load<i32>(labels + (i << 2)), 1);
}

/** Writes each row's squared distance to its own centre, and returns their sum. */
export function ownDistances(rows: usize, count: i32, labels: usize, out: usize): f64 {
  let total = 0.0;
  for (let i = 0; i < count; i++) {
    const distance = squaredDistance(rows + i * stride, centres + load<i32>(labels + (i << 2)) * stride);
    store<f64>(out + (i << 3), distance);
    total += distance;
  }
  return total;
}

/** Moves each centre to its cluster's mean. A lead shrinks by at most its own move and the largest other one. */
export function moveCentres(): void {
  let largest = 0.0;
  let next = 0.0;
  for (let c = 0; c < k; c++) {
    const size = load<i32>(sizes + (c << 2));
    let squared = 0.0;
    for (let at = c * stride; size > 0 && at < (c + 1) * stride; at += 8) {
      const mean = load<f64>(sums + at) / size;
      squared += (mean - load<f64>(centres + at)) * (mean - load<f64>(centres + at));
      store<f64>(centres + at, mean);
    }
    const move = sqrt(squared);
    store<f64>(perCluster + (c << 3), move);
    next = max(next, min(largest, move));
    largest = max(largest, move);
  }
  for (let c = 0; c < k; c++) {
    const move = load<f64>(perCluster + (c << 3));
    store<f64>(drift + (c << 3), load<f64>(drift + (c << 3)) + move + (move === largest ? next : largest));
  }
}

/**
 * Sorts one centre's list of all centres by their distance from it. An entry is a single-precision distance
 * above an index, so that it sorts as an integer. The list of the last iteration is nearly in order already.
 */
export function orderNeighbours(list: usize, centre: i32, fresh: bool): void {
  for (let i = 0; i < k; i++) {
    const other = fresh ? i : load<i32>(list + (i << 3));
    store<i32>(list + (i << 3), other);
    // Shrunk by more than the rounding, so that it stays a lower bound.
    const distance = sqrt(squaredDistance(centres + centre * stride, centres + other * stride)) * 0.999999;
    store<f32>(list + (i << 3), distance < 1e-30 ? 0 : (min(distance, 1e30) as f32), 4);
  }
  for (let gap = fresh ? 121 : 4; gap > 0; gap /= 3) {
    for (let i = gap; i < k; i++) {
      const entry = load<i64>(list + (i << 3));
      let j = i;
      for (; j >= gap && load<i64>(list + ((j - gap) << 3)) > entry; j -= gap) {
        store<i64>(list + (j << 3), load<i64>(list + ((j - gap) << 3)));
      }
      store<i64>(list + (j << 3), entry);
    }
  }
}

function rankAll(): void {
  for (let c = 0; c < k; c++) {
    inline.always(tileDistances(tile, centres + c * stride, width, DISTANCES));
    inline.always(rank(c));
  }
}

/** Goes outwards from the rows' own centre, until the triangle inequality rules out all the rest. */
function rankOutwards(list: usize): void {
  let reach = Infinity;
  let radius = 0.0;
  for (let i = 0; i < k && load<f32>(list + (i << 3), 4) <= reach; i++) {
    const c = load<i32>(list + (i << 3));
    inline.always(tileDistances(tile, centres + c * stride, width, DISTANCES));
    inline.always(rank(c));
    if (i === 0) radius = sqrt(largestInLine(BEST));
    if ((i & 3) === 3) reach = radius + sqrt(largestInLine(SECOND));
  }
}

/** Finds the centres of the listed rows, and returns how many changed. A label of −1 is no cluster yet. */
function settle(rows: usize, listed: usize, count: i32, labels: usize, slack: usize, neighbours: usize): i32 {
  let changed = 0;
  for (let start = 0; start < count; start += TILE_ROWS) {
    const filled = min(TILE_ROWS, count - start);
    fillTile(tile, rows, listed + (start << 2), filled, width);
    clearRanking();
    if (neighbours) rankOutwards(neighbours);
    else rankAll();
    for (let at: usize = 0; at < 64; at += 16) {
      v128.store(SECOND + at, f64x2.sub(f64x2.sqrt(v128.load(SECOND + at)), f64x2.sqrt(v128.load(BEST + at))));
    }
    for (let lane = 0; lane < filled; lane++) {
      const row = load<i32>(listed + ((start + lane) << 2));
      const before = load<i32>(labels + (row << 2));
      const after = load<f64>(BEST_CENTRE + (lane << 3)) as i32;
      store<f64>(slack + (row << 3), load<f64>(SECOND + (lane << 3)) + load<f64>(drift + (after << 3)));
      if (after === before) continue;
      if (before >= 0) addRow(rows + row * stride, before, -1);
      addRow(rows + row * stride, after, 1);
      store<i32>(labels + (row << 2), after);
      changed++;
    }
  }
  return changed;
}

/** A counting sort of the listed rows by cluster, which leaves each cluster's end in `perCluster`. */
function groupByCluster(listed: usize, count: i32, labels: usize, grouped: usize): void {
  memory.fill(perCluster, 0, k << 2);
  for (let i = 0; i < count; i++) {
    const counter = perCluster + (load<i32>(labels + (load<i32>(listed + (i << 2)) << 2)) << 2);
    store<i32>(counter, load<i32>(counter) + 1);
  }
  for (let c = 0, start = 0; c < k; c++) {
    const size = load<i32>(perCluster + (c << 2));
    store<i32>(perCluster + (c << 2), start);
    start += size;
  }
  for (let i = 0; i < count; i++) {
    const row = load<i32>(listed + (i << 2));
    const counter = perCluster + (load<i32>(labels + (row << 2)) << 2);
    store<i32>(grouped + (load<i32>(counter) << 2), row);
    store<i32>(counter, load<i32>(counter) + 1);
  }
}

/** One assignment step for these rows; returns how many changed cluster. `neighbours` holds k lists, or is 0. */
export function reassign(rows: usize, count: i32, labels: usize, slack: usize, neighbours: usize): i32 {
  const listed = perRow;
  const drifts = drift;
  let doubtful = 0;
  for (let i = 0; i < count; i++) {
    store<i32>(listed + (doubtful << 2), i);
    doubtful += (load<f64>(slack + (i << 3)) <= load<f64>(drifts + (load<i32>(labels + (i << 2)) << 3))) as i32;
  }
  if (!neighbours) return settle(rows, listed, doubtful, labels, slack, 0);

  const grouped = listed + (count << 2);
  groupByCluster(listed, doubtful, labels, grouped);
  let changed = 0;
  for (let c = 0, start = 0; c < k; c++) {
    const end = load<i32>(perCluster + (c << 2));
    changed += settle(rows, grouped + (start << 2), end - start, labels, slack, neighbours + ((c * k) << 3));
    start = end;
  }
  return changed;
}
