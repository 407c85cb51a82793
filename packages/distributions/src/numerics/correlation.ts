import { incompleteBeta } from "./gamma";
import { averageRanks, mean } from "./order-statistics";

export function pearson(x: ArrayLike<number>, y: ArrayLike<number>): number {
  const [meanX, meanY] = [mean(x), mean(y)];
  let [xx, xy, yy] = [0, 0, 0];
  for (let i = 0; i < x.length; i++) {
    xx += (x[i] - meanX) ** 2;
    xy += (x[i] - meanX) * (y[i] - meanY);
    yy += (y[i] - meanY) ** 2;
  }
  return Math.max(-1, Math.min(1, xy / Math.sqrt(xx * yy)));
}

/** The two-sided p-value of Pearson's r on that many pairs, from Student's t. */
export function pearsonPValue(r: number, pairs: number): number {
  return pairs > 2 && !Number.isNaN(r) ? incompleteBeta(1 - r * r, (pairs - 2) / 2, 0.5) : NaN;
}

export function spearman(x: ArrayLike<number>, y: ArrayLike<number>): number {
  return pearson(averageRanks(x), averageRanks(y));
}

/** Kendall's τ-b in O(n log n): a Fenwick tree counts, for each point, those to its left that lie lower and higher. */
export function kendallTau(x: ArrayLike<number>, y: ArrayLike<number>): number {
  const size = x.length;
  // Flooring keeps average ranks distinct and in order.
  const [columns, rows] = [x, y].map((values) => Int32Array.from(averageRanks(values)));
  const keys = Float64Array.from(columns)
    .map((column, i) => column * (size + 1) + rows[i])
    .sort();
  const tree = new Int32Array(size + 1);
  const countUpToRow = (row: number): number => {
    let count = 0;
    for (; row > 0; row -= row & -row) count += tree[row];
    return count;
  };
  let balance = 0;
  for (let start = 0, end = 0; start < size; start = end) {
    const origin = keys[start] - (keys[start] % (size + 1));
    for (; end < size && keys[end] - origin <= size; end++) {
      balance += countUpToRow(keys[end] - origin - 1) - (start - countUpToRow(keys[end] - origin));
    }
    for (let i = start; i < end; i++) for (let row = keys[i] - origin; row <= size; row += row & -row) tree[row]++;
  }
  return balance / Math.sqrt(untiedPairs(columns) * untiedPairs(rows));
}

function untiedPairs(ranks: Int32Array): number {
  const seen = new Int32Array(ranks.length + 1);
  return ranks.reduce((pairs, rank, i) => pairs + i - seen[rank]++, 0);
}
