import { ClimodesError, type Dataset } from "@climodes/core";
import { rowRange, toRows, type Matrix } from "@climodes/linalg";
import { findNearest, type Distance } from "./kernels/nearest";
import { countLabels } from "./labels";
import { clustersFromDataset, clustersToDataset } from "./model-dataset";
import type { Lattice } from "./som/lattice";
import type { ClusterData } from "./table/columns";
import { project, skipWarnings, type Prepared } from "./table/prepare";
import {
  alignToInput,
  featureNames,
  inputRow,
  type ClusterVariable,
  type CompleteRows,
  type Space,
} from "./table/space";

export type ClusterMethod = "kmeans" | "mda" | "som" | "lhs";

/** Rows given to clusters. */
export interface Assignment {
  /** One for each row of the input, from 1 to k; NaN where the row has a missing value. */
  readonly labels: Float64Array;
  /** How many rows each cluster has. */
  readonly sizes: readonly number[];
  /** The sum of the squared Euclidean distances from the rows to their centroids, in the scaled space. */
  readonly inertia: number;
  /** How many rows have a missing value. */
  readonly skipped: number;
  readonly warnings: readonly string[];
}

/** What every method fits: k centroids, and the scaling with which rows are compared with them. */
export interface ClusterModel {
  readonly method: ClusterMethod;
  readonly k: number;
  readonly variables: readonly ClusterVariable[];
  /** k rows, one value for each variable, in its own units. Directions lie in 0..360. Label 1 is row 0. */
  readonly centroids: readonly (readonly number[])[];
  /** The axes of the scaled space: the variables, with NAME_sin and NAME_cos in place of a direction. */
  readonly features: readonly string[];
  /** k rows, one value for each feature. */
  readonly scaledCentroids: readonly (readonly number[])[];
  /** Of a self-organising map. */
  readonly lattice?: Lattice;
  /** Gives each row its nearest centroid, with the scaling of the fit. Columns go by name, or else by position. */
  predict(data: ClusterData): Assignment;
  /** For each centroid, the row of `data` that is nearest to it, from 0. */
  nearestRows(data: ClusterData): number[];
  /** The rows in the scaled space, one value for each feature; all NaN where a row has a missing value. */
  transform(data: ClusterData): number[][];
  toDataset(): Dataset;
}

/** A model, with the labels of the rows that it was fitted to. */
export interface Clustering extends ClusterModel, Assignment {
  /** For each centroid, the nearest row of the input, from 0. For MDA these are the picks, in order. */
  readonly rows: readonly number[];
}

/** All that is stored of a model. */
export interface ClusterState {
  readonly method: ClusterMethod;
  readonly space: Space;
  readonly centres: Matrix;
  readonly centroids: readonly (readonly number[])[];
  readonly options: object;
  readonly distance?: Distance;
  readonly lattice?: Lattice;
  readonly sizes?: readonly number[];
  readonly rows?: readonly number[];
}

export function createModel(state: ClusterState): ClusterModel {
  const { method, space, centres, centroids, lattice, distance } = state;
  return {
    method,
    k: centres.rows,
    variables: space.variables,
    centroids,
    features: featureNames(space.variables),
    scaledCentroids: toRows(centres),
    ...(lattice && { lattice }),
    predict(data) {
      const complete = project(data, space);
      return assignment(complete, centres, findNearest(complete.points, centres, { distance }).labels);
    },
    nearestRows: (data) => nearestRows(project(data, space), centres),
    transform(data) {
      const complete = project(data, space);
      const rows = Array.from({ length: complete.total }, () => new Array<number>(centres.cols).fill(NaN));
      toRows(complete.points).forEach((point, i) => (rows[inputRow(complete, i)] = point));
      return rows;
    },
    toDataset: () => clustersToDataset(state),
  };
}

/** Joins a fitted model and the labels, from 0, of the complete rows. */
export function createClustering(
  prepared: Prepared,
  fit: Omit<ClusterState, "space" | "sizes">,
  labels: Int32Array,
  warnings: readonly string[] = [],
): Clustering {
  const assigned = assignment(prepared, fit.centres, labels);
  const rows = fit.rows ?? nearestRows(prepared, fit.centres);
  const options = { ...prepared.settings, ...fit.options };
  const model = createModel({ ...fit, space: prepared.space, sizes: assigned.sizes, rows, options });
  return { ...model, ...assigned, rows, warnings: [...prepared.warnings, ...warnings] };
}

function assignment(complete: CompleteRows, centres: Matrix, labels: Int32Array): Assignment {
  return {
    labels: alignToInput(complete, labels, 1),
    sizes: countLabels(labels, centres.rows),
    inertia: sumOverRows(complete.points, centres, labels, false),
    skipped: complete.total - complete.points.rows,
    warnings: skipWarnings(complete),
  };
}

/** The sum of the squared distances from the points to their centres, or of the distances themselves. */
export function sumOverRows(
  { rows, cols, data }: Matrix,
  centres: Matrix,
  labels: Int32Array,
  rooted: boolean,
): number {
  const targets = centres.data;
  let total = 0;
  for (let i = 0; i < rows; i++) {
    const centre = labels[i] * cols;
    let squared = 0;
    for (let j = 0; j < cols; j++) {
      const step = data[i * cols + j] - targets[centre + j];
      squared += step * step;
    }
    total += rooted ? Math.sqrt(squared) : squared;
  }
  return total;
}

const ROWS_PER_SEARCH = 1 << 14;

function nearestRows(complete: CompleteRows, centres: Matrix): number[] {
  const { points } = complete;
  if (points.rows === 0) {
    throw new ClimodesError("NO_VALID_DATA", "Every row has a missing value, so none is nearest. Give complete rows.");
  }
  const [best, shortest] = [new Int32Array(centres.rows), new Float64Array(centres.rows).fill(Infinity)];
  for (let start = 0; start < points.rows; start += ROWS_PER_SEARCH) {
    const { labels, distances } = findNearest(
      centres,
      rowRange(points, start, Math.min(start + ROWS_PER_SEARCH, points.rows)),
    );
    distances.forEach((distance, centre) => {
      if (distance < shortest[centre]) [best[centre], shortest[centre]] = [start + labels[centre], distance];
    });
  }
  return Array.from(best, (point) => inputRow(complete, point));
}

/** Opens what a model's `toDataset` made. */
export function clusterModelFromDataset(dataset: Dataset): ClusterModel {
  return createModel(clustersFromDataset(dataset));
}
