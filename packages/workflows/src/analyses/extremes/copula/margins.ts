/** A variable's own distribution: straight lines between its ranked values, at rank/(n + 1). It ends where they do. */
export interface Margin {
  /** NaN beyond the record. */
  quantile(probability: number): number;
  cdf(value: number): number;
  readonly lowest: number;
  readonly highest: number;
  /** The nearest probability within the record. */
  clamp(probability: number): number;
}

export function marginOf(values: Float64Array, probabilities: Float64Array): Margin {
  const [xs, ps] = [values, probabilities].map((column) => Float64Array.from(new Set(column)).sort());
  const within = (knots: Float64Array, value: number): number =>
    Math.min(Math.max(value, knots[0]), knots[knots.length - 1]);
  return {
    quantile: (probability) => (within(ps, probability) === probability ? interpolate(ps, xs, probability) : NaN),
    cdf: (value) => interpolate(xs, ps, within(xs, value)),
    lowest: xs[0],
    highest: xs[xs.length - 1],
    clamp: (probability) => within(ps, probability),
  };
}

function interpolate(from: Float64Array, to: Float64Array, value: number): number {
  let [low, high] = [0, from.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (from[middle] <= value) low = middle;
    else high = middle;
  }
  return to[low] + ((value - from[low]) * (to[high] - to[low])) / (from[high] - from[low]);
}
