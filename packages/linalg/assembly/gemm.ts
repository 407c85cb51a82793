import { doubles, multiplyAdd } from "./simd";

// The left operand is read one element at a time, so it needs no packing and may lie either way.
// The right one is packed into panels of four columns. A 4 × 4 block of sums takes eight registers:
// enough to hide the latency of two multiply-add units, and few enough that V8 spills none.

function term(a: v128, b: v128, sum: v128, distance: bool): v128 {
  if (!distance) return multiplyAdd(a, b, sum);
  const difference = f64x2.sub(a, b);
  return multiplyAdd(difference, difference, sum);
}

function block(a: usize, rowStep: usize, depthStep: usize, b: usize, depth: i32, c: usize, cPitch: usize, distance: bool): void {
  const c1 = c + cPitch, c2 = c1 + cPitch, c3 = c2 + cPitch;
  let s00 = v128.load(c), s01 = v128.load(c, 16), s10 = v128.load(c1), s11 = v128.load(c1, 16);
  let s20 = v128.load(c2), s21 = v128.load(c2, 16), s30 = v128.load(c3), s31 = v128.load(c3, 16);
  const end = b + (<usize>depth << 5);
  const row2 = rowStep << 1, row3 = row2 + rowStep;
  do {
    const b0 = v128.load(b), b1 = v128.load(b, 16);
    let x = v128.load64_splat(a);
    s00 = term(x, b0, s00, distance); s01 = term(x, b1, s01, distance);
    x = v128.load64_splat(a + rowStep);
    s10 = term(x, b0, s10, distance); s11 = term(x, b1, s11, distance);
    x = v128.load64_splat(a + row2);
    s20 = term(x, b0, s20, distance); s21 = term(x, b1, s21, distance);
    x = v128.load64_splat(a + row3);
    s30 = term(x, b0, s30, distance); s31 = term(x, b1, s31, distance);
    a += depthStep;
    b += 32;
  } while (b < end);
  v128.store(c, s00); v128.store(c, s01, 16); v128.store(c1, s10); v128.store(c1, s11, 16);
  v128.store(c2, s20); v128.store(c2, s21, 16); v128.store(c3, s30); v128.store(c3, s31, 16);
}

/** Adds to four rows of `c` the product of four rows of `a` with `panels` packed panels. */
export function multiplyStrip(a: usize, rowStep: usize, depthStep: usize, b: usize, panels: i32, depth: i32, c: usize, cPitch: usize): void {
  for (let p = 0; p < panels; p++) {
    inline.always(block(a, rowStep, depthStep, b + doubles(4 * p * depth), depth, c + doubles(4 * p), cPitch, false));
  }
}

/** The same with squared differences in place of products. */
export function distanceStrip(a: usize, rowStep: usize, depthStep: usize, b: usize, panels: i32, depth: i32, c: usize, cPitch: usize): void {
  for (let p = 0; p < panels; p++) {
    inline.always(block(a, rowStep, depthStep, b + doubles(4 * p * depth), depth, c + doubles(4 * p), cPitch, true));
  }
}

/** Packs up to four lines of `depth` values into one panel. Lines beyond `lines` are zeros. */
export function packPanel(source: usize, lineStep: usize, depthStep: usize, lines: i32, depth: i32, panel: usize): void {
  for (let k = 0; k < depth; k++, source += depthStep, panel += 32) {
    store<f64>(panel, load<f64>(source));
    store<f64>(panel, lines > 1 ? load<f64>(source + lineStep) : 0, 8);
    store<f64>(panel, lines > 2 ? load<f64>(source + 2 * lineStep) : 0, 16);
    store<f64>(panel, lines > 3 ? load<f64>(source + 3 * lineStep) : 0, 24);
  }
}

/** Single to double precision, four at a time: it may read and write three values past the end. */
export function widen(source: usize, count: i32, target: usize): void {
  for (const end = target + doubles(count); target < end; source += 16, target += 32) {
    v128.store(target, f64x2.promote_low_f32x4(v128.load64_zero(source)));
    v128.store(target, f64x2.promote_low_f32x4(v128.load64_zero(source, 8)), 16);
  }
}

/** `multiplyStrip` for all the rows, in fours, where each strip is too little work for a call of its own. */
export function multiplyStrips(rows: i32, a: usize, rowStep: usize, depthStep: usize, b: usize, panels: i32, depth: i32, c: usize, cPitch: usize): void {
  for (let i = 0; i < rows; i += 4, a += 4 * rowStep, c += 4 * cPitch) multiplyStrip(a, rowStep, depthStep, b, panels, depth, c, cPitch);
}
