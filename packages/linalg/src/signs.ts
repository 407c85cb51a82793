import { rowOf, type Matrix } from "./matrix";
import { largestMagnitude } from "./norm";
import type { Svd } from "./solvers/solver";

/** Elements this close to the largest tie with it, and the first decides, so rounding cannot flip a sign. */
const TIE = 1e-6;

/** Flips rows, in place, so that the largest element of each is positive. Returns each row's factor, ±1. */
export function orientRows(vectors: Matrix): number[] {
  return Array.from({ length: vectors.rows }, (_, i) => {
    const row = rowOf(vectors, i);
    const largest = largestMagnitude(row);
    let leader = 0;
    while (Math.abs(row[leader]) < largest * (1 - TIE)) leader++;
    if (!(row[leader] < 0)) return 1;
    for (let j = 0; j < row.length; j++) row[j] = 0 - row[j];
    return -1;
  });
}

export function orientSvd(result: Svd): Svd {
  const signs = orientRows(result.vt);
  const { data, cols } = result.u;
  for (let i = 0; i < data.length; i++) data[i] *= signs[i % cols];
  return result;
}
