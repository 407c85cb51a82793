import { checkInteger, ClimodesError, DEFAULT_SEED } from "@climodes/core";
import type { Matrix } from "@climodes/linalg";
import { findNearest } from "./kernels/nearest";
import { runRestarts, type Partition, type RestartOptions } from "./kernels/restarts";
import { countLabels, largestFirst, takeRows } from "./labels";
import { createClustering, type Clustering } from "./model";
import type { ClusterData } from "./table/columns";
import { checkEnoughDistinct } from "./table/distinct";
import { prepare, project, type TableOptions } from "./table/prepare";
import { unscale, type Space } from "./table/space";

export interface KmeansOptions extends TableOptions {
  /** The number of clusters. It may be left out where `init` is given. */
  readonly k?: number;
  /** How many k-means++ starts to try; 10 unless given. */
  readonly restarts?: number;
  /** The fewest rows that a cluster may have. Up to ten times the restarts are tried to meet it. */
  readonly minSize?: number;
  /** Centroids to start one run from, in the variables' own units. */
  readonly init?: ClusterData;
  /** A run stops when no label changes, or else after this many steps; 10,000 unless given. */
  readonly maxIterations?: number;
  readonly seed?: number;
}

const ROUNDS_FOR_MIN_SIZE = 10;

/** The k-means partition with the least inertia among the restarts. Label 1 is the largest cluster. */
export function kmeans(data: ClusterData, options: KmeansOptions = {}): Clustering {
  const { seed = DEFAULT_SEED, maxIterations, onProgress, signal } = options;
  const prepared = prepare(data, options, "minmax");
  const { points, space } = prepared;
  const start = options.init && startingCentres(options.init, space, options.k);
  const k = checkInteger("k", start?.rows ?? options.k ?? NaN, 1);
  const restarts = start ? 1 : checkInteger("restarts", options.restarts ?? 10, 1);
  const minSize = checkInteger("minSize", options.minSize ?? 1, 1);
  if (maxIterations !== undefined) checkInteger("maxIterations", maxIterations, 1);
  checkEnoughDistinct(points, k);

  const best = bestPartition(points, { k, restarts, seed, start, maxIterations, onProgress, signal }, minSize);
  const { centres, labels } = labelByFrequency(points, best);
  const warnings = best.converged ? [] : ["k-means reached its limit of iterations while labels were still changing."];
  const stored = { k, restarts, minSize, maxIterations, seed };
  const fit = { method: "kmeans", centres, centroids: unscale(centres, space), options: stored } as const;
  return createClustering(prepared, fit, labels, warnings);
}

/** A partition's centres from the largest cluster down, and each point's nearest among them. */
export function labelByFrequency(points: Matrix, partition: Partition): { centres: Matrix; labels: Int32Array } {
  let [centres, sizes]: [Matrix, ArrayLike<number>] = [partition.centres, partition.sizes];
  // A row that is equally near two centres goes to the first, so a new order can change the sizes.
  for (let attempt = 1; ; attempt++) {
    centres = takeRows(centres, largestFirst(sizes));
    const { labels } = findNearest(points, centres);
    sizes = countLabels(labels, centres.rows);
    if (attempt === 3 || largestFirst(sizes).every((cluster, rank) => cluster === rank)) return { centres, labels };
  }
}

function bestPartition(points: Matrix, options: RestartOptions, minSize: number): Partition {
  const { k, restarts, start } = options;
  if (k * minSize > points.rows) {
    const message = `${k} clusters of at least ${minSize} rows need ${k * minSize} rows, but there are ${points.rows}. Lower k or the minimum size.`;
    throw new ClimodesError("TOO_FEW_VALUES", message);
  }
  const smallestOf = ({ sizes }: Partition): number => sizes.reduce((a, b) => Math.min(a, b));
  const rounds = start ? 1 : ROUNDS_FOR_MIN_SIZE;
  let closest = 0;
  for (let round = 0; round < rounds; round++) {
    const partitions = runRestarts(points, { ...options, firstStream: round * restarts });
    const [best] = partitions.filter((each) => smallestOf(each) >= minSize).sort((a, b) => a.inertia - b.inertia);
    if (best) return best;
    closest = partitions.reduce((most, each) => Math.max(most, smallestOf(each)), closest);
  }
  const tried = start ? "The given centroids did not lead to" : `None of ${rounds * restarts} starts led to`;
  const message = `${tried} ${k} clusters of at least ${minSize} rows: at best the smallest had ${closest}. Lower k or the minimum size.`;
  throw new ClimodesError("NOT_CONVERGED", message);
}

function startingCentres(init: ClusterData, space: Space, k: number | undefined): Matrix {
  const { points, total } = project(init, space);
  if (points.rows < total) {
    throw new ClimodesError("MISSING_VALUES", "A starting centroid has a missing value. Give every variable of each.");
  }
  if (k === undefined || k === total) return points;
  throw new ClimodesError(
    "INVALID_OPTION",
    `k is ${k}, but there are ${total} starting centroids. Leave k out, or give ${k}.`,
  );
}
