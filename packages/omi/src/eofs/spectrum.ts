import { cholesky, gram, multiply, multiplyVector, rowRange, symmetricEigen, toMatrix, zeros } from "@climodes/linalg";
import { tapsOf, type Samples } from "../band-passed";
import { withKeyDays } from "./key-days";
import type { Span } from "./window";

/** The `count` largest eigenvalues of a window's XᵀX. Those beyond its numerical rank are 0. */
export function windowSpectrum(
  record: Samples,
  window: readonly Span[],
  probe: Float64Array,
  count: number,
): Float64Array {
  const stretches = withKeyDays(window, probe);
  // With UᵀU = LLᵀ, the few rows of LᵀK have the same XᵀX as the stretch's many.
  const rows = zeros(
    stretches.reduce((sum, { keyDays }) => sum + keyDays.days.length, 0),
    record.cols,
  );
  let filled = 0;
  for (const { start, keyDays } of stretches) {
    const keyMaps = toMatrix(keyDays.days.map((day) => mapOfDay(record, start + day)));
    const into = rowRange(rows, filled, (filled += keyMaps.rows));
    multiply(cholesky(gram(keyDays.interpolation)), keyMaps, { transposeA: true, into });
  }
  const smaller = gram(rows, { of: rows.rows < rows.cols ? "rows" : "columns" });
  const spectrum = new Float64Array(count);
  spectrum.set(symmetricEigen(smaller, { count: Math.min(count, smaller.rows) }).values);
  return spectrum.map((value) => Math.max(value, 0));
}

function mapOfDay(record: Samples, day: number): Float64Array {
  const { first, weights } = tapsOf(record, day);
  const { taps, cols, samples } = record;
  const data = samples.subarray(first * cols, (first + taps) * cols);
  return multiplyVector({ rows: taps, cols, data }, weights, { transpose: true });
}
