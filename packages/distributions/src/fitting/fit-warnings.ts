import { brief } from "../checks";

const SHORT_SAMPLE = 20;

/** Why a fit with this shape, or range of shapes, is not to be trusted. */
export function shapeWarnings(lowest: number, highest: number = lowest): string[] {
  const warnings: string[] = [];
  if (lowest < -0.5) {
    warnings.push(
      `The shape is ${brief(lowest, 3)} (negative: a bounded tail). Below -0.5 standard errors and intervals do not ` +
        "hold, and the fitted limit hugs the most extreme value. Check for a capped instrument, and compare with a Gumbel fit.",
    );
  }
  if (highest > 0.5) {
    warnings.push(
      `The shape is ${brief(highest, 3)} (positive: a heavy tail), so the ${highest < 1 ? "variance" : "mean"} is infinite. ` +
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
  let [run, longestRun, topRun] = [1, 1, 1];
  for (let i = 1; i < count; i++) {
    topRun = run = sorted[i] === sorted[i - 1] ? run + 1 : 1;
    if (run > longestRun) longestRun = run;
  }
  if (longestRun > 3 && longestRun > count / 4) {
    warnings.push(`${longestRun} of the ${count} values are equal, which no continuous distribution describes well.`);
  } else if (topRun >= 3) {
    warnings.push(
      `The ${topRun} most extreme values are equal. Check for a capped instrument or a code for missing values.`,
    );
  }
  return warnings;
}
