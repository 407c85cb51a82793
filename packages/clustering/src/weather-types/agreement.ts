import { checkChoice, ClimodesError } from "@climodes/core";
import { multiply, rowOf, rowRange, toMatrix, zeros, type InputMatrix, type Matrix } from "@climodes/linalg";
import { unitRows } from "../kernels/nearest";

export const SIMILARITIES = ["cosine", "pearson"] as const;
/** The cosine between two centroids, as in the paper, or Pearson's r across their PCs, as in PyWR. */
export type Similarity = (typeof SIMILARITIES)[number];

/** The centroids of one partition, one to a row. */
export type Centroids = InputMatrix | readonly ArrayLike<number>[];

export interface Classifiability {
  /** The mean agreement over all ordered pairs of partitions; 1 where all are the same. */
  readonly index: number;
  /** The partition, from 0, that agrees best with the others. */
  readonly best: number;
}

/** For each centroid of `q`, its highest similarity to a centroid of `p`; then the lowest of those. */
export function partitionAgreement(p: Centroids, q: Centroids, options: { similarity?: Similarity } = {}): number {
  const [first, second] = [p, q].map((centroids) => toMatrix(centroids));
  const directions = stackDirections([first, second], options.similarity);
  return agreementsWithLater(directions, 0, first.rows)[0][0];
}

/** The classifiability index of Michelangeli et al. (1995), from the centroids of two or more runs of k-means. */
export function classifiability(
  partitions: readonly Centroids[],
  options: { similarity?: Similarity } = {},
): Classifiability {
  const count = partitions.length;
  if (count < 2) {
    throw new ClimodesError(
      "TOO_FEW_VALUES",
      `Classifiability compares partitions, but there is ${count}. Give at least 2.`,
    );
  }
  const directions = stackDirections(
    partitions.map((centroids) => toMatrix(centroids)),
    options.similarity,
  );
  const totals = new Float64Array(count);
  for (let p = 0; p < count - 1; p++) {
    agreementsWithLater(directions, p, directions.rows / count).forEach(([forth, back], later) => {
      totals[p] += forth + back;
      totals[p + 1 + later] += forth + back;
    });
  }
  // Equal partitions differ by rounding alone, which must not decide among them.
  const highest = totals.reduce((a, b) => Math.max(a, b));
  const index = totals.reduce((sum, total) => sum + total, 0) / (2 * count * (count - 1));
  return { index: Math.min(index, 1), best: totals.findIndex((total) => total >= highest - 1e-10 * count) };
}

/** All centroids at unit length, so that their products are similarities. */
function stackDirections(partitions: readonly Matrix[], similarity: Similarity = "cosine"): Matrix {
  checkChoice("similarity", similarity, SIMILARITIES);
  const [{ rows, cols }] = partitions;
  const stacked = zeros(partitions.length * rows, cols);
  partitions.forEach((partition, p) => {
    if (partition.rows !== rows || partition.cols !== cols || rows * cols === 0) {
      const sizes = `Partition ${p + 1} has ${partition.rows} × ${partition.cols} values, and the first ${rows} × ${cols}`;
      throw new ClimodesError("SHAPE_MISMATCH", `${sizes}. Give each the same number of centroids and of PCs.`);
    }
    stacked.data.set(partition.data, p * rows * cols);
  });
  if (!stacked.data.every(Number.isFinite)) {
    throw new ClimodesError("NOT_FINITE", "A centroid has a missing or infinite value. Give finite centroids.");
  }
  if (similarity === "pearson" && cols < 2) {
    throw new ClimodesError(
      "TOO_FEW_VALUES",
      "Pearson's r needs at least 2 modes, but there is 1. Keep more, or use the cosine.",
    );
  }
  for (let i = 0; similarity === "pearson" && i < stacked.rows; i++) {
    const row = rowOf(stacked, i);
    const mean = row.reduce((sum, value) => sum + value, 0) / cols;
    for (let j = 0; j < cols; j++) row[j] -= mean;
  }
  return unitRows(stacked);
}

/** The agreement of partition p with each later one q, as (p, q) and as (q, p). */
function agreementsWithLater(directions: Matrix, p: number, k: number): [number, number][] {
  const [own, later] = [rowRange(directions, p * k, (p + 1) * k), rowRange(directions, (p + 1) * k, directions.rows)];
  const { data } = multiply(later, own, { transposeB: true });
  const lowestHighest = (start: number, outerStride: number, innerStride: number): number => {
    let lowest = Infinity;
    for (let i = 0; i < k; i++) {
      let highest = -Infinity;
      for (let j = 0; j < k; j++) highest = Math.max(highest, data[start + i * outerStride + j * innerStride]);
      lowest = Math.min(lowest, highest);
    }
    return lowest;
  };
  return Array.from({ length: later.rows / k }, (_, q) => [
    lowestHighest(q * k * k, k, 1),
    lowestHighest(q * k * k, 1, k),
  ]);
}
