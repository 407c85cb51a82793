import type { FloatArray } from "@climodes/core";
import { defineKernels, type Kernels } from "@climodes/linalg";
import binaries from "../generated/kernels";

export interface SmoothJob {
  readonly source: FloatArray;
  readonly sourceCols: number;
  /** The source's columns that are wanted, rising. Each chunk takes `strip` of them. */
  readonly cells: Int32Array;
  readonly strip: number;
  readonly window: number;
  readonly first: Int32Array;
  readonly last: Int32Array;
  /** design · coefficients is taken from the result: spans × terms, and terms × cells. */
  readonly design: Float64Array;
  readonly coefficients: Float64Array;
  readonly target: FloatArray;
  readonly targetCols: number;
  readonly firstColumn: number;
  /** For each span, the part of the record whose moments it adds to. */
  readonly parts: Int32Array;
  /** Parts × (count, sum, sum of squares) × cells. */
  readonly moments: Float64Array;
}

/** The functions of `assembly/`, which describes their arguments. */
type Exports = Record<"widen" | "narrow" | "addRows" | "addMoments", (...addressesAndSizes: number[]) => void>;

const kernels: () => Kernels<Exports> = /* @__PURE__ */ defineKernels<Exports>(binaries);

/** One strip of cells, through all the times. The last `window` rows stay in a ring, so each is read once. */
export default function smoothStrip(job: SmoothJob, chunk: number): void {
  const { run, scratch, reserve, f64, f32 } = kernels();
  const { source, sourceCols, window, first, last, design, target, parts } = job;
  const [left, allCells] = [chunk * job.strip, job.cells.length];
  const cells = job.cells.subarray(left, left + job.strip);
  const [count, terms, momentRows] = [cells.length, design.length / first.length, job.moments.length / allCells];
  const width = 16 * Math.ceil(count / 16);
  const isRun = cells[count - 1] - cells[0] === count - 1;

  scratch(() => {
    const sizes = [(window + terms) * width, window + terms, width, width, momentRows * width];
    const [panel, weightsAt, sumAt, landingAt, momentsAt] = sizes.map((size) => reserve(8 * size));
    const [rows, weights, sum, , moments] = [panel, weightsAt, sumAt, landingAt, momentsAt].map((at, i) =>
      f64(at, sizes[i]).fill(0),
    );
    const singles = f32(landingAt, count);
    const [landing, result] = [source, target].map((data) => (data instanceof Float32Array ? singles : undefined));
    for (let term = 0; term < terms; term++) {
      rows.set(
        job.coefficients.subarray(term * allCells + left, term * allCells + left + count),
        (window + term) * width,
      );
    }
    const load = (row: number): void => {
      const [slot, start] = [(row % window) * width, row * sourceCols];
      const into = landing ?? rows.subarray(slot);
      if (isRun) into.set(source.subarray(start + cells[0], start + cells[0] + count));
      else for (let j = 0; j < count; j++) into[j] = source[start + cells[j]];
      if (landing) run.widen(landingAt, width, panel + 8 * slot);
    };

    const doubles = sum.subarray(0, count);
    for (let i = 0, next = 0; i < first.length; i++) {
      sum.fill(0);
      weights.fill(1 / (window * (last[i] - first[i] + 1)), 0, window);
      for (let term = 0; term < terms; term++) weights[window + term] = -design[i * terms + term];
      for (let end = first[i]; end <= last[i]; end++) {
        for (next = Math.max(next, end - window + 1); next <= end; next++) load(next);
        run.addRows(panel, weightsAt, end < last[i] ? window : window + terms, width, sumAt);
      }
      run.addMoments(sumAt, width, momentsAt + 24 * width * parts[i]);
      if (result) run.narrow(sumAt, width, landingAt);
      target.set(result ?? doubles, i * job.targetCols + job.firstColumn + left);
    }
    for (let row = 0; row < momentRows; row++) {
      job.moments.set(moments.subarray(row * width, row * width + count), row * allCells + left);
    }
  });
}
