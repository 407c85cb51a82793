import { ClimodesError, type Random } from "@climodes/core";
import type { Distribution } from "../families/distribution";
import { gev } from "../families/gev";
import { gpdPoisson } from "../families/gpd-poisson";
import { isForPeaks, type ExtremesFit } from "../fitting/fit";
import { FEWEST_VALUES } from "../fitting/fit-sample";
import type { TestResult } from "../fitting/goodness-of-fit";
import { countUpTo } from "../numerics/order-statistics";
import { cramerVonMises } from "./cramer-von-mises";
import { quantileMap } from "./quantile-map";

export interface MaximaCorrection extends TestResult {
  /** Takes a simulated value to its corrected one. Absent where the test does not reject. */
  readonly map?: (value: number) => number;
}

/**
 * Tests a simulation's ascending annual maxima against a historical fit, and maps them onto it if they differ.
 * Minima come and go as maxima, with their sign turned. `random` draws the probabilities, if they are to be drawn.
 */
export function correctMaxima(
  fit: ExtremesFit,
  maxima: Float64Array,
  lowest: number,
  significance: number,
  random?: Random,
): MaximaCorrection {
  const count = maxima.length;
  if (count < FEWEST_VALUES) {
    const message = `The simulation has ${count} annual maxima, and the test needs at least ${FEWEST_VALUES}. Use a longer simulation.`;
    throw new ClimodesError("TOO_FEW_VALUES", message);
  }
  const annual = annualDistribution(fit);
  // A fit to peaks says only how many years stay below its threshold, so those years share that probability evenly.
  const floor = isForPeaks(fit.distribution) ? annual.support[0] : -Infinity;
  const [calmYears, calmShare] = [countUpTo(maxima, floor), annual.cdf(floor)];
  const test = cramerVonMises(
    maxima.map((x, i) => (i < calmYears ? (calmShare * (i + 0.5)) / calmYears : annual.cdf(x))),
  );
  if (test.pValue >= significance) return test;

  const probabilities = maxima.map((_, i) => random?.uniform() ?? (i + 1) / (count + 1)).sort();
  const first = countUpTo(probabilities, calmShare);
  if (first === count) {
    const message = `The threshold is passed too seldom to correct ${count} simulated years. Choose a milder threshold.`;
    throw new ClimodesError("TOO_FEW_VALUES", message);
  }
  const map = quantileMap(lowest, maxima.subarray(first), annual.quantile(probabilities.subarray(first)));
  return { ...test, map };
}

function annualDistribution({ distribution, parameters, minima }: ExtremesFit): Distribution {
  const asMaxima = { ...parameters, location: minima ? -parameters.location : parameters.location };
  return isForPeaks(distribution) ? gpdPoisson(asMaxima) : gev(asMaxima);
}
