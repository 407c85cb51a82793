import { tapsOf, type Samples } from "../band-passed";
import type { Span } from "../eofs/window";
import { kernels, type Pair, type PairSpace } from "./pairs";

/** The days of a span, worked out from their samples as they are needed. */
export interface LoadedDays {
  /** Adds a day's map to the first of a pair, and zeros to the second. */
  addTo(day: number, pair: Pair): void;
  /** The dot products of a day's map with both maps of a pair. */
  overlaps(day: number, pair: Pair): [number, number];
}

/** Copies the samples behind a span of days into the kernels' memory, for as long as `work` runs. */
export function withDays(space: PairSpace, record: Samples, span: Span, work: (days: LoadedDays) => void): void {
  const { run, reserve, f64, scratch } = kernels();
  const { cells, length } = space;
  const { taps, samples } = record;
  const [first, last] = [span.start, span.end - 1].map((day) => tapsOf(record, day).first);
  scratch(() => {
    const count = last - first + taps;
    const [rows, coefficients] = [reserve(8 * count * length), reserve(16 * taps)];
    for (let i = 0; i < count; i++) {
      const row = f64(rows + 8 * i * length, length);
      row.set(samples.subarray((first + i) * cells, (first + i + 1) * cells));
      row.fill(0, cells);
    }
    const byTap = f64(coefficients, 2 * taps);
    work({
      addTo(day, pair) {
        const { first: own, weights } = tapsOf(record, day);
        weights.forEach((weight, tap) => byTap.set([weight, 0], 2 * tap));
        run.accumulateRows(rows + 8 * (own - first) * length, taps, length, coefficients, pair);
      },
      overlaps(day, pair) {
        const { first: own, weights } = tapsOf(record, day);
        run.projectRows(rows + 8 * (own - first) * length, taps, length, pair, coefficients);
        const sums: [number, number] = [0, 0];
        for (let i = 0; i < byTap.length; i++) sums[i & 1] += weights[i >> 1] * byTap[i];
        return sums;
      },
    });
  });
}
