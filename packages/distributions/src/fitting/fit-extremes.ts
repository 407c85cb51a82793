import { ClimodesError } from "@climodes/core";
import { findOptimiser } from "@climodes/linalg";
import type { Extremes } from "../selection/extremes";
import { pickExtremes, plainSample } from "../selection/pick";
import { tidyRecord } from "../selection/record";
import { plainSeries, type Series } from "../selection/series";
import { createTimeline } from "../selection/timeline";
import { isForPeaks, type DistributionName, type ExtremesFit } from "./fit";
import { chooseDistribution, type FitOptions } from "./fit-options";
import { fitSample } from "./fit-sample";

/**
 * Fits a GEV or Gumbel distribution to block maxima, or a GPD to peaks over a threshold. The data is a raw series,
 * a sample of maxima, or what `blockMaxima` or `peaksOverThreshold` returned. A positive shape is a heavy tail.
 * A fit that does not converge, or ends on the shape's bound, throws; read `warnings` for lesser doubts.
 */
export function fitExtremes(data: Series | Extremes, options: FitOptions = {}): ExtremesFit {
  const settings = options.optimiser === undefined ? options : { ...options, search: findOptimiser(options.optimiser) };
  const { values, time } = plainSeries(data);
  if ("dropped" in data) return fitSample(data, distributionForPicked(data, options), settings);
  const distribution = chooseDistribution(options);
  const peaks = isForPeaks(distribution);
  if (!time && !peaks && (options.block ?? "none") === "none")
    return fitSample(plainSample(values, options), distribution, settings);
  const record = tidyRecord(values, createTimeline(values.length, time, options.perYear), options.minima ?? false);
  return fitSample(pickExtremes(record, peaks, options), distribution, settings);
}

function distributionForPicked({ threshold }: Extremes, options: FitOptions): DistributionName {
  const picking = ["block", "threshold", "thresholdQuantile", "minDistance", "minima", "perYear", "years"] as const;
  const late = picking.find((name) => options[name] !== undefined);
  if (late) {
    const message = `The extremes are already picked, so ${late} comes too late. Give it when you pick them.`;
    throw new ClimodesError("INVALID_OPTION", message);
  }
  const distribution = chooseDistribution({ ...options, threshold });
  if (threshold !== undefined || !isForPeaks(distribution)) return distribution;
  throw new ClimodesError("INVALID_OPTION", `The ${distribution} is not for block maxima. Choose gev or gumbel.`);
}
