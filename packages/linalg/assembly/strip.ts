import { doubles, multiplyAdd } from "./simd";

// A strip holds 16 vectors side by side, 128 bytes to a row, so that one pass transforms them all.

function addTo(at: usize, factor: v128, pair: v128): void {
  v128.store(at, multiplyAdd(factor, pair, v128.load(at)));
}

/** Applies I − tau·vvᵀ to `length` rows. */
export function reflectStrip(strip: usize, v: usize, length: i32, tau: f64): void {
  const end = v + doubles(length);
  let s0 = f64x2.splat(0), s1 = s0, s2 = s0, s3 = s0, s4 = s0, s5 = s0, s6 = s0, s7 = s0;
  for (let at = v, row = strip; at < end; at += 8, row += 128) {
    const x = v128.load64_splat(at);
    s0 = multiplyAdd(x, v128.load(row), s0); s1 = multiplyAdd(x, v128.load(row, 16), s1);
    s2 = multiplyAdd(x, v128.load(row, 32), s2); s3 = multiplyAdd(x, v128.load(row, 48), s3);
    s4 = multiplyAdd(x, v128.load(row, 64), s4); s5 = multiplyAdd(x, v128.load(row, 80), s5);
    s6 = multiplyAdd(x, v128.load(row, 96), s6); s7 = multiplyAdd(x, v128.load(row, 112), s7);
  }
  for (let at = v, row = strip; at < end; at += 8, row += 128) {
    const x = f64x2.splat(-tau * load<f64>(at));
    addTo(row, x, s0); addTo(row + 16, x, s1); addTo(row + 32, x, s2); addTo(row + 48, x, s3);
    addTo(row + 64, x, s4); addTo(row + 80, x, s5); addTo(row + 96, x, s6); addTo(row + 112, x, s7);
  }
}

function rotatePair(first: usize, second: usize, cos: v128, sin: v128, minusSin: v128): void {
  const x = v128.load(first), y = v128.load(second);
  v128.store(first, multiplyAdd(cos, x, f64x2.mul(minusSin, y)));
  v128.store(second, multiplyAdd(cos, y, f64x2.mul(sin, x)));
}

/** Applies `count` plane rotations, the last first. Each is two row numbers (i32), a cosine and a sine. */
export function rotateStrip(strip: usize, rotations: usize, count: i32): void {
  for (let at = rotations + 24 * <usize>count; at > rotations; ) {
    at -= 24;
    const first = strip + (<usize>load<i32>(at) << 7), second = strip + (<usize>load<i32>(at, 4) << 7);
    const cos = v128.load64_splat(at, 8), sin = v128.load64_splat(at, 16), minusSin = f64x2.neg(sin);
    for (let lane: usize = 0; lane < 128; lane += 32) {
      rotatePair(first + lane, second + lane, cos, sin, minusSin);
      rotatePair(first + lane + 16, second + lane + 16, cos, sin, minusSin);
    }
  }
}
