import { shortNumber } from "@climodes/core";

const SHORT_SAMPLE = 20;

/** Why a fit with this shape, or range of shapes, is not to be trusted. */
export function shapeWarnings(lowest: number, highest: number = lowest): string[] {
  const warnings: string[] = [];
  if (lowest < -0.5) {
    warnings.push(
      `The shape is ${shortNumber(lowest, 3)} (negative: a bounded tail). Below -0.5 standard errors and intervals do not ` +
        "hold, and the fitted limit hugs the most extreme value. Check for a capped instrument, and compare with a Gumbel fit.",
    );
  }
  if (highest > 0.5) {
    warnings.push(
      `The shape is ${shortNumber(highest, 3)} (positive: a heavy tail), so the ${highest < 1 ? "variance" : "mean"} is infinite. ` +
        "That is rare in nature: look for an outlier or a code for missing values.",
    );
  }
  return warnings;
}

export function shortSampleWarnings(count: number): string[] {
  if (count >= SHORT_SAMPLE) return [];
  return [`Only ${count} values were fitted, so the estimates are rough and the intervals approximate.`];
}

/** Why these ascending values may not carry a fit. */
export function sampleWarnings(sorted: Float64Array): string[] {
  const count = sorted.length;
  const warnings = shortSampleWarnings(count);
  const runAt = (i: number): number => sorted.lastIndexOf(sorted[i]) - sorted.indexOf(sorted[i]) + 1;
  // A run of more than a quarter of the values covers a quartile.
  const longestRun = Math.max(runAt(count >> 2), runAt(count >> 1), runAt((3 * count) >> 2));
  const topRun = runAt(count - 1);
  if (longestRun > 3 && longestRun > count / 4) {
    warnings.push(`${longestRun} of the ${count} values are equal, which no continuous distribution describes well.`);
  } else if (topRun >= 3) {
    warnings.push(
      `The ${topRun} most extreme values are equal. Check for a capped instrument or a code for missing values.`,
    );
  }
  return warnings;
}
