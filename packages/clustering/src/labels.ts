import { rowOf, toMatrix, type Matrix } from "@climodes/linalg";

/** How many of the labels, which count from 0, each of k clusters has. */
export function countLabels(labels: Int32Array, k: number): number[] {
  const sizes = new Int32Array(k);
  for (let i = 0; i < labels.length; i++) sizes[labels[i]]++;
  return Array.from(sizes);
}

/** The clusters from the largest to the smallest. Equal ones keep their order. */
export function largestFirst(sizes: ArrayLike<number>): number[] {
  return Array.from(sizes, (_, cluster) => cluster).sort((a, b) => sizes[b] - sizes[a]);
}

export function takeRows(matrix: Matrix, rows: readonly number[]): Matrix {
  return toMatrix(rows.map((row) => rowOf(matrix, row)));
}

/** Any labels, renumbered so that 1 is the most common, 2 the next, and so on. NaN stays NaN. */
export function sortLabels(labels: ArrayLike<number>): Float64Array {
  const given = Float64Array.from(labels);
  const counts = new Map<number, number>();
  for (const label of given) if (!Number.isNaN(label)) counts.set(label, (counts.get(label) ?? 0) + 1);
  const ranked = [...counts].sort(([a, countA], [b, countB]) => countB - countA || a - b);
  const rankOf = new Map(ranked.map(([label], rank) => [label, rank + 1]));
  return given.map((label) => rankOf.get(label) ?? NaN);
}
