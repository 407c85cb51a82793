import { toMatrix, type InputMatrix, type Matrix } from "../matrix";
import type { Lu } from "../solvers/solver";
import { BYTES, copyIn, withKernels } from "./kernels";

/** Columns eliminated before the rest of the matrix is updated, so that their rows are reused from the cache. */
const PANEL = 32;

export function lu({ rows: size, data }: InputMatrix): Lu {
  return withKernels((kernels) => {
    const address = copyIn(kernels, data);
    const a = kernels.f64(address, data.length);
    const at = (i: number, j: number): number => address + (i * size + j) * BYTES;
    const order = Int32Array.from({ length: size }, (_, i) => i);

    for (let first = 0; first < size; first += PANEL) {
      const end = Math.min(first + PANEL, size);
      for (let k = first; k < end; k++) {
        let pivot = k;
        for (let i = k + 1; i < size; i++) if (Math.abs(a[i * size + k]) > Math.abs(a[pivot * size + k])) pivot = i;
        const displaced = a.slice(k * size, (k + 1) * size);
        a.copyWithin(k * size, pivot * size, (pivot + 1) * size).set(displaced, pivot * size);
        [order[k], order[pivot]] = [order[pivot], order[k]];
        for (let i = k + 1; i < size && a[k * size + k] !== 0; i++) {
          a[i * size + k] /= a[k * size + k];
          kernels.run.addScaled(-a[i * size + k], at(k, k + 1), at(i, k + 1), end - k - 1);
        }
      }
      for (let i = first + 1; i < size; i++) {
        kernels.run.addRows(
          at(first, end),
          size * BYTES,
          Math.min(i, end) - first,
          size - end,
          at(i, first),
          -1,
          at(i, end),
        );
      }
    }
    return { factors: toMatrix({ rows: size, cols: size, data: a }), order };
  });
}

export function cholesky({ rows: size, data }: InputMatrix): Matrix | undefined {
  return withKernels((kernels) => {
    const address = copyIn(kernels, data);
    const a = kernels.f64(address, data.length);
    const reduced = (i: number, j: number): number =>
      a[i * size + j] - kernels.run.dot(address + i * size * BYTES, address + j * size * BYTES, j);

    for (let first = 0; first < size; first += PANEL) {
      const end = Math.min(first + PANEL, size);
      for (let j = 0; j < end; j++) {
        if (j >= first) {
          const square = reduced(j, j);
          if (!(square > 0)) return undefined;
          a.fill(0, j * size + j, (j + 1) * size)[j * size + j] = Math.sqrt(square);
        }
        for (let i = Math.max(first, j + 1); i < end; i++) a[i * size + j] = reduced(i, j) / a[j * size + j];
      }
    }
    return toMatrix({ rows: size, cols: size, data: a });
  });
}
