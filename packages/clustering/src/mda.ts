import { checkInteger, ClimodesError } from "@climodes/core";
import type { Matrix } from "@climodes/linalg";
import { farthestFirst } from "./kernels/farthest-first";
import { takeRows } from "./labels";
import { createClustering, type Clustering } from "./model";
import type { ClusterData } from "./table/columns";
import { checkEnoughDistinct } from "./table/distinct";
import { givenRow, prepare, type TableOptions } from "./table/prepare";
import { inputRow, type CompleteRows } from "./table/space";

export interface MdaOptions extends TableOptions {
  /** How many rows to pick. */
  readonly k: number;
  /** The first pick, from 0. By default it is the row with the largest sum of scaled values. */
  readonly firstRow?: number;
}

/**
 * Maximum dissimilarity selection (Camus et al. 2011): each pick is the row farthest from all earlier ones.
 * The centroids are rows of the data, and labels follow the order of picking, so the first j picks are MDA with k = j.
 */
export function mda(data: ClusterData, options: MdaOptions): Clustering {
  const k = checkInteger("k", options?.k, 1);
  const { firstRow } = options;
  const prepared = prepare(data, options, "minmax");
  const { points } = prepared;
  checkEnoughDistinct(points, k, "picks");

  const first = firstRow === undefined ? largestSum(points) : pointOfRow(prepared, firstRow);
  const { picks, labels } = farthestFirst(points, first, k, options);
  const rows = picks.map((pick) => inputRow(prepared, pick));
  const centroids = rows.map((row) => givenRow(prepared, row));
  const fit = { method: "mda", centres: takeRows(points, picks), centroids, rows, options: { k, firstRow } } as const;
  return createClustering(prepared, fit, labels);
}

function largestSum({ rows, cols, data }: Matrix): number {
  let [best, largest] = [0, -Infinity];
  for (let i = 0; i < rows; i++) {
    let sum = 0;
    for (let j = 0; j < cols; j++) sum += data[i * cols + j];
    if (sum > largest) [best, largest] = [i, sum];
  }
  return best;
}

function pointOfRow({ kept, total }: CompleteRows, row: number): number {
  checkInteger("The first row", row, 0, total - 1);
  const point = kept ? kept.indexOf(row) : row;
  if (point >= 0) return point;
  throw new ClimodesError(
    "MISSING_VALUES",
    `Row ${row} has a missing value, so it cannot be the first pick. Choose another.`,
  );
}
