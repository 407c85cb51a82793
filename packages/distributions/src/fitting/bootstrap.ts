import { checkInteger, ClimodesError, DEFAULT_SEED, type ProgressOptions } from "@climodes/core";
import { parallelFor } from "@climodes/linalg";
import task from "../generated/refit.task";
import { mean, quantileOfSorted } from "../numerics/order-statistics";
import { LEAD, LOG_SCALE, LOWEST_SHAPE, SHAPE } from "./likelihood";
import { COVARIANCE, RESAMPLES_PER_CHUNK, ROW_LENGTH } from "./refit.task";
import { levelAt, levelDerivatives, propagatedError, type StandardModel } from "./standard-model";

export interface BootstrapOptions extends ProgressOptions {
  /** How many samples are drawn from the fit and fitted again. Default 1000. */
  readonly resamples?: number;
  readonly seed?: number;
}

export interface Resamples {
  /** The row of each resample that could be fitted. */
  readonly rows: Float64Array[];
  readonly warnings: string[];
}

/** The parametric bootstrap. `alone` keeps it on this thread, for callers that are themselves spread over threads. */
export function bootstrap(
  model: Omit<StandardModel, "covariance">,
  options: BootstrapOptions & { readonly testing?: boolean; readonly alone?: boolean },
): Resamples {
  const { resamples = 1000, seed = DEFAULT_SEED, testing = false, onProgress, signal } = options;
  const { peaks, method, fixed, theta, values } = model;
  const all = new Float64Array(checkInteger("resamples", resamples, 50, 1e6) * ROW_LENGTH).fill(NaN);
  const job = { peaks, method, fixed, shape: theta[SHAPE], size: values.length, seed, testing, rows: all };
  parallelFor(task, job, {
    chunks: Math.ceil(resamples / RESAMPLES_PER_CHUNK),
    writes: ["rows"],
    milliseconds: options.alone ? 0 : resamples * values.length * 4e-4,
    stage: testing ? "Testing the fit" : "Resampling",
    onProgress,
    signal,
  });

  const rows = Array.from({ length: resamples }, (_, i) => all.subarray(i * ROW_LENGTH, (i + 1) * ROW_LENGTH)).filter(
    (row) => !Number.isNaN(row[SHAPE]),
  );
  const irregular = resamples - rows.filter((row) => row[SHAPE] !== LOWEST_SHAPE).length;
  const count = `${irregular} of ${resamples} bootstrap fits failed or ended on the shape's bound`;
  if (rows.length < resamples / 2) {
    throw new ClimodesError("NOT_CONVERGED", `${count}. Use a longer record, or fix the shape.`);
  }
  return {
    rows,
    warnings:
      irregular > 0.02 * resamples
        ? [`${count}, so the ${testing ? "tests' p-values" : "intervals"} are only a rough guide.`]
        : [],
  };
}

/** The covariance of θ among the resamples: 3 × 3, row after row. */
export function resampleCovariance(rows: Float64Array[]): Float64Array {
  // Measuring from the first resample gives a fixed parameter a variance of exactly 0.
  const columns = [LEAD, LOG_SCALE, SHAPE].map((parameter) => rows.map((row) => row[parameter] - rows[0][parameter]));
  const means = columns.map(mean);
  return new Float64Array(9).map((_, entry) => {
    const [i, j] = [Math.floor(entry / 3), entry % 3];
    return columns[i].reduce((sum, x, k) => sum + (x - means[i]) * (columns[j][k] - means[j]), 0) / (rows.length - 1);
  });
}

/**
 * The studentised bootstrap interval of the level at s, in standard units. Plain percentiles would fall short at the
 * upper end, because a sample that underestimates the shape also underestimates the level's error.
 */
export function bootstrapInterval(
  { peaks, theta, covariance }: StandardModel,
  rows: Float64Array[],
  s: number,
  confidence: number,
): [number, number] {
  const errorOf = (row: Float64Array): number => {
    const { gradient } = levelDerivatives(row, peaks, s);
    if (!Number.isNaN(row[COVARIANCE])) return propagatedError(gradient, row.subarray(COVARIANCE));
    // A fit by L-moments or on the bound has no covariance of its own, and takes the original's at its own scale.
    if (!peaks) gradient[LEAD] = Math.exp(row[LOG_SCALE]);
    return propagatedError(gradient, covariance);
  };
  const error = propagatedError(levelDerivatives(theta, peaks, s).gradient, covariance);
  const level = levelAt(theta, peaks, s);
  const pivots = Float64Array.from(rows, (row) => (levelAt(row, peaks, s) - level) / errorOf(row)).sort();
  // Among B resamples, the one of rank (B + 1)p leaves the probability p below it.
  const limit = (p: number): number =>
    level - error * quantileOfSorted(pivots, ((rows.length + 1) * p - 1) / (rows.length - 1));
  return [limit((1 + confidence) / 2), limit((1 - confidence) / 2)];
}
