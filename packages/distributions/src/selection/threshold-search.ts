import { ClimodesError } from "@climodes/core";
import { upperGamma } from "../numerics/gamma";
import { normalCdf } from "../numerics/normal";
import { countUpTo } from "../numerics/order-statistics";
import { smoothSpline } from "../numerics/smooth";
import { FEWEST_PEAKS, meanExcessOf, type MeanExcess } from "./mean-excess";

/** One threshold tried, with the line through the mean excesses from there on and its two tests. */
export interface ThresholdTrial {
  readonly threshold: number;
  readonly intercept: number;
  readonly slope: number;
  readonly chiSquarePValue: number;
  readonly firstResidualPValue: number;
}

export interface ThresholdSearch {
  readonly threshold: number;
  /** Whether the last trial passed both tests. */
  readonly accepted: boolean;
  readonly trials: readonly ThresholdTrial[];
  readonly meanExcess: MeanExcess;
  /** The last trial's studentised residuals, which belong to the last entries of `meanExcess`. */
  readonly residuals: Float64Array;
  readonly warnings: readonly string[];
}

const MOST_TRIALS = 10;
const FEWEST_CANDIDATES = 5;
const SPLINE_R_SQUARED = 0.9;

/** Mínguez (2025): raises the threshold until the mean excess above it is a straight line, as a GPD's is. */
export function searchThreshold(
  ascending: Float64Array,
  start: number,
  { significance = 0.05, minPeaks = FEWEST_PEAKS }: { readonly significance?: number; readonly minPeaks?: number } = {},
): ThresholdSearch {
  const meanExcess = meanExcessOf(ascending, minPeaks);
  const { thresholds } = meanExcess;
  if (thresholds.length < FEWEST_CANDIDATES) {
    const cause = `Choosing a threshold needs at least ${minPeaks + FEWEST_CANDIDATES} distinct peaks, and the search starts with ${new Set(ascending).size}`;
    throw new ClimodesError("TOO_FEW_VALUES", `${cause}. Start from a milder value, or give the threshold.`);
  }
  const trials: ThresholdTrial[] = [];
  for (let first = 0, threshold = start; ; threshold = thresholds[first]) {
    const { residuals, ...line } = testLine(meanExcess, first);
    trials.push({ threshold, ...line });
    const accepted = Math.min(line.chiSquarePValue, line.firstResidualPValue) > significance;
    if (!accepted) first += firstBulge(smoothSpline(thresholds.subarray(first), residuals, SPLINE_R_SQUARED));
    if (accepted || trials.length === MOST_TRIALS || thresholds.length - first < FEWEST_CANDIDATES) {
      const peaks = ascending.length - countUpTo(ascending, threshold);
      const doubt = `No threshold passed the tests in ${trials.length} trials; the last one, with ${peaks} peaks, is used. Choose one from the mean-excess and stability plots.`;
      return { threshold, accepted, trials, meanExcess, residuals, warnings: accepted ? [] : [doubt] };
    }
  }
}

/** Weighted least squares on the candidates from `first` on. */
function testLine(
  meanExcess: MeanExcess,
  first: number,
): Omit<ThresholdTrial, "threshold"> & { residuals: Float64Array } {
  const [x, y, weights] = [meanExcess.thresholds, meanExcess.means, meanExcess.weights].map((column) =>
    column.subarray(first),
  );
  const weighted = (term: (i: number) => number): number =>
    weights.reduce((sum, weight, i) => sum + weight * term(i), 0);
  const total = weighted(() => 1);
  const [meanX, meanY] = [weighted((i) => x[i]) / total, weighted((i) => y[i]) / total];
  const spread = weighted((i) => (x[i] - meanX) ** 2);
  const slope = weighted((i) => (x[i] - meanX) * (y[i] - meanY)) / spread;
  const errors = y.map((value, i) => value - meanY - slope * (x[i] - meanX));
  const residuals = errors.map(
    (error, i) => error / Math.sqrt(1 / weights[i] - 1 / total - (x[i] - meanX) ** 2 / spread),
  );
  return {
    intercept: meanY - slope * meanX,
    slope,
    chiSquarePValue: upperGamma((x.length - 2) / 2, weighted((i) => errors[i] ** 2) / 2),
    firstResidualPValue: 2 * normalCdf(-Math.abs(residuals[0])),
    residuals,
  };
}

/** Where the curve is farthest from zero between its first two crossings, or after its only one. */
function firstBulge(curve: Float64Array): number {
  const crossingAfter = (from: number): number =>
    curve.findIndex((value, i) => i > from && value < 0 !== curve[from] < 0);
  const first = Math.max(1, crossingAfter(0));
  const second = crossingAfter(first);
  let farthest = first;
  for (let i = first; i < (second < 0 ? curve.length : second); i++) {
    if (Math.abs(curve[i]) > Math.abs(curve[farthest])) farthest = i;
  }
  return farthest;
}
