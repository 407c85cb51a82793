export function mean(values: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i];
  return sum / values.length;
}

/** The quantile of ascending values, interpolated between neighbours. */
export function quantileOfSorted(sorted: ArrayLike<number>, probability: number): number {
  const position = Math.min(Math.max(probability, 0), 1) * (sorted.length - 1);
  const below = sorted[Math.floor(position)];
  const above = sorted[Math.ceil(position)];
  return below === above ? below : below + (position % 1) * (above - below);
}

/** How many of the ascending values are at most `x`. */
export function countUpTo(sorted: ArrayLike<number>, x: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] <= x) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The positions of the values in ascending order, equal ones as they come. */
export function ascendingOrder(values: ArrayLike<number>): Int32Array {
  return Int32Array.from({ length: values.length }, (_, i) => i).sort((a, b) => values[a] - values[b] || a - b);
}

/** Ranks from 1, with equal values sharing their average. */
export function averageRanks(values: ArrayLike<number>): Float64Array {
  const sorted = Float64Array.from(values).sort();
  const firstOfRun = new Int32Array(sorted.length);
  for (let i = 1; i < sorted.length; i++) firstOfRun[i] = sorted[i] === sorted[i - 1] ? firstOfRun[i - 1] : i;
  return Float64Array.from(values).map((value) => {
    const last = countUpTo(sorted, value);
    return (firstOfRun[last - 1] + 1 + last) / 2;
  });
}
