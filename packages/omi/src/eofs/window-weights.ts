import type { KeyDays, Stretch } from "./key-days";
import type { Span } from "./window";

/** UᵀU of each stretch, summed over its days within the window: a square matrix of its key days. */
export function windowWeights(stretches: readonly Stretch[], window: readonly Span[]): Float64Array[] {
  // The window lies in the same place in most years, so most stretches share their weights.
  const known = new Map<KeyDays, Map<string, Float64Array>>();
  return stretches.map((stretch) => {
    const inside = spansWithin(stretch, window);
    const byPlace = known.get(stretch.keyDays) ?? new Map<string, Float64Array>();
    const place = inside.map(({ start, end }) => `${start}-${end}`).join();
    const weights = byPlace.get(place) ?? sumOuterProducts(stretch.keyDays, inside);
    known.set(stretch.keyDays, byPlace.set(place, weights));
    return weights;
  });
}

/** The parts of a window that lie in a stretch, counted from its start. */
function spansWithin(stretch: Span, window: readonly Span[]): Span[] {
  return window
    .filter(({ start, end }) => start >= stretch.start && end <= stretch.end)
    .map(({ start, end }) => ({ start: start - stretch.start, end: end - stretch.start }));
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
