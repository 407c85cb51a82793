import { ClimodesError, findTimeAxis, stepPositions, timeStep } from "@climodes/core";
import { sequence } from "../data/grid";
import type { Samples } from "../data/samples";

/** For each lag, the time step that supplies each row of the matrix. */
export type Rows = ReadonlyMap<number, Int32Array>;

/** The rows that are read together, and the steps that they need. */
export interface Batch {
  readonly firstRow: number;
  readonly start: number;
  readonly end: number;
  /** Counted from `start`. */
  readonly rows: Rows;
}

export function stepsAt(rows: Rows, lag: number = 0): Int32Array {
  return rows.get(lag) ?? new Int32Array();
}

/** The times that have every lag. Lags follow the dates, so they never reach across a gap or from one season to the next. */
export function laggedRows({ variables, steps }: Samples, present: Int32Array, lags: readonly number[]): Rows {
  if (lags.every((lag) => lag === 0)) return new Map([[0, present]]);
  const axis = findTimeAxis(variables[0]);
  const step = axis?.dims[0] === variables[0].dims[0] ? timeStep(axis) : undefined;
  const positions = axis && step ? stepPositions(axis, step).map(Math.round) : sequence(steps);
  const stepAt = new Map(Array.from(present, (i) => [positions[i], i]));
  if (stepAt.size < present.length) {
    const message = `The times of ${variables[0].name} repeat or are unevenly spaced, so a lag has no meaning. Resample them first.`;
    throw new ClimodesError("INVALID_TIME", message);
  }
  const kept = present.filter((i) => lags.every((lag) => stepAt.has(positions[i] - lag)));
  if (kept.length === 0) {
    const message = `None of the ${present.length} time steps has values at all the lags up to ${Math.max(...lags)} steps before it. Use a longer record or shorter lags.`;
    throw new ClimodesError("TOO_FEW_VALUES", message);
  }
  return new Map([0, ...lags].map((lag) => [lag, kept.map((i) => stepAt.get(positions[i] - lag) ?? 0)]));
}

export function batchesOf(samples: Samples, rows: Rows): Batch[] {
  if (samples.fields) return [{ firstRow: 0, start: 0, end: samples.steps, rows }];
  const batches: Batch[] = [];
  const own = stepsAt(rows);
  for (let firstRow = 0, last = 0; firstRow < own.length; firstRow = last) {
    while (last < own.length && own[last] < own[firstRow] + samples.blockSteps) last++;
    const needed = [...rows].map(([lag, steps]) => [lag, steps.subarray(firstRow, last)] as const);
    const start = Math.min(...needed.map(([, steps]) => steps.reduce((a, b) => Math.min(a, b))));
    const end = Math.max(...needed.map(([, steps]) => steps.reduce((a, b) => Math.max(a, b)))) + 1;
    batches.push({
      firstRow,
      start,
      end,
      rows: new Map(needed.map(([lag, steps]) => [lag, steps.map((i) => i - start)])),
    });
  }
  return batches;
}
