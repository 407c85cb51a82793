/** a · b + c. */
export function madd(a: v128, b: v128, c: v128): v128 {
  if (ASC_FEATURE_RELAXED_SIMD) return f64x2.relaxed_madd(a, b, c);
  return f64x2.add(f64x2.mul(a, b), c);
}

/** Stores (re + i·im)(cos + i·sin) as one element: two real parts, then two imaginary ones. */
export function storeProduct(at: usize, re: v128, im: v128, cos: v128, sin: v128): void {
  v128.store(at, f64x2.sub(f64x2.mul(re, cos), f64x2.mul(im, sin)));
  v128.store(at, madd(re, sin, f64x2.mul(im, cos)), 16);
}
