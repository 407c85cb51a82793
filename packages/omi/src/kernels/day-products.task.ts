import type { FloatArray } from "@climodes/core";

export interface DayProductsJob {
  /** Days × cells. */
  readonly record: FloatArray;
  readonly cells: number;
  /** Pairs of maps, and for each day the one that it is multiplied with. */
  readonly pairs: Float64Array;
  readonly pairOfDay: Int16Array;
  readonly daysInChunk: number;
  /** Output: each day's dot product with both maps of its pair. */
  readonly first: Float64Array;
  readonly second: Float64Array;
  /** Output: each day's dot product with itself. */
  readonly squares: Float64Array;
}

export default function multiplyDays(job: DayProductsJob, chunk: number): void {
  const { record, cells, pairs, pairOfDay, daysInChunk } = job;
  for (let day = chunk * daysInChunk; day < Math.min(pairOfDay.length, (chunk + 1) * daysInChunk); day++) {
    const map = record.subarray(day * cells, (day + 1) * cells);
    const pair = 2 * pairOfDay[day] * cells;
    let first = 0;
    let second = 0;
    let squares = 0;
    for (let cell = 0; cell < cells; cell++) {
      const value = map[cell];
      first += value * pairs[pair + cell];
      second += value * pairs[pair + cells + cell];
      squares += value * value;
    }
    job.first[day] = first;
    job.second[day] = second;
    job.squares[day] = squares;
  }
}
