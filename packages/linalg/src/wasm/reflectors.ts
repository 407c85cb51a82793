import { largestMagnitude, normOf } from "../norm";
import { BYTES, type MatrixKernels } from "./kernels";

/**
 * Householder reflectors I − tau·vvᵀ on vectors of `size` elements, in the kernels' memory.
 * Reflector k lies in row k of a matrix with `size` columns, from column k + `shift` on.
 */
export interface Reflectors {
  readonly address: number;
  readonly size: number;
  readonly shift: number;
  readonly taus: number[];
}

/** Vectors in a strip; see `assembly/strip.ts`. */
export const LANES = 16;

export function reflectorAddress({ address, size, shift }: Reflectors, k: number): number {
  return address + (k * size + k + shift) * BYTES;
}

/** Turns what lies in the next reflector's place into the reflector that maps it to (β, 0, …, 0). Returns β. */
export function appendReflector(kernels: MatrixKernels, reflectors: Reflectors): number {
  const k = reflectors.taus.length;
  const x = kernels.f64(reflectorAddress(reflectors, k), reflectors.size - k - reflectors.shift);
  const [first, rest] = [x[0], normOf(x.subarray(1))];
  x[0] = 1;
  // The matrix is scaled to about 1, so a remainder this small is nothing, and dividing by it would overflow.
  if (rest < 1e-290) {
    reflectors.taus.push(0);
    return first;
  }
  const beta = (first < 0 ? 1 : -1) * Math.hypot(first, rest);
  const scale = 1 / (first - beta);
  for (let i = 1; i < x.length; i++) x[i] *= scale;
  reflectors.taus.push((beta - first) / beta);
  return beta;
}

export function reflectStrip(kernels: MatrixKernels, strip: number, reflectors: Reflectors, k: number): void {
  const first = k + reflectors.shift;
  kernels.run.reflectStrip(
    strip + first * LANES * BYTES,
    reflectorAddress(reflectors, k),
    reflectors.size - first,
    reflectors.taus[k],
  );
}

/** A power of two near the largest value. Dividing by it is exact, and keeps squares from overflowing. */
export function scaleOf(values: ArrayLike<number>): number {
  const exponent = Math.round(Math.log2(largestMagnitude(values) || 1));
  return 2 ** Math.max(-1000, Math.min(1000, exponent));
}
