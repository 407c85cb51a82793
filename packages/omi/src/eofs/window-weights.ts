import type { KeyDays, Stretch } from "./key-days";
import type { Span } from "./window";

/** UᵀU of each stretch, summed over its days within the window: a square matrix of its key days. Both are in order. */
export function windowWeights(stretches: readonly Stretch[], window: readonly Span[]): Float64Array[] {
  // The window lies in the same place in most years, so most stretches share their weights.
  const known = new Map<KeyDays, Map<string, Float64Array>>();
  let next = 0;
  return stretches.map((stretch) => {
    const inside: Span[] = [];
    for (; window[next]?.end <= stretch.end; next++) {
      inside.push({ start: window[next].start - stretch.start, end: window[next].end - stretch.start });
    }
    const byPlace = known.get(stretch.keyDays) ?? new Map<string, Float64Array>();
    const place = inside.map(({ start, end }) => `${start}-${end}`).join();
    const weights = byPlace.get(place) ?? sumOuterProducts(stretch.keyDays, inside);
    known.set(stretch.keyDays, byPlace.set(place, weights));
    return weights;
  });
}

function sumOuterProducts({ interpolation: { data, cols } }: KeyDays, spans: readonly Span[]): Float64Array {
  const sums = new Float64Array(cols * cols);
  for (const { start, end } of spans) {
    for (let row = start * cols; row < end * cols; row += cols) {
      for (let i = 0; i < cols; i++) {
        const factor = data[row + i];
        if (factor !== 0) for (let j = 0; j <= i; j++) sums[i * cols + j] += factor * data[row + j];
      }
    }
  }
  for (let i = 0; i < cols; i++) for (let j = 0; j < i; j++) sums[j * cols + i] = sums[i * cols + j];
  return sums;
}
