import { ClimodesError } from "@climodes/core";
import type { Assignment } from "./model";

export interface LabelProbabilities {
  /** The classes that occur, sorted. */
  readonly classes: readonly string[];
  /** For each cluster or node, the share of its rows in each class; NaN where it has none. */
  readonly probabilities: readonly (readonly number[])[];
}

/** How known classes, one for each row, fall on the clusters. A class of NaN or "" is missing. */
export function labelProbabilities(
  { labels, sizes }: Assignment,
  known: ArrayLike<string | number>,
): LabelProbabilities {
  if (known.length !== labels.length) {
    const message = `There are ${known.length} classes for ${labels.length} rows. Give one for each row of the input.`;
    throw new ClimodesError("SHAPE_MISMATCH", message);
  }
  const counts = new Map<string | number, Int32Array>();
  labels.forEach((label, row) => {
    const name = known[row] ?? "";
    if (Number.isNaN(label) || Number.isNaN(name) || name === "") return;
    const perCluster = counts.get(name) ?? new Int32Array(sizes.length);
    perCluster[label - 1]++;
    counts.set(name, perCluster);
  });
  const sorted = [...counts].sort(([a], [b]) => Number(a > b) - Number(a < b));
  const probabilities = sizes.map((_, cluster) => {
    const total = sorted.reduce((sum, [, perCluster]) => sum + perCluster[cluster], 0);
    return sorted.map(([, perCluster]) => perCluster[cluster] / total);
  });
  return { classes: sorted.map(([name]) => String(name)), probabilities };
}
