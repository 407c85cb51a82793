import { checkChoice, createRandom } from "@climodes/core";
import { toMatrix, type Matrix } from "@climodes/linalg";
import { kmeans, type KmeansOptions } from "./kmeans";
import { takeRows } from "./labels";
import { mda, type MdaOptions } from "./mda";
import { sumOverRows, type Clustering } from "./model";
import { meanSilhouette } from "./silhouette";
import { som, type SomOptions } from "./som/som";
import type { ClusterData } from "./table/columns";
import { prepare } from "./table/prepare";
import { rangeOf } from "./table/scaling";
import { inputRow } from "./table/space";

const METHODS = ["kmeans", "mda", "som"] as const;

/** Each method takes the options that it knows. All use one scaling, `minmax` unless given, so that errors compare. */
export interface CompareOptions extends KmeansOptions, Omit<MdaOptions, "k">, SomOptions {
  /** All three unless given. */
  readonly methods?: readonly (typeof METHODS)[number][];
}

export interface ComparedMethod {
  readonly method: (typeof METHODS)[number];
  readonly clustering: Clustering;
  /** The mean distance from a row to its centroid, in the scaled space. */
  readonly error: number;
  /** From −1 to 1; higher where clusters stand apart. It is taken over at most 2000 rows, drawn with the seed. */
  readonly silhouette: number;
  /** The share of a feature's range that the centroids span, averaged over the features that vary. */
  readonly coverage: number;
  readonly seconds: number;
}

const SILHOUETTE_ROWS = 2000;

/** Fits several methods with the same number of centroids to one table, and scores them alike. */
export function compareClusterings(data: ClusterData, options: CompareOptions): ComparedMethod[] {
  const methods = (options.methods ?? METHODS).map((method) => checkChoice("A method", method, METHODS));
  const prepared = prepare(data, options, "minmax");
  const { points } = prepared;
  const { grid } = options;
  const shared = { ...options, k: options.k ?? (grid ? grid[0] * grid[1] : NaN), scale: prepared.settings.scale };
  const sample = Array.from(createRandom(options.seed).permutation(points.rows).subarray(0, SILHOUETTE_ROWS));

  return methods.map((method) => {
    const began = performance.now();
    const clustering = { kmeans, mda, som }[method](data, shared);
    const seconds = (performance.now() - began) / 1000;
    const centres = toMatrix(clustering.scaledCentroids);
    const labels = new Int32Array(points.rows).map((_, point) => clustering.labels[inputRow(prepared, point)] - 1);
    return {
      method,
      clustering,
      error: sumOverRows(points, centres, labels, true) / points.rows,
      silhouette: meanSilhouette(
        takeRows(points, sample),
        Int32Array.from(sample, (point) => labels[point]),
        clustering.k,
      ),
      coverage: coverageOf(points, centres),
      seconds,
    };
  });
}

function coverageOf(points: Matrix, centres: Matrix): number {
  const width = ([low, high]: [number, number]): number => high - low;
  const shares = Array.from(
    { length: points.cols },
    (_, j) => width(rangeOf(centres, j)) / width(rangeOf(points, j)),
  ).filter(Number.isFinite);
  return shares.reduce((sum, share) => sum + share, 0) / shares.length;
}
