import type { Dataset, Field, ProgressOptions, Table, TimeAxis } from "@climodes/core";
import type { Region } from "@climodes/filters";
import type { InputMatrix } from "@climodes/linalg";

/** Fields, a table, one series, or plain rows with one time in each. Plain columns are called x1, x2 and so on. */
export type LimInput =
  Field | readonly Field[] | Dataset | Table | InputMatrix | readonly ArrayLike<number>[] | ArrayLike<number>;

/** Where a variable is taken from. Given for all, each applies to the variables that have such an axis. */
export interface PlaceOptions {
  /** In the data's units. */
  readonly level?: number;
  /** South and north, and west and east, in degrees. */
  readonly lat?: readonly [number, number];
  readonly lon?: readonly [number, number];
  /** Coarsens to this spacing in degrees, by area means. */
  readonly regrid?: number;
  /** Keeps the cells within a region, such as `await loadRegion("land")`. */
  readonly mask?: Region;
}

export interface VariableOptions extends PlaceOptions {
  /** Its name in the data, where that differs. */
  readonly var?: string;
  /**
   * Keeps it out of the state: its PCs are regressed on those of the variable named here, or on "all" states.
   * That gives forecasts on another data set's grid.
   */
  readonly regressOn?: string;
}

export interface LimOptions extends PlaceOptions, ProgressOptions {
  /** The variables to take; those of `variables`, or else all, unless given. */
  readonly var?: readonly string[];
  /** Each variable's own settings, by the name that it has in the model. */
  readonly variables?: Readonly<Record<string, VariableOptions>>;
  /** The training lag in time steps; 1 unless given. */
  readonly tau?: number;
  /**
   * How many EOFs each field keeps; 10, or all if fewer, unless given. In `{ z500: 16, "z10+z100": 12 }` the
   * last two share their EOFs. A series is a state as it stands, unless it is in such a group.
   */
  readonly modes?: number | Readonly<Record<string, number>>;
  /** Removes the seasonal cycle, and not just the mean: annual harmonics, or monthly means from monthly data. */
  readonly anomalies?: boolean;
  /** The years that the seasonal cycle is fitted on, such as ["1991", "2020"]; all unless given. It implies `anomalies`. */
  readonly climatology?: readonly [string, string];
  /** How many annual harmonics; 4 unless given. It implies `anomalies`. */
  readonly harmonics?: number;
  /** A mean over this many of the data's steps, dated at the last. */
  readonly runningMean?: number;
  /** After that, means over periods such as "1D", "1W" or "1M", which become the model's step. */
  readonly resample?: string;
  /** Trains on these days of the year alone, such as ["12-01", "02-28"]. */
  readonly season?: readonly [string, string];
  /** Fits twelve models on the same EOFs, and blends their forecasts by date. */
  readonly monthly?: boolean;
  /** The dates of plain rows. */
  readonly time?: TimeAxis;
  readonly seed?: number;
}
