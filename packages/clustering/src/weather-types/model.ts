import { dateOf, type Dataset, type Field, type ProgressOptions, type TimeAxis } from "@climodes/core";
import type { EofModel } from "@climodes/eof";
import { toMatrix } from "@climodes/linalg";
import { findNearest } from "../kernels/nearest";
import { prepare } from "../table/prepare";
import { alignToInput } from "../table/space";
import type { NoiseLevels } from "./by-k";
import { datesOf, onAllSteps, seasonOf, type SeasonOptions, type WeatherData } from "./input";
import { typesFromDataset, typesToDataset } from "./model-dataset";

/** A type for each time step. */
export interface LabelledTimes {
  readonly k: number;
  /** From 1 to k; NaN where a time step is wholly missing. */
  readonly labels: Float64Array;
  /** Where the data has dates. */
  readonly time?: TimeAxis;
  readonly warnings: readonly string[];
}

export interface ScoreAtK {
  readonly k: number;
  readonly classifiability: number;
  readonly noise?: NoiseLevels;
}

/** Fitted weather types, with the labels of the times that they were fitted on. Type 1 is the most frequent. */
export interface WeatherTypeModel extends LabelledTimes, ScoreAtK {
  /** How many EOFs were kept. */
  readonly modes: number;
  readonly frequencies: readonly number[];
  /** k rows of unscaled PCs. */
  readonly centroids: readonly (readonly number[])[];
  /** For each variable, the mean anomaly of each type in its own units: type × its grid. */
  readonly maps: readonly Field[];
  /** Every k that was tried. */
  readonly byK: readonly ScoreAtK[];
  readonly eofs: EofModel;
  /** Gives each new time step the type of the nearest centroid, after the smoothing and the EOFs of the fit. */
  predict(data: WeatherData, options?: Pick<SeasonOptions, "months"> & ProgressOptions): LabelledTimes;
  toDataset(): Dataset;
}

/** All that is stored. */
export interface TypesState extends Pick<
  WeatherTypeModel,
  "labels" | "time" | "frequencies" | "centroids" | "maps" | "byK" | "eofs"
> {
  readonly options: SeasonOptions;
}

export function createTypeModel(state: TypesState, warnings: readonly string[]): WeatherTypeModel {
  const { options, ...parts } = state;
  const { centroids, eofs, byK } = state;
  const k = centroids.length;
  const { classifiability, noise } = byK.find((score) => score.k === k) as ScoreAtK;
  return {
    ...parts,
    ...{ k, classifiability, noise, modes: eofs.modes, warnings },
    predict(data, { months, ...progress } = {}) {
      const fields = seasonOf(data, { months, runningMean: options.runningMean });
      const projection = eofs.project(fields.length === 1 ? fields[0] : fields, progress);
      const pcs = prepare(onAllSteps(projection, fields[0]), {}, "none");
      const labels = alignToInput(pcs, findNearest(pcs.points, toMatrix(centroids)).labels, 1);
      const time = datesOf(fields[0]);
      return { k, labels, time, warnings: [...projection.warnings, ...seasonWarnings(state.time, time)] };
    },
    toDataset: () => typesToDataset(state),
  };
}

/** Opens what the `toDataset` of weather types made. */
export function weatherTypesFromDataset(dataset: Dataset): WeatherTypeModel {
  return createTypeModel(typesFromDataset(dataset), []);
}

function seasonWarnings(fitted?: TimeAxis, given?: TimeAxis): string[] {
  if (!fitted || !given) return [];
  const monthsOf = ({ values, calendar }: TimeAxis): number[] =>
    Array.from(values, (time) => dateOf(time, calendar).month);
  const season = [...new Set(monthsOf(fitted))];
  const outside = monthsOf(given).filter((month) => !season.includes(month)).length;
  if (outside === 0) return [];
  return [
    `${outside} time steps lie outside the season that the types were fitted on, so their labels mean little. Keep to it with --months ${season}.`,
  ];
}
