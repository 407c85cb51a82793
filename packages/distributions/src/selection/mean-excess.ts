/** One entry for each distinct peak that has enough peaks beyond it, from the mildest on. */
export interface MeanExcess {
  readonly thresholds: Float64Array;
  /** The mean distance from the threshold to the peaks beyond it. */
  readonly means: Float64Array;
  /** Their count over their variance: 1/(the mean's standard error)². */
  readonly weights: Float64Array;
}

export const FEWEST_PEAKS = 10;

export function meanExcessOf(ascending: Float64Array, minPeaks: number): MeanExcess {
  const rows: [number, number, number][] = [];
  // Welford's running mean and sum of squares, from the top down.
  let [mean, squares] = [0, 0];
  for (let i = ascending.length - 1, count = 1; i > 0; i--, count++) {
    const deviation = ascending[i] - mean;
    mean += deviation / count;
    squares += deviation * (ascending[i] - mean);
    const threshold = ascending[i - 1];
    if (threshold < ascending[i] && count >= minPeaks && squares > 0) {
      rows.push([threshold, mean - threshold, (count * (count - 1)) / squares]);
    }
  }
  rows.reverse();
  const [thresholds, means, weights] = [0, 1, 2].map((column) => Float64Array.from(rows, (row) => row[column]));
  return { thresholds, means, weights };
}
