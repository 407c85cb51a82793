// Four neighbouring columns of a block are one FFT element: two complex series, or four real ones.
// An inverse transform is the forward one between two conjugations. Scaling is left to the responses.
import { transform } from "./fft";
import { storeProduct } from "./vectors";

/** Pads a strip of `count` rows to `n`, and filters each lane with its own complex response, in place. */
export function convolveStrip(
  strip: usize, count: usize, stride: usize, firstResponse: usize, secondResponse: usize,
  n: usize, x: usize, y: usize, roots: usize,
): void {
  for (let row: usize = 0; row < count; row++) {
    v128.store(x + 32 * row, v128.load(strip + row * stride));
    v128.store(x + 32 * row, v128.load(strip + row * stride, 16), 16);
  }
  memory.fill(x + 32 * count, 0, 32 * (n - count));
  const spectrum = transform(n, x, y, roots);
  for (let bin: usize = 0; bin < n; bin++) {
    const at = spectrum + 32 * bin;
    const first = v128.load(firstResponse + 16 * bin), second = v128.load(secondResponse + 16 * bin);
    const re = v128.shuffle<f64>(first, second, 0, 2), im = v128.shuffle<f64>(first, second, 1, 3);
    storeProduct(at, v128.load(at), f64x2.neg(v128.load(at, 16)), re, f64x2.neg(im));
  }
  const result = transform(n, spectrum, x + y - spectrum, roots);
  for (let row: usize = 0; row < count; row++) {
    v128.store(strip + row * stride, v128.load(result + 32 * row));
    v128.store(strip + row * stride, f64x2.neg(v128.load(result + 32 * row, 16)), 16);
  }
}

/** Where the real part of wavenumber k lies in its row; the imaginary part is 16 bytes on. */
function slot(k: usize): usize {
  return 32 * (k >> 1) + 8 * (k & 1);
}

/** Replaces two rows of `n` longitudes by their wavenumbers 0 to n/2. */
export function toWavenumbers(first: usize, second: usize, n: usize, x: usize, y: usize, roots: usize): void {
  for (let j: usize = 0; j < n; j++) {
    v128.store(x + 32 * j, loadPair(first + 8 * j, second + 8 * j));
    v128.store(x + 32 * j, f64x2.splat(0), 16);
  }
  const spectrum = transform(n, x, y, roots);
  for (let k: usize = 0; k <= ((n >> 1) | 1); k++) {
    const zero = f64x2.splat(0);
    storePair(first + slot(k), second + slot(k), k + k <= n ? v128.load(spectrum + 32 * k) : zero);
    storePair(first + slot(k) + 16, second + slot(k) + 16, k + k <= n ? v128.load(spectrum + 32 * k, 16) : zero);
  }
}

export function fromWavenumbers(first: usize, second: usize, n: usize, x: usize, y: usize, roots: usize): void {
  for (let k: usize = 0; k + k <= n; k++) {
    const re = loadPair(first + slot(k), second + slot(k));
    const im = loadPair(first + slot(k) + 16, second + slot(k) + 16);
    const mirror = x + 32 * (k === 0 ? 0 : n - k);
    v128.store(mirror, re);
    v128.store(mirror, im, 16);
    v128.store(x + 32 * k, re);
    v128.store(x + 32 * k, f64x2.neg(im), 16);
  }
  const values = transform(n, x, y, roots);
  for (let j: usize = 0; j < n; j++) storePair(first + 8 * j, second + 8 * j, v128.load(values + 32 * j));
}

function loadPair(first: usize, second: usize): v128 {
  return f64x2.replace_lane(v128.load64_splat(first), 1, load<f64>(second));
}

function storePair(first: usize, second: usize, pair: v128): void {
  store<f64>(first, f64x2.extract_lane(pair, 0));
  store<f64>(second, f64x2.extract_lane(pair, 1));
}
