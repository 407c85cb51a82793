import type { Random } from "@climodes/core";
import { rowOf, rowRange, transpose, type Matrix } from "./matrix";
import { normOf } from "./norm";
import { gram, multiply } from "./products";
import { activeSolver } from "./solvers/registry";

/**
 * Makes the rows of `block` orthonormal, and orthogonal to the orthonormal rows of `known`, in place.
 * Where they have nothing new to offer, random directions take their place. `spare` is room to work in.
 */
export function orthonormalise(block: Matrix, known: Matrix, spare: Matrix, random: Random): Matrix {
  for (;;) {
    const isExact = orthonormaliseAmongThemselves(block, rowRange(spare, 0, block.rows));
    const overlaps = multiply(block, known, { transposeB: true });
    const overlap = normOf(overlaps.data);
    if (overlap > 1e-14) multiply(overlaps, known, { into: block, alpha: -1, beta: 1 });
    // Taking out an overlap of ε leaves the rows orthonormal to ε².
    if (isExact && overlap < 1e-8) return block;
    for (let i = 0; i < block.rows; i++) {
      const row = rowOf(block, i);
      if (normOf(row) < 1e-6) row.forEach((_, j) => (row[j] = random.uniform() - 0.5));
    }
  }
}

/**
 * Through the rows' Gram matrix (Stathopoulos and Wu 2002), whose error grows with its condition number: false asks
 * for another round. Nearly dependent rows go through the slower Householder QR.
 */
function orthonormaliseAmongThemselves(block: Matrix, spare: Matrix): boolean {
  const products = gram(block, { of: "rows" });
  const axes = products.data.every(Number.isFinite) ? activeSolver().symmetricEigen(products, block.rows) : undefined;
  if (!axes || !(axes.values[block.rows - 1] > Math.max(1e-10 * axes.values[0], 1e-280))) {
    block.data.set(transpose(activeSolver().qr(transpose(block)).q).data);
    return true;
  }
  const { values, vectors } = axes;
  vectors.data.forEach((value, i) => (vectors.data[i] = value / Math.sqrt(values[Math.floor(i / block.rows)])));
  block.data.set(multiply(vectors, block, { into: spare }).data);
  return values[0] < 200 * values[block.rows - 1];
}
