// Rows are strips of `width` doubles, a multiple of 16, and lie one after another in a panel.

function madd(a: v128, b: v128, c: v128): v128 {
  if (ASC_FEATURE_RELAXED_SIMD) return f64x2.relaxed_madd(a, b, c);
  return f64x2.add(f64x2.mul(a, b), c);
}

/** Singles to doubles. */
export function widen(singles: usize, width: i32, row: usize): void {
  for (let end = row + (<usize>width << 3); row < end; singles += 8, row += 16) {
    v128.store(row, f64x2.promote_low_f32x4(v128.load64_zero(singles)));
  }
}

/** Doubles to singles. */
export function narrow(row: usize, width: i32, singles: usize): void {
  for (let end = row + (<usize>width << 3); row < end; singles += 8, row += 16) {
    v128.store64_lane(singles, f32x4.demote_f64x2_zero(v128.load(row)), 0);
  }
}

/** Adds `count` rows of a panel to `sum`, each times its weight. */
export function addRows(panel: usize, weights: usize, count: i32, width: i32, sum: usize): void {
  const pitch: usize = <usize>width << 3, last = weights + (<usize>count << 3);
  for (let column: usize = 0; column < pitch; column += 128) {
    const to = sum + column;
    let s0 = v128.load(to), s1 = v128.load(to, 16), s2 = v128.load(to, 32), s3 = v128.load(to, 48);
    let s4 = v128.load(to, 64), s5 = v128.load(to, 80), s6 = v128.load(to, 96), s7 = v128.load(to, 112);
    for (let at = weights, row = panel + column; at < last; at += 8, row += pitch) {
      const x = v128.load64_splat(at);
      s0 = madd(x, v128.load(row), s0); s1 = madd(x, v128.load(row, 16), s1);
      s2 = madd(x, v128.load(row, 32), s2); s3 = madd(x, v128.load(row, 48), s3);
      s4 = madd(x, v128.load(row, 64), s4); s5 = madd(x, v128.load(row, 80), s5);
      s6 = madd(x, v128.load(row, 96), s6); s7 = madd(x, v128.load(row, 112), s7);
    }
    v128.store(to, s0); v128.store(to, s1, 16); v128.store(to, s2, 32); v128.store(to, s3, 48);
    v128.store(to, s4, 64); v128.store(to, s5, 80); v128.store(to, s6, 96); v128.store(to, s7, 112);
  }
}

/** Adds a row's finite values to three rows: their count, their sum and the sum of their squares. */
export function addMoments(row: usize, width: i32, moments: usize): void {
  const pitch: usize = <usize>width << 3, one = f64x2.splat(1), zero = f64x2.splat(0);
  for (let end = row + pitch; row < end; row += 16, moments += 16) {
    const given = v128.load(row);
    const isFinite = f64x2.eq(f64x2.sub(given, given), zero);
    const value = v128.and(given, isFinite), sums = moments + pitch, squares = sums + pitch;
    v128.store(moments, f64x2.add(v128.load(moments), v128.and(one, isFinite)));
    v128.store(sums, f64x2.add(v128.load(sums), value));
    v128.store(squares, madd(value, value, v128.load(squares)));
  }
}
