import type { TimeAxis } from "@climodes/core";
import type { ExtremeParameters } from "../families/gev";
import type { Method } from "./estimate";

export const DISTRIBUTIONS = ["gev", "gumbel", "gpd", "gpd-poisson"] as const;
export type DistributionName = (typeof DISTRIBUTIONS)[number];

/** For peaks the location is the threshold, and `rate` counts them per year; it is NaN where no time is known. */
export interface FitParameters extends ExtremeParameters {
  readonly rate?: number;
}

/**
 * A fitted distribution, as plain data. A positive shape is a heavy tail. For minima it is the mirror image:
 * location and levels are in the data's own sign, and a positive shape is a heavy lower tail.
 */
export interface ExtremesFit {
  readonly distribution: DistributionName;
  readonly method: Method;
  readonly minima: boolean;
  /** How many maxima or peaks were fitted. */
  readonly n: number;
  readonly parameters: FitParameters;
  /** From the observed information, or for L-moments from a bootstrap. They are 0 for what was not estimated. */
  readonly standardErrors: FitParameters;
  /** Of location, scale and shape: 3 × 3, row after row. */
  readonly covariance: Float64Array;
  /** The parameters that were held, not estimated. */
  readonly fixed: readonly (keyof FitParameters)[];
  /** Of the maxima, or of the peaks' sizes. */
  readonly logLikelihood: number;
  readonly aic: number;
  /** The length of the record without its gaps. The sample has n/years values a year. */
  readonly years: number;
  /** The maxima or peaks, in order of time. */
  readonly sample: Float64Array;
  /** Where each stood in the data, from 0. */
  readonly rows: Int32Array;
  /** Their dates, where the data has any. */
  readonly time?: TimeAxis;
  /** The blocks that had too little data to give a maximum, with the fraction that they had. */
  readonly dropped: readonly { readonly block: string; readonly coverage: number }[];
  readonly warnings: readonly string[];
}

export function isForPeaks(distribution: DistributionName): boolean {
  return distribution === "gpd" || distribution === "gpd-poisson";
}
