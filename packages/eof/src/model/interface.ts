import type { Dataset, Field, ProgressOptions } from "@climodes/core";
import type { InputMatrix } from "@climodes/linalg";
import type { NewData } from "../stacking/conform";
import type { GapReport } from "../stacking/gaps";
import type { EffectiveSamples } from "./north";
import type { ModeChoice, PcScaling } from "./state";

export interface PcOptions {
  readonly modes?: ModeChoice;
  readonly scaling?: PcScaling;
}

export interface VariableOptions {
  /** Needed where the model has several. */
  readonly variable?: string;
}

export interface MapOptions extends VariableOptions {
  readonly modes?: ModeChoice;
}

export interface ReconstructOptions extends MapOptions {
  /** Times × modes, in place of the training PCs. Plain rows hold the first modes. */
  readonly pcs?: Field | InputMatrix | readonly ArrayLike<number>[];
  /** How those PCs are scaled. */
  readonly scaling?: PcScaling;
  /** Adds the mean back, with the seasonal cycle and the trend where they were removed; true unless given. */
  readonly addMean?: boolean;
}

export interface NorthOptions {
  /** The number of samples unless given. */
  readonly effectiveSamples?: EffectiveSamples;
}

/** PCs of new data, times × modes, with notes on what was filled or left out. */
export interface Projection extends Field {
  readonly warnings: readonly string[];
}

/**
 * A fitted EOF analysis. Maps are Fields of modes × the variable's own grid, with a dimension `lag` between
 * where there are lags, and NaN in the cells that were left out. Each mode's largest loading is positive.
 */
export interface EofModel {
  /** How many modes it holds. */
  readonly modes: number;
  readonly variables: readonly string[];
  /** How many time steps it was fitted on. */
  readonly samples: number;
  /** The variance of each mode, falling, in the squared units of the weighted and scaled data. */
  readonly eigenvalues: Float64Array;
  /** The eigenvalues before a rotation; without one, the same as `eigenvalues`. */
  readonly unrotatedEigenvalues: Float64Array;
  /** Each eigenvalue's share of `totalVariance`, from 0 to 1. */
  readonly varianceFraction: Float64Array;
  readonly cumulativeVarianceFraction: Float64Array;
  /** The sum of all the eigenvalues, however few were computed. */
  readonly totalVariance: number;
  /** How the modes were found. */
  readonly method: "gram" | "krylov" | "svd";
  readonly gaps: GapReport;
  readonly warnings: readonly string[];

  /** The principal components, times × modes. */
  pcs(options?: PcOptions): Field;
  /** The EOFs of the weighted and scaled data, of unit length over all variables; or divided or multiplied by √λ. */
  eofs(options?: MapOptions & { readonly scaling?: "none" | "divide" | "multiply" }): Field;
  /** The anomaly, in the variable's own units, that goes with one unit of each PC as `scaling` (`none` unless given) scales it. */
  patterns(options?: MapOptions & PcOptions): Field;
  /** The covariance of each PC, of unit variance unless told otherwise, with the unweighted anomalies. */
  covarianceMaps(options?: MapOptions & PcOptions): Field;
  /** The correlation of each PC with the anomalies. It is 0 in a cell that never varies. */
  correlationMaps(options?: MapOptions): Field;
  /** The training mean, of the anomalies where a seasonal cycle or a trend was removed. */
  mean(options?: VariableOptions): Field;
  /** What each cell was multiplied by. */
  weights(options?: VariableOptions): Field;
  /** The typical error of each eigenvalue, λ√(2/n), or with `asFraction` that of its variance fraction. */
  northErrors(options?: NorthOptions & { readonly asFraction?: boolean }): Float64Array;
  /** Neighbouring modes, counted from 1 and before any rotation, whose eigenvalues differ by less than that error. */
  degeneratePairs(options?: NorthOptions): [number, number][];
  /** The PCs of one map or many, by the training mean, weights and mask. Times that lack a lag are left out. */
  project(data: NewData, options?: PcOptions & ProgressOptions): Projection;
  /** One variable, times × its grid, in its own units, rebuilt from some modes. */
  reconstruct(options?: ReconstructOptions): Field;
  /** The model as it is stored. With a `prefix` on every name, several models can share a Dataset. */
  toDataset(options?: { readonly prefix?: string }): Dataset;
}
