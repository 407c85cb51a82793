import { checkChoice, checkInteger, ClimodesError, createRandom, DEFAULT_SEED, reportProgress } from "@climodes/core";
import type { ProgressOptions, TimeAxis } from "@climodes/core";
import { toRows, type Matrix } from "@climodes/linalg";
import { runRestarts, type Partition } from "../kernels/restarts";
import { labelByFrequency } from "../kmeans";
import { countLabels } from "../labels";
import type { ClusterData } from "../table/columns";
import { checkEnoughDistinct } from "../table/distinct";
import { prepare } from "../table/prepare";
import { alignToInput, inputRow } from "../table/space";
import { classifiability, SIMILARITIES, type Similarity } from "./agreement";
import { drawRedNoise, fitRedNoise } from "./red-noise";
import { stepsOf } from "./steps";

export interface ClassifiabilityOptions extends ProgressOptions {
  /** The number of types, or the first and last of a range of them. */
  readonly k: number | readonly [number, number];
  /** Runs of k-means for each k; 100 unless given. */
  readonly restarts?: number;
  /** `cosine` unless given. */
  readonly similarity?: Similarity;
  /** Which run to keep: the one in best `agreement` with the others (the default), or that of least `inertia`. */
  readonly partition?: "agreement" | "inertia";
  /** How many red-noise series to test against; 30 unless given. Each costs as much as the data itself. */
  readonly surrogates?: number;
  readonly seed?: number;
}

/** The classifiability of red noise with the PCs' variances and lag-1 autocorrelations. */
export interface NoiseLevels {
  /** The 10 % and 90 % levels. */
  readonly lower: number;
  readonly upper: number;
  /** The share of series, the data among them, that are at least as classifiable as the data. */
  readonly pValue: number;
}

/** The result for one number of types. Type 1 is the most frequent. */
export interface TypesAtK {
  readonly k: number;
  readonly classifiability: number;
  readonly noise?: NoiseLevels;
  /** One for each row, from 1 to k; NaN where the row has a missing value. */
  readonly labels: Float64Array;
  readonly frequencies: readonly number[];
  /** k rows, in the units of the PCs. */
  readonly centroids: readonly (readonly number[])[];
  /** The sum of squared distances from the rows to their centroids. */
  readonly inertia: number;
  /** Every run of k-means, with its clusters in no particular order. */
  readonly runs: readonly { readonly centroids: number[][]; readonly sizes: number[]; readonly inertia: number }[];
}

export type ClassifiabilitySettings = Required<Omit<ClassifiabilityOptions, keyof ProgressOptions>>;

/** Restarts take the streams from 0, and so each surrogate takes one from here on. */
const FIRST_NOISE_STREAM = 1 << 30;

/**
 * Sorts rows of PCs into k types from many starts, for each k, and measures how well the results agree
 * (Michelangeli et al. 1995). The PCs are not scaled. `time` shows the red noise where the seasons break.
 */
export function classifiabilityByK(
  pcs: ClusterData,
  options: ClassifiabilityOptions & { time?: TimeAxis },
): TypesAtK[] {
  const { k: range, restarts, similarity, partition, surrogates, seed } = checkClassifiabilitySettings(options);
  const [first, last] = typeof range === "number" ? [range, range] : range;
  const prepared = prepare(pcs, {}, "none");
  const { points } = prepared;
  checkEnoughDistinct(points, last, "types", "time step");
  const counts = Array.from({ length: last - first + 1 }, (_, i) => first + i);

  const runsOn = (series: Matrix, k: number, stage: string, pass: number, passes: number): Partition[] => {
    const before = (pass * counts.length + k - first) * restarts;
    const onProgress = ({ done }: { done: number }): void =>
      reportProgress(options, stage, before + done, passes * counts.length * restarts);
    return runRestarts(series, { k, restarts, seed, onProgress });
  };
  const score = (runs: Partition[]): ReturnType<typeof classifiability> =>
    classifiability(
      runs.map(({ centres }) => centres),
      { similarity },
    );

  const results = counts.map((k): TypesAtK => {
    const runs = runsOn(points, k, "Running k-means", 0, 1);
    const { index, best } = score(runs);
    const chosen = partition === "agreement" ? runs[best] : runs.reduce((a, b) => (b.inertia < a.inertia ? b : a));
    const { centres, labels } = labelByFrequency(points, chosen);
    return {
      k,
      classifiability: index,
      labels: alignToInput(prepared, labels, 1),
      frequencies: countLabels(labels, k).map((size) => size / points.rows),
      centroids: toRows(centres),
      inertia: chosen.inertia,
      runs: runs.map((run) => ({ centroids: toRows(run.centres), sizes: Array.from(run.sizes), inertia: run.inertia })),
    };
  });
  if (surrogates === 0) return results;

  const allSteps = stepsOf(prepared.total, options.time);
  const steps = Float64Array.from({ length: points.rows }, (_, point) => allSteps[inputRow(prepared, point)]);
  const noise = fitRedNoise(points, steps);
  const indices = Array.from({ length: surrogates }, (_, s) => {
    const surrogate = drawRedNoise(noise, steps, createRandom(seed, FIRST_NOISE_STREAM + s));
    return counts.map((k) => score(runsOn(surrogate, k, "Testing against red noise", s, surrogates)).index);
  });
  return results.map((result, i) => ({
    ...result,
    noise: noiseLevels(
      indices.map((byK) => byK[i]),
      result.classifiability,
    ),
  }));
}

export function checkClassifiabilitySettings(options: ClassifiabilityOptions): ClassifiabilitySettings {
  const { k, restarts = 100, surrogates = 30, seed = DEFAULT_SEED } = options;
  const [first, last] = (Array.isArray(k) ? [k[0], k[1]] : [k, k]).map((count) => checkInteger("k", count, 2));
  if (first > last) {
    throw new ClimodesError(
      "INVALID_OPTION",
      `The range of k, ${first}/${last}, is reversed. Give the lower end first.`,
    );
  }
  return {
    k,
    restarts: checkInteger("restarts", restarts, 2),
    similarity: checkChoice("similarity", options.similarity ?? "cosine", SIMILARITIES),
    partition: checkChoice("partition", options.partition ?? "agreement", ["agreement", "inertia"]),
    surrogates: checkInteger("surrogates", surrogates, 0),
    seed,
  };
}

function noiseLevels(indices: readonly number[], observed: number): NoiseLevels {
  const sorted = Float64Array.from(indices).sort();
  const quantile = (share: number): number => {
    const place = share * (sorted.length - 1);
    return sorted[Math.floor(place)] + (place % 1) * (sorted[Math.ceil(place)] - sorted[Math.floor(place)]);
  };
  const asHigh = indices.filter((index) => index >= observed - 1e-12).length;
  return { lower: quantile(0.1), upper: quantile(0.9), pValue: (asHigh + 1) / (indices.length + 1) };
}
