import { doubles, multiplyAdd, sumLanes } from "./simd";

export function dot(x: usize, y: usize, count: i32): f64 {
  let s0 = f64x2.splat(0), s1 = s0, s2 = s0, s3 = s0;
  const end = x + doubles(count);
  for (; x + 64 <= end; x += 64, y += 64) {
    s0 = multiplyAdd(v128.load(x), v128.load(y), s0);
    s1 = multiplyAdd(v128.load(x, 16), v128.load(y, 16), s1);
    s2 = multiplyAdd(v128.load(x, 32), v128.load(y, 32), s2);
    s3 = multiplyAdd(v128.load(x, 48), v128.load(y, 48), s3);
  }
  let sum = sumLanes(f64x2.add(f64x2.add(s0, s1), f64x2.add(s2, s3)));
  for (; x < end; x += 8, y += 8) sum += load<f64>(x) * load<f64>(y);
  return sum;
}

/** y ← y + factor·x. */
export function addScaled(factor: f64, x: usize, y: usize, count: i32): void {
  const pair = f64x2.splat(factor);
  const end = x + doubles(count);
  for (; x + 32 <= end; x += 32, y += 32) {
    v128.store(y, multiplyAdd(pair, v128.load(x), v128.load(y)));
    v128.store(y, multiplyAdd(pair, v128.load(x, 16), v128.load(y, 16)), 16);
  }
  for (; x < end; x += 8, y += 8) store<f64>(y, load<f64>(y) + factor * load<f64>(x));
}

/** y ← a·x. */
export function rowDots(a: usize, pitch: usize, rows: i32, cols: i32, x: usize, y: usize): void {
  for (let i = 0; i < rows; i++, a += pitch) store<f64>(y + doubles(i), dot(a, x, cols));
}

/** y ← y + sign·aᵀx, four rows at a time so that y is loaded and stored less often. */
export function addRows(a: usize, pitch: usize, rows: i32, cols: i32, x: usize, sign: f64, y: usize): void {
  const even = cols & ~1;
  for (; rows >= 4; rows -= 4, a += 4 * pitch, x += 32) {
    const f0 = sign * load<f64>(x), f1 = sign * load<f64>(x, 8), f2 = sign * load<f64>(x, 16), f3 = sign * load<f64>(x, 24);
    const x0 = f64x2.splat(f0), x1 = f64x2.splat(f1), x2 = f64x2.splat(f2), x3 = f64x2.splat(f3);
    const a1 = a + pitch, a2 = a1 + pitch, a3 = a2 + pitch;
    let at: usize = 0;
    for (const end = doubles(even); at < end; at += 16) {
      let sum = multiplyAdd(x0, v128.load(a + at), v128.load(y + at));
      sum = multiplyAdd(x1, v128.load(a1 + at), sum);
      sum = multiplyAdd(x2, v128.load(a2 + at), sum);
      v128.store(y + at, multiplyAdd(x3, v128.load(a3 + at), sum));
    }
    if (even < cols) {
      const last = f0 * load<f64>(a + at) + f1 * load<f64>(a1 + at) + f2 * load<f64>(a2 + at) + f3 * load<f64>(a3 + at);
      store<f64>(y + at, load<f64>(y + at) + last);
    }
  }
  for (; rows > 0; rows--, a += pitch, x += 8) addScaled(sign * load<f64>(x), a, y, cols);
}

/**
 * One row of a symmetric matrix, from its diagonal on: subtracts the update v·wᵀ + w·vᵀ, and adds
 * what the new row and its mirror image give to the product p = A·u. One pass serves both.
 */
export function updateSymmetricRow(row: usize, count: i32, v: usize, w: usize, u: usize, p: usize): void {
  const v0 = -load<f64>(v), w0 = -load<f64>(w), u0 = load<f64>(u);
  const vPair = f64x2.splat(v0), wPair = f64x2.splat(w0), uPair = f64x2.splat(u0);
  const diagonal = load<f64>(row) - 2 * v0 * w0;
  store<f64>(row, diagonal);
  let s0 = f64x2.splat(0), s1 = s0;
  let at: usize = 8;
  const end = doubles(count);
  for (; at + 32 <= end; at += 32) {
    const a0 = multiplyAdd(wPair, v128.load(v + at), multiplyAdd(vPair, v128.load(w + at), v128.load(row + at)));
    const a1 = multiplyAdd(wPair, v128.load(v + at, 16), multiplyAdd(vPair, v128.load(w + at, 16), v128.load(row + at, 16)));
    v128.store(row + at, a0);
    v128.store(row + at, a1, 16);
    s0 = multiplyAdd(a0, v128.load(u + at), s0);
    s1 = multiplyAdd(a1, v128.load(u + at, 16), s1);
    v128.store(p + at, multiplyAdd(a0, uPair, v128.load(p + at)));
    v128.store(p + at, multiplyAdd(a1, uPair, v128.load(p + at, 16)), 16);
  }
  let sum = diagonal * u0 + sumLanes(f64x2.add(s0, s1));
  for (; at < end; at += 8) {
    const a = load<f64>(row + at) + v0 * load<f64>(w + at) + w0 * load<f64>(v + at);
    store<f64>(row + at, a);
    sum += a * load<f64>(u + at);
    store<f64>(p + at, load<f64>(p + at) + a * u0);
  }
  store<f64>(p, load<f64>(p) + sum);
}
