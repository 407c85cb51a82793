import { allocateShared } from "@climodes/core";
import { parallelFor, type InputMatrix, type Matrix } from "@climodes/linalg";
import task from "../generated/smooth.task";

/** Result i is the mean of the trailing means over `window` rows that end at the rows `first[i]` to `last[i]`. */
export interface Spans {
  readonly window: number;
  readonly first: readonly number[];
  readonly last: readonly number[];
}

/** Where the results go: one row for each span, from `firstColumn` on. */
export interface Destination {
  readonly target: InputMatrix;
  readonly firstColumn?: number;
  /** For each span, the part of the record, from 0, whose moments it adds to. There is one part unless given. */
  readonly parts?: Int32Array;
}

/** For each cell, the count of its valid results, their sum and the sum of their squares. */
export interface Moments {
  readonly counts: Float64Array;
  readonly sums: Float64Array;
  readonly squares: Float64Array;
}

/** The rows of a running mean and of a climatology this wide stay in the fastest cache. */
const WIDEST_STRIP = 288;

/** Smoothed values less design · coefficients (spans × terms, and terms × cells), with their moments, in one pass. */
export function smooth(
  source: InputMatrix,
  cells: Int32Array,
  { window, first, last }: Spans,
  { design, coefficients }: { readonly design: Matrix; readonly coefficients: Matrix },
  { target, firstColumn = 0, parts = new Int32Array(first.length) }: Destination,
): Moments[] {
  const partCount = 1 + parts.reduce((a, b) => Math.max(a, b), 0);
  const moments = allocateShared(Float64Array, 3 * partCount * cells.length);
  const strip = 16 * Math.ceil(cells.length / (2 * Math.ceil(cells.length / (2 * WIDEST_STRIP))) / 16);
  const job = {
    ...{ source: source.data, sourceCols: source.cols, cells, strip, window, parts, moments },
    ...{ first: Int32Array.from(first), last: Int32Array.from(last) },
    ...{ design: design.data, coefficients: coefficients.data },
    ...{ target: target.data, targetCols: target.cols, firstColumn },
  };
  const chunks = first.length > 0 ? Math.ceil(cells.length / strip) : 0;
  parallelFor(task, job, { chunks, writes: ["target", "moments"], milliseconds: (first.length * cells.length) / 3e5 });
  const row = (index: number): Float64Array => moments.subarray(index * cells.length, (index + 1) * cells.length);
  return Array.from({ length: partCount }, (_, part) => {
    return { counts: row(3 * part), sums: row(3 * part + 1), squares: row(3 * part + 2) };
  });
}
