import { ClimodesError, stepPositions, timeStep, type TimeAxis } from "@climodes/core";

/** Each row's place in time, in whole steps. Without dates the rows follow one another. */
export function stepsOf(length: number, time?: TimeAxis): Float64Array {
  if (time && time.values.length !== length) {
    const message = `There are ${time.values.length} times for ${length} rows. Give one time for each row.`;
    throw new ClimodesError("SHAPE_MISMATCH", message);
  }
  const step = time && timeStep({ ...time, values: time.values.slice().sort() });
  if (!time || !step) return Float64Array.from({ length }, (_, i) => i);
  // Differences are rounded, not positions, so that stamps half a step off the first do not open gaps.
  const exact = stepPositions(time, step);
  const steps = new Float64Array(length);
  for (let i = 1; i < length; i++) steps[i] = steps[i - 1] + Math.round(exact[i] - exact[i - 1]);
  return steps;
}

/** The rows from the earliest to the latest. */
export function chronological(steps: Float64Array): number[] {
  return Array.from(steps, (_, row) => row).sort((a, b) => steps[a] - steps[b]);
}
