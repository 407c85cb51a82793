// Work along time on blocks of rows, two columns to a vector. `stride` and `width` count bytes; widths are multiples of 32.
import { madd } from "./vectors";

/** Each of `count` target rows is the weighted sum of `taps` source rows. The steps say where the next ones begin. */
export function combineRows(
  target: usize, targetStep: usize, source: usize, sourceStep: usize, count: usize,
  weights: usize, taps: usize, stride: usize, width: usize,
): void {
  const end = weights + 8 * taps;
  let column: usize = 0;
  // Sixteen columns give eight independent sums, and their rows stay in the first cache for the next target row.
  for (; column + 128 <= width; column += 128) {
    for (let row: usize = 0; row < count; row++) {
      let s0 = f64x2.splat(0), s1 = s0, s2 = s0, s3 = s0, s4 = s0, s5 = s0, s6 = s0, s7 = s0;
      for (let tap = weights, at = source + row * sourceStep + column; tap < end; tap += 8, at += stride) {
        const weight = v128.load64_splat(tap);
        s0 = madd(v128.load(at), weight, s0);
        s1 = madd(v128.load(at, 16), weight, s1);
        s2 = madd(v128.load(at, 32), weight, s2);
        s3 = madd(v128.load(at, 48), weight, s3);
        s4 = madd(v128.load(at, 64), weight, s4);
        s5 = madd(v128.load(at, 80), weight, s5);
        s6 = madd(v128.load(at, 96), weight, s6);
        s7 = madd(v128.load(at, 112), weight, s7);
      }
      const to = target + row * targetStep + column;
      v128.store(to, s0);
      v128.store(to, s1, 16);
      v128.store(to, s2, 32);
      v128.store(to, s3, 48);
      v128.store(to, s4, 64);
      v128.store(to, s5, 80);
      v128.store(to, s6, 96);
      v128.store(to, s7, 112);
    }
  }
  for (; column < width; column += 32) {
    for (let row: usize = 0; row < count; row++) {
      let s0 = f64x2.splat(0), s1 = s0;
      for (let tap = weights, at = source + row * sourceStep + column; tap < end; tap += 8, at += stride) {
        const weight = v128.load64_splat(tap);
        s0 = madd(v128.load(at), weight, s0);
        s1 = madd(v128.load(at, 16), weight, s1);
      }
      v128.store(target + row * targetStep + column, s0);
      v128.store(target + row * targetStep + column, s1, 16);
    }
  }
}

/** Adds each column's Σx to the first row of `moments`, and its Σtx to the second. */
export function addMoments(moments: usize, rows: usize, count: usize, firstTime: f64, stride: usize, width: usize): void {
  for (let column: usize = 0; column < width; column += 32) {
    let sum0 = f64x2.splat(0), sum1 = sum0, moment0 = sum0, moment1 = sum0;
    let time = f64x2.splat(firstTime);
    for (let at = rows + column, end = at + count * stride; at < end; at += stride) {
      const x0 = v128.load(at), x1 = v128.load(at, 16);
      sum0 = f64x2.add(sum0, x0);
      sum1 = f64x2.add(sum1, x1);
      moment0 = madd(x0, time, moment0);
      moment1 = madd(x1, time, moment1);
      time = f64x2.add(time, f64x2.splat(1));
    }
    addTo(moments + column, sum0);
    addTo(moments + column + 16, sum1);
    addTo(moments + stride + column, moment0);
    addTo(moments + stride + column + 16, moment1);
  }
}

/** Takes the two rows of `moments` from each row, times that row's pair of `factors`. */
export function subtractLines(rows: usize, count: usize, moments: usize, factors: usize, stride: usize, width: usize): void {
  for (let row: usize = 0; row < count; row++, rows += stride, factors += 16) {
    const level = v128.load64_splat(factors), slope = v128.load64_splat(factors, 8);
    for (let column: usize = 0; column < width; column += 16) {
      const line = madd(v128.load(moments + column), level, f64x2.mul(v128.load(moments + stride + column), slope));
      v128.store(rows + column, f64x2.sub(v128.load(rows + column), line));
    }
  }
}

function addTo(at: usize, value: v128): void {
  v128.store(at, f64x2.add(v128.load(at), value));
}
