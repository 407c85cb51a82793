import { zeros, type Matrix } from "../matrix";
import { BYTES, type MatrixKernels } from "./kernels";
import { LANES, reflectStrip, type Reflectors } from "./reflectors";
import type { RotationLog } from "./rotations";

/** An orthogonal matrix as a product: the reflectors, set after set, and then the rotations. */
export interface Basis {
  readonly size: number;
  readonly reflectors: readonly Reflectors[];
  readonly rotations?: RotationLog;
}

/** The given columns of an orthogonal matrix, as rows. */
export function basisVectors(
  kernels: MatrixKernels,
  { size, reflectors, rotations }: Basis,
  columns: readonly number[],
): Matrix {
  const result = zeros(columns.length, size);
  const address = kernels.reserve(size * LANES * BYTES);
  const strip = kernels.f64(address, size * LANES);
  for (let first = 0; first < columns.length; first += LANES) {
    const wanted = columns.slice(first, first + LANES);
    strip.fill(0);
    wanted.forEach((column, lane) => (strip[column * LANES + lane] = 1));
    rotations?.apply(address);
    // With no rotations, a reflector that starts below a unit vector's one leaves it as it is.
    const reach = rotations ? size : Math.max(...wanted) + 1;
    for (const set of [...reflectors].reverse()) {
      for (let k = Math.min(set.taus.length, reach) - 1; k >= 0; k--) reflectStrip(kernels, address, set, k);
    }
    const { data } = result;
    for (let i = 0; i < size; i++) {
      for (let lane = 0; lane < wanted.length; lane++) data[(first + lane) * size + i] = strip[i * LANES + lane];
    }
  }
  return result;
}

/** The positions of the values, from the largest value to the smallest. */
export function fallingOrder(values: Float64Array): number[] {
  return Array.from(values, (_, i) => i).sort((i, j) => values[j] - values[i]);
}
