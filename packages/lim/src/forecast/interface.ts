import type { Dataset, DataSource, Field } from "@climodes/core";
import type { Region } from "@climodes/filters";
import type { Matrix } from "@climodes/linalg";
import type { NewDataOptions } from "../fields/new-data";
import type { LeadOptions } from "../time/targets";
import type { Product } from "./products";
import type { Init } from "./starts";

export interface ForecastOptions extends LeadOptions, NewDataOptions {
  /** The data's last usable time unless given. */
  readonly init?: Init;
  /** States, such as "z500_pc1", or whole variables, to set to 0 at the start. */
  readonly zero?: readonly string[];
  /** Multiplies each cell's spread by its full ÷ truncated standard deviation. */
  readonly fullVariance?: boolean;
}

export interface ProductOptions {
  /** The model's first unless given. */
  readonly variable?: string;
  /** The second dimension; "lead" unless given. */
  readonly over?: "lead" | "window";
  /** Positions in `starts`; all unless given. */
  readonly starts?: readonly number[];
}

/** One teleconnection index, in standard deviations of the model's climate. */
export interface IndexForecast {
  readonly name: string;
  /** Starts × leads, or windows. */
  readonly mean: Field;
  /** √(pᵀEp), of the same shape. */
  readonly spread: Field;
  /** The index at every usable time of the data. */
  readonly analysis: Field;
}

/** Forecasts from one start or many. Maps are worked out when they are asked for. */
export interface LimForecast {
  /** ISO dates, or the numbers of undated rows. */
  readonly starts: readonly string[];
  readonly leads: readonly number[];
  readonly windows: readonly string[];
  readonly warnings: readonly string[];

  /** The state and its error covariance, at any lead or for the mean over several, from the last start unless given. */
  state(lead: number | readonly number[], options?: { readonly start?: number }): { mean: Float64Array; error: Matrix };
  /** Starts (`time`) × leads or windows × the variable's grid. Maps are Float32, and NaN where the model has no cell. */
  field(product: Product, options?: ProductOptions): Field;
  /** ρ∞ = √(S²/(1 + S²)), starts × leads or windows, where S² is signal² ÷ spread², each summed by area over the region. */
  expectedSkill(options?: ProductOptions & { readonly region?: Region }): Field;
  /**
   * Projections on loading patterns, which are maps on any grid. A dimension of twelve months gives each month its
   * own pattern, and any other dimension gives several indices.
   */
  teleconnections(patterns: Field | readonly Field[], options?: ProductOptions): IndexForecast[];
  /** The data's own anomalies as the model sees them, cut to its EOFs: times × grid, within a period if given. */
  analysis(options?: { readonly variable?: string; readonly period?: Init }): Field;
  /** Every product of these variables, or of all. */
  toDataset(options?: { readonly var?: readonly string[] }): Dataset;
  /** The same, worked out piece by piece as a writer reads it, for more starts than memory would hold. */
  toSource(options?: { readonly var?: readonly string[] }): DataSource;
}
