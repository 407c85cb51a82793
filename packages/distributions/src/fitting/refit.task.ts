import { createRandom, type Random } from "@climodes/core";
import { expanded, reduced } from "../families/reduced";
import { distancesFromUniform } from "./distances";
import { estimate, type Specification } from "./estimate";
import { LEAD, LOG_SCALE, SHAPE, type Theta } from "./likelihood";

export interface RefitJob extends Specification {
  readonly shape: number;
  readonly size: number;
  readonly seed: number;
  /** Whether to measure each resample's distances from its own fit. The count of peaks then stays as observed. */
  readonly testing: boolean;
  /** For each resample θ, the three distances and the covariance of θ. What it lacks stays NaN. */
  readonly rows: Float64Array;
}

/** Where the distances and the covariance begin in a row. */
export const DISTANCES = 3;
export const COVARIANCE = 6;
export const ROW_LENGTH = 15;
export const RESAMPLES_PER_CHUNK = 25;

/** Draws samples from the standard model and fits each again. */
export default function refit(job: RefitJob, chunk: number): void {
  const { peaks, shape, size, rows } = job;
  const end = Math.min((chunk + 1) * RESAMPLES_PER_CHUNK, rows.length / ROW_LENGTH);
  for (let resample = chunk * RESAMPLES_PER_CHUNK; resample < end; resample++) {
    // Stream 0 is left to `random`, so that data simulated with the same seed is not one of its own resamples.
    const random = createRandom(job.seed, resample + 1);
    const countVaries = peaks && Number.isNaN(job.fixed[LEAD]) && !job.testing;
    const sample = new Float64Array(countVaries ? Math.max(3, poisson(size, random)) : size);
    for (let i = 0; i < sample.length; i++) {
      const exponential = -Math.log(random.uniform());
      sample[i] = expanded(peaks ? exponential : -Math.log(exponential), shape);
    }
    const { theta, status, covariance } = estimate(sample.sort(), job);
    if (status === "failed") continue;
    if (peaks) theta[LEAD] = Math.log(sample.length / size);
    rows.set(theta, resample * ROW_LENGTH);
    if (job.testing) rows.set(distancesFromFit(sample, peaks, theta), resample * ROW_LENGTH + DISTANCES);
    if (covariance) rows.set(covariance, resample * ROW_LENGTH + COVARIANCE);
  }
}

export function distancesFromFit(sorted: Float64Array, peaks: boolean, theta: Theta): [number, number, number] {
  const [location, scale] = [peaks ? 0 : theta[LEAD], Math.exp(theta[LOG_SCALE])];
  const probabilities = sorted.map((x) => {
    const rarity = Math.exp(-reduced((x - location) / scale, theta[SHAPE]));
    return peaks ? 1 - rarity : Math.exp(-rarity);
  });
  return distancesFromUniform(probabilities);
}

function poisson(expected: number, { uniform }: Random): number {
  let count = 0;
  for (let time = -Math.log(uniform()); time < expected; time -= Math.log(uniform())) count++;
  return count;
}
