/**
 * Adds rows of values to running sums, two cells at a time: `pairs` of them in each row. `sums` holds, for each
 * pair, four pairs of doubles: the origin, the count of missing values, and the sum and the sum of squares about it.
 */
export function addMoments(values: usize, pitch: usize, rows: i32, pairs: i32, isSingle: bool, sums: usize): void {
  const one = f64x2.splat(1);
  for (let pair = 0; pair < pairs; pair++, values += isSingle ? 8 : 16, sums += 64) {
    let origin = v128.load(sums), missing = v128.load(sums, 16), sum = v128.load(sums, 32), squares = v128.load(sums, 48);
    for (let row = 0, at = values; row < rows; row++, at += pitch) {
      const value = isSingle ? f64x2.promote_low_f32x4(v128.load64_zero(at)) : v128.load(at);
      const isValid = f64x2.eq(value, value);
      origin = v128.bitselect(origin, value, f64x2.eq(origin, origin));
      const difference = v128.and(f64x2.sub(value, origin), isValid);
      missing = f64x2.add(missing, v128.andnot(one, isValid));
      sum = f64x2.add(sum, difference);
      squares = f64x2.add(squares, f64x2.mul(difference, difference));
    }
    v128.store(sums, origin); v128.store(sums, missing, 16); v128.store(sums, sum, 32); v128.store(sums, squares, 48);
  }
}
