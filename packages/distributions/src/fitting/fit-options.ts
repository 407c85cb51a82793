import { checkChoice } from "@climodes/core";
import { checkPickOptions, type PickOptions } from "../selection/pick";
import { DISTRIBUTIONS, isForPeaks, type DistributionName } from "./fit";
import type { EstimationOptions } from "./fit-sample";

export interface FitOptions extends PickOptions, EstimationOptions {
  /** Default "gev", or "gpd" where a threshold is given. */
  readonly distribution?: DistributionName;
  /** A registered optimiser to search with. Newton's method, the default, always confirms the result. */
  readonly optimiser?: string;
}

const METHODS = ["mle", "lmoments"];

/** The distribution that the options ask for, once they are known to agree with it. */
export function chooseDistribution(options: FitOptions): DistributionName {
  const hasThreshold = (options.threshold ?? options.thresholdQuantile) !== undefined;
  const distribution = checkChoice(
    "distribution",
    options.distribution ?? (hasThreshold ? "gpd" : "gev"),
    DISTRIBUTIONS,
  );
  if (options.method !== undefined) checkChoice("method", options.method, METHODS);
  checkPickOptions(options, distribution, isForPeaks(distribution));
  return distribution;
}
