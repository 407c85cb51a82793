import { rowRange, squaredDistances, type Matrix } from "@climodes/linalg";
import { countLabels } from "./labels";

const ROWS_AT_ONCE = 128;

/** The mean silhouette (Rousseeuw 1987). A point alone in its cluster scores 0, and one cluster gives NaN. */
export function meanSilhouette(points: Matrix, labels: Int32Array, k: number): number {
  const sizes = countLabels(labels, k);
  if (sizes.filter((size) => size > 0).length < 2) return NaN;
  let total = 0;
  for (let start = 0; start < points.rows; start += ROWS_AT_ONCE) {
    const { rows, cols, data } = squaredDistances(
      rowRange(points, start, Math.min(start + ROWS_AT_ONCE, points.rows)),
      points,
    );
    for (let i = 0; i < rows; i++) {
      const own = labels[start + i];
      if (sizes[own] === 1) continue;
      const sums = new Float64Array(k);
      for (let other = 0; other < cols; other++) sums[labels[other]] += Math.sqrt(data[i * cols + other]);
      const within = sums[own] / (sizes[own] - 1);
      const between = sums.reduce(
        (least, sum, c) => (c === own || sizes[c] === 0 ? least : Math.min(least, sum / sizes[c])),
        Infinity,
      );
      total += (between - within) / Math.max(between, within) || 0;
    }
  }
  return total / points.rows;
}
