/**
 * Σ (1 + ξ)s + k·e^(−s) + log σ over `count` values, where s = log(1 + ξy)/ξ and y = (x − μ)/σ; infinite where a value
 * lies outside the support. Its gradient and Hessian by (μ, log σ, ξ) go into the twelve doubles at `sums`.
 */
export function likelihood(values: usize, count: i32, location: f64, logScale: f64, shape: f64, k: f64, sums: usize): f64 {
  const perScale = Math.exp(-logScale);
  const perShape = 1 / shape;
  // m, l and x stand for ∂/∂μ (times σ), ∂/∂log σ and ∂/∂ξ.
  // prettier-ignore
  let total = 0.0, m = 0.0, l = 0.0, x = 0.0, mm = 0.0, ml = 0.0, mx = 0.0, ll = 0.0, lx = 0.0, xx = 0.0;
  for (let i = 0; i < count; i++) {
    const y = (load<f64>(values + 8 * i) - location) * perScale;
    const u = shape * y;
    if (!(u > -1)) return Infinity;
    const w = 1 + u;
    const r = 1 / w;
    const yr = y * r;
    let s: f64, sx: f64, sxx: f64;
    if (abs(u) > 1e-3) {
      // The second term restores what rounding 1 + u lost; it is log1p at the price of log.
      s = (Math.log(w) + (u - (w - 1)) * r) * perShape;
      sx = (yr - s) * perShape;
      sxx = -(yr * yr + 2 * sx) * perShape;
    } else {
      // Here those differences would cancel.
      s = y * (1 - u * (0.5 - u * (1.0 / 3 - u * (0.25 - u * 0.2))));
      sx = y * y * (-0.5 + u * (2.0 / 3 - u * (0.75 - u * 0.8)));
      sxx = y * y * y * (2.0 / 3 - u * (1.5 - u * 2.4));
    }
    const e = k > 0 ? k * Math.exp(-s) : 0;
    const g = 1 + shape - e;
    const cross = g * yr - e * sx - 1;
    const spread = e * yr + g * r;
    total += (1 + shape) * s + e;
    m -= g * r;
    l -= g * yr;
    x += s + g * sx;
    mm += (e - g * shape) * r * r;
    ml += spread * r;
    mx += cross * r;
    ll += spread * yr;
    lx += cross * yr;
    xx += (e * sx + 2) * sx + g * sxx;
  }
  storeRow(sums, m * perScale, l + count, x);
  storeRow(sums + 24, mm * perScale * perScale, ml * perScale, mx * perScale);
  storeRow(sums + 48, ml * perScale, ll, lx);
  storeRow(sums + 72, mx * perScale, lx, xx);
  return total + count * logScale;
}

function storeRow(address: usize, a: f64, b: f64, c: f64): void {
  store<f64>(address, a);
  store<f64>(address, b, 8);
  store<f64>(address, c, 16);
}
