import type { Random } from "@climodes/core";
import { rowOf, rowRange, toMatrix, transpose, type Matrix } from "./matrix";
import { normOf } from "./norm";
import { multiply } from "./products";
import { activeSolver } from "./solvers/registry";

/**
 * Orthonormal rows that span `block`'s and are orthogonal to the orthonormal rows of `known`.
 * Where the block has nothing new to offer, random directions take its place.
 */
export function orthonormaliseBlock(block: Matrix, known: Matrix, random: Random): Matrix {
  const room = known.cols - known.rows;
  // With less room than the block has rows, any basis of what is left will do.
  let rows = block.rows > room ? toMatrix(rowRange(block, 0, room)) : block;
  for (;;) {
    rows = transpose(activeSolver().qr(transpose(rows)).q);
    const overlaps = multiply(rows, known, { transposeB: true });
    multiply(overlaps, known, { into: rows, alpha: -1, beta: 1 });
    // Taking out an overlap of ε leaves the rows orthonormal to ε².
    if (normOf(overlaps.data) < 1e-8) return rows;
    for (let i = 0; i < rows.rows; i++) {
      const row = rowOf(rows, i);
      if (normOf(row) < 1e-6) row.forEach((_, j) => (row[j] = random.uniform() - 0.5));
    }
  }
}
