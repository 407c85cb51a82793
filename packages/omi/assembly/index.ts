import { multiplyAdd } from "./lanes";
import { accumulate, project } from "./pair-products";

export function projectRows(rows: usize, count: i32, length: usize, pair: usize, coefficients: usize): void {
  project<f64>(rows, count, 8 * length, pair, coefficients);
}

export function accumulateRows(rows: usize, count: i32, length: usize, coefficients: usize, pair: usize): void {
  accumulate<f64>(rows, count, 8 * length, coefficients, pair);
}

/** result += rowsᵀ·weights·rows·pair. `work` has room for four doubles a row. */
// prettier-ignore
export function addWeightedProduct(
  rows: usize, count: i32, length: usize, weights: usize, pair: usize, result: usize, work: usize,
): void {
  project<f64>(rows, count, 8 * length, pair, work);
  accumulate<f64>(rows, count, 8 * length, weigh(weights, count, work), result);
}

/** The same for rows, a pair and a result in single precision. */
// prettier-ignore
export function addWeightedProductSingle(
  rows: usize, count: i32, length: usize, weights: usize, pair: usize, result: usize, work: usize,
): void {
  project<f32>(rows, count, 4 * length, pair, work);
  accumulate<f32>(rows, count, 4 * length, weigh(weights, count, work), result);
}

/** Writes the square matrix `weights` times the coefficients just after them, and returns that address. */
function weigh(weights: usize, count: i32, coefficients: usize): usize {
  const weighted = coefficients + 16 * count;
  for (let i = 0; i < count; i++) {
    let sum = f64x2.splat(0);
    for (let j = 0; j < count; j++, weights += 8) {
      sum = multiplyAdd<f64>(v128.load64_splat(weights), v128.load(coefficients + 16 * j), sum);
    }
    v128.store(weighted + 16 * i, sum);
  }
  return weighted;
}

/** Scales doubles in place, and writes them in single precision too. `length` is even. */
export function scaleAndNarrow(values: usize, length: usize, factor: f64, singles: usize): void {
  const factors = f64x2.splat(factor);
  for (let i: usize = 0; i < length; i += 2) {
    const scaled = f64x2.mul(v128.load(values + 8 * i), factors);
    v128.store(values + 8 * i, scaled);
    v128.store64_lane(singles + 4 * i, f32x4.demote_f64x2_zero(scaled), 0);
  }
}

/** pair ← (a·first, b·first + c·second), which is all that orthonormalising two vectors takes. */
export function mixPair(pair: usize, length: usize, a: f64, b: f64, c: f64): void {
  const bytes = 8 * length;
  for (const end = pair + bytes; pair < end; pair += 16) {
    const first = v128.load(pair);
    const second = f64x2.mul(v128.load(pair + bytes), f64x2.splat(c));
    v128.store(pair, f64x2.mul(first, f64x2.splat(a)));
    v128.store(pair + bytes, multiplyAdd<f64>(first, f64x2.splat(b), second));
  }
}
