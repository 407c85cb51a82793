import type { Assignment, ClusterModel, ComparedMethod, LabelProbabilities } from "@climodes/clustering";
import { createTable, type Column, type Table } from "@climodes/core";
import type { DisplayTable } from "../../workflow";
import type { Rows } from "./read-rows";

export const METHOD_NAMES = { kmeans: "k-means", mda: "MDA", som: "SOM", lhs: "Latin hypercube" };

const ROWS_SHOWN = 30;

/** 1 to `count`. */
export function countTo(count: number): number[] {
  return Array.from({ length: count }, (_, i) => i + 1);
}

export function labelsTable({ table, numbers }: Rows, { labels }: Assignment): Table {
  return createTable({ row: numbers, label: labels }, table.time);
}

export function centroidColumns({ variables, centroids }: ClusterModel): Column[] {
  return variables.map(({ name }, j) => ({ name, values: Float64Array.from(centroids, (centroid) => centroid[j]) }));
}

/** Each cluster's label, centroid, size and nearest row. The user's columns keep their names, and ours give way. */
export function centroidsTable(model: ClusterModel, sizes: readonly number[], rows: readonly number[]): Table {
  const own = (name: string, values: readonly number[]): Column =>
    model.variables.some((variable) => variable.name === name)
      ? own(`cluster_${name}`, values)
      : { name, values: Float64Array.from(values) };
  return { columns: [own("label", countTo(model.k)), ...centroidColumns(model), own("size", sizes), own("row", rows)] };
}

/** The head of a table, for people to read. */
export function displayHead(title: string, { columns }: Table): DisplayTable {
  const { length } = columns[0].values;
  return {
    title: length > ROWS_SHOWN ? `${title} (the first ${ROWS_SHOWN} of ${length})` : title,
    columns: columns.map(({ name }) => name),
    rows: countTo(Math.min(length, ROWS_SHOWN)).map((row) => columns.map(({ values }) => values[row - 1])),
  };
}

export function comparisonTable(compared: readonly ComparedMethod[]): DisplayTable {
  return {
    title: "The methods compared",
    columns: ["method", "mean distance", "silhouette", "coverage", "seconds"],
    rows: compared.map(({ method, error, silhouette, coverage, seconds }) => [
      METHOD_NAMES[method],
      error,
      silhouette,
      coverage,
      seconds,
    ]),
  };
}

export function classesTable({ classes, probabilities }: LabelProbabilities): Table {
  const shares = classes.map((name, j) => [`share_${name}`, probabilities.map((row) => row[j])]);
  return createTable({ label: countTo(probabilities.length), ...Object.fromEntries(shares) });
}
