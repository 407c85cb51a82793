// Products of a stack of rows with a pair of vectors. Rows and vectors are `bytes` long, a multiple of 16, and
// lie one after another. Coefficients are doubles, two for each row. Four rows at a time fill the registers.
import { multiplyAdd, splat, sumLanes } from "./lanes";

/** coefficients[i][k] = rows[i] · pair[k]. */
export function project<T>(rows: usize, count: i32, bytes: usize, pair: usize, coefficients: usize): void {
  for (; count >= 4; count -= 4, rows += 4 * bytes, coefficients += 64) projectFour<T>(rows, bytes, pair, coefficients);
  for (; count > 0; count--, rows += bytes, coefficients += 16) {
    let first = f64x2.splat(0);
    let second = first;
    for (let at: usize = 0; at < bytes; at += 16) {
      const row = v128.load(rows + at);
      first = multiplyAdd<T>(row, v128.load(pair + at), first);
      second = multiplyAdd<T>(row, v128.load(pair + bytes + at), second);
    }
    store<f64>(coefficients, sumLanes<T>(first));
    store<f64>(coefficients, sumLanes<T>(second), 8);
  }
}

function projectFour<T>(rows: usize, bytes: usize, pair: usize, coefficients: usize): void {
  const zero = f64x2.splat(0);
  // prettier-ignore
  let a0 = zero, a1 = zero, b0 = zero, b1 = zero, c0 = zero, c1 = zero, d0 = zero, d1 = zero;
  const twice = 2 * bytes;
  const thrice = 3 * bytes;
  for (const end = rows + bytes; rows < end; rows += 16, pair += 16) {
    const first = v128.load(pair);
    const second = v128.load(pair + bytes);
    let row = v128.load(rows);
    a0 = multiplyAdd<T>(row, first, a0);
    a1 = multiplyAdd<T>(row, second, a1);
    row = v128.load(rows + bytes);
    b0 = multiplyAdd<T>(row, first, b0);
    b1 = multiplyAdd<T>(row, second, b1);
    row = v128.load(rows + twice);
    c0 = multiplyAdd<T>(row, first, c0);
    c1 = multiplyAdd<T>(row, second, c1);
    row = v128.load(rows + thrice);
    d0 = multiplyAdd<T>(row, first, d0);
    d1 = multiplyAdd<T>(row, second, d1);
  }
  store<f64>(coefficients, sumLanes<T>(a0));
  store<f64>(coefficients, sumLanes<T>(a1), 8);
  store<f64>(coefficients, sumLanes<T>(b0), 16);
  store<f64>(coefficients, sumLanes<T>(b1), 24);
  store<f64>(coefficients, sumLanes<T>(c0), 32);
  store<f64>(coefficients, sumLanes<T>(c1), 40);
  store<f64>(coefficients, sumLanes<T>(d0), 48);
  store<f64>(coefficients, sumLanes<T>(d1), 56);
}

/** pair[k] += Σ coefficients[i][k] · rows[i]. */
export function accumulate<T>(rows: usize, count: i32, bytes: usize, coefficients: usize, pair: usize): void {
  for (; count >= 4; count -= 4, rows += 4 * bytes, coefficients += 64) {
    accumulateFour<T>(rows, bytes, coefficients, pair);
  }
  for (; count > 0; count--, rows += bytes, coefficients += 16) {
    const first = splat<T>(coefficients);
    const second = splat<T>(coefficients + 8);
    for (let at: usize = 0; at < bytes; at += 16) {
      const row = v128.load(rows + at);
      v128.store(pair + at, multiplyAdd<T>(row, first, v128.load(pair + at)));
      v128.store(pair + bytes + at, multiplyAdd<T>(row, second, v128.load(pair + bytes + at)));
    }
  }
}

function accumulateFour<T>(rows: usize, bytes: usize, coefficients: usize, pair: usize): void {
  const a0 = splat<T>(coefficients);
  const a1 = splat<T>(coefficients + 8);
  const b0 = splat<T>(coefficients + 16);
  const b1 = splat<T>(coefficients + 24);
  const c0 = splat<T>(coefficients + 32);
  const c1 = splat<T>(coefficients + 40);
  const d0 = splat<T>(coefficients + 48);
  const d1 = splat<T>(coefficients + 56);
  const twice = 2 * bytes;
  const thrice = 3 * bytes;
  for (const end = rows + bytes; rows < end; rows += 16, pair += 16) {
    let row = v128.load(rows);
    let first = multiplyAdd<T>(row, a0, v128.load(pair));
    let second = multiplyAdd<T>(row, a1, v128.load(pair + bytes));
    row = v128.load(rows + bytes);
    first = multiplyAdd<T>(row, b0, first);
    second = multiplyAdd<T>(row, b1, second);
    row = v128.load(rows + twice);
    first = multiplyAdd<T>(row, c0, first);
    second = multiplyAdd<T>(row, c1, second);
    row = v128.load(rows + thrice);
    v128.store(pair, multiplyAdd<T>(row, d0, first));
    v128.store(pair + bytes, multiplyAdd<T>(row, d1, second));
  }
}
