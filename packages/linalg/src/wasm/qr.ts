import { transpose, zeros, type InputMatrix, type Matrix } from "../matrix";
import type { Qr } from "../solvers/solver";
import { basisVectors } from "./basis";
import { BYTES, withKernels, type MatrixKernels } from "./kernels";
import { appendReflector, LANES, reflectorAddress, reflectStrip, scaleOf, type Reflectors } from "./reflectors";

export function qr(a: InputMatrix): Qr {
  return withKernels((kernels) => {
    const scale = scaleOf(a.data);
    const { reflectors, r } = triangularise(kernels, a, scale);
    for (let i = 0; i < r.data.length; i++) r.data[i] *= scale;
    const columns = reflectors.taus.map((_, k) => k);
    return { q: transpose(basisVectors(kernels, { size: a.rows, reflectors: [reflectors] }, columns)), r };
  });
}

/** Householder QR of a ÷ scale, one strip of columns at a time, so that the strip stays in the cache. */
export function triangularise(
  kernels: MatrixKernels,
  a: InputMatrix,
  scale: number,
): { reflectors: Reflectors; r: Matrix } {
  const { rows, cols, data } = a;
  const count = Math.min(rows, cols);
  const reflectors: Reflectors = { address: kernels.reserve(count * rows * BYTES), size: rows, shift: 0, taus: [] };
  const address = kernels.reserve(rows * LANES * BYTES);
  const strip = kernels.f64(address, rows * LANES);
  const r = zeros(count, cols);
  for (let first = 0; first < cols; first += LANES) {
    const lanes = Math.min(LANES, cols - first);
    strip.fill(0);
    for (let i = 0; i < rows; i++) {
      for (let lane = 0; lane < lanes; lane++) strip[i * LANES + lane] = data[i * cols + first + lane] / scale;
    }
    for (let k = 0; k < reflectors.taus.length; k++) reflectStrip(kernels, address, reflectors, k);
    for (let lane = 0, k = first; lane < lanes; lane++, k++) {
      for (let i = 0; i < Math.min(k, count); i++) r.data[i * cols + k] = strip[i * LANES + lane];
      if (k >= count) continue;
      const column = kernels.f64(reflectorAddress(reflectors, k), rows - k);
      for (let i = 0; i < column.length; i++) column[i] = strip[(k + i) * LANES + lane];
      r.data[k * cols + k] = appendReflector(kernels, reflectors);
      reflectStrip(kernels, address, reflectors, k);
    }
  }
  return { reflectors, r };
}
