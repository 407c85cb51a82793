import { ClimodesError, reportProgress, sizeOf, type FloatArray, type ProgressOptions } from "@climodes/core";
import { sequence } from "../data/grid";
import type { Samples } from "../data/samples";
import { wait, type Work } from "../data/work";
import { addRows, emptyMoments, hasValue, type Moments } from "../kernels/moments";
import { batchesOf, stepsAt, type Rows } from "./rows";

export interface Survey {
  /** The time steps at which anything has a value. */
  readonly present: Int32Array;
  /** For each variable, over those steps. */
  readonly moments: readonly Moments[];
  /** The relative rounding error of each variable's stored values. */
  readonly precision: readonly number[];
}

/** Doubles get a margin for the sums that made them. */
export function precisionOf(values: FloatArray): number {
  return values instanceof Float32Array ? 2 ** -24 : 2 ** -47;
}

/** One pass that finds the gaps, the means and the variances. */
export function* survey(samples: Samples, progress: ProgressOptions): Work<Survey> {
  const widths = samples.variables.map(({ shape }) => sizeOf(shape.slice(1)));
  const moments = widths.map(emptyMoments);
  const present: number[] = [];
  let precision: number[] = [];
  for (let start = 0; start < samples.steps; start += samples.blockSteps) {
    const end = Math.min(samples.steps, start + samples.blockSteps);
    const fields = yield* wait(samples.read(start, end));
    const rows = sequence(end - start).filter((row) => fields.some(({ data }, i) => hasValue(data, widths[i], row)));
    fields.forEach(({ data }, i) => addRows(moments[i], data, rows));
    for (const row of rows) present.push(start + row);
    precision = fields.map(({ data }) => precisionOf(data));
    reportProgress(progress, "Finding means and gaps", end, samples.steps);
  }
  samples.variables.forEach(({ name }, i) => {
    if (present.length === 0) {
      throw new ClimodesError("NO_VALID_DATA", `${name} has no valid value. Check the variable and the selection.`);
    }
    if (!moments[i].squares.every(Number.isFinite)) {
      throw new ClimodesError("NOT_FINITE", `${name} has infinite or vast values. Mark them as missing, with NaN.`);
    }
  });
  return { present: Int32Array.from(present), moments, precision };
}

/** The moments of each variable at each of its lags, over the rows that have them all. */
export function* surveyLags(samples: Samples, rows: Rows, lags: readonly (readonly number[])[]): Work<Moments[][]> {
  const moments = samples.variables.map(({ shape }, i) => lags[i].map(() => emptyMoments(sizeOf(shape.slice(1)))));
  for (const batch of batchesOf(samples, rows)) {
    const fields = yield* wait(samples.read(batch.start, batch.end));
    fields.forEach(({ data }, i) =>
      lags[i].forEach((lag, j) => addRows(moments[i][j], data, stepsAt(batch.rows, lag))),
    );
  }
  return moments;
}
