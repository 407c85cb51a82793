import { checkInteger, ClimodesError, createRandom, DEFAULT_SEED, findByName, reportProgress } from "@climodes/core";
import type { ProgressOptions, Random } from "@climodes/core";
import { rowOf, toRows, zeros, type Matrix } from "@climodes/linalg";
import { findNearest } from "./kernels/nearest";
import { createModel, type ClusterModel } from "./model";
import { wrapDegrees } from "./table/direction";
import { project } from "./table/prepare";
import { checkBounds, type Bounds } from "./table/scaling";
import type { ClusterVariable, Space } from "./table/space";

export interface LatinHypercubeOptions extends ProgressOptions {
  /** The range of each variable. A direction's runs clockwise, so [330, 30] is the 60° about north. */
  readonly bounds: Bounds;
  /** How many samples, and so how many strata each variable has. */
  readonly n: number;
  /** Variables in degrees. */
  readonly directional?: readonly string[];
  /** How many designs to draw, keeping the one whose two closest samples are farthest apart; 1 unless given. */
  readonly candidates?: number;
  /** Puts each sample in the middle of its stratum, not at a random place in it. */
  readonly centred?: boolean;
  readonly seed?: number;
}

/** The samples serve as centroids: `predict` gives each row its nearest sample, and `nearestRows` the reverse. */
export interface LatinHypercube extends ClusterModel {
  /** n rows, one value for each variable, in the order of `bounds`. */
  readonly samples: readonly (readonly number[])[];
  /** Between the two closest samples, with every range as 0..1. It is measured only to choose among candidates. */
  readonly minDistance?: number;
}

const MOST_VALUES = 2e7;

/** A Latin hypercube (McKay et al. 1979): exactly one sample in each of n equal strata of every variable. */
export function latinHypercube(options: LatinHypercubeOptions): LatinHypercube {
  const { bounds = {}, centred = false, seed = DEFAULT_SEED } = options;
  const named = Object.keys(bounds).map((name) => ({ name }));
  if (named.length === 0)
    throw new ClimodesError("INVALID_OPTION", "There are no bounds. Give a range for each variable.");
  const n = checkInteger("n", options.n, 1, Math.floor(MOST_VALUES / (named.length + 3)));
  const candidates = checkInteger("candidates", options.candidates ?? 1, 1);
  const directional = (options.directional ?? []).map((name) => findByName(named, name, "The list of bounds").name);
  const variables = named.map(({ name }) => ({ name, directional: directional.includes(name) }));
  const ranges = variables.map((variable) => checkedRange(variable, bounds[variable.name]));

  let best: { design: Matrix; minDistance?: number } | undefined;
  for (let candidate = 0; !best || candidate < candidates; candidate++) {
    const design = drawDesign(n, variables.length, centred, createRandom(seed, candidate));
    const minDistance = candidates > 1 && n > 1 ? closestPair(design) : undefined;
    if (!best || (minDistance ?? 0) > (best.minDistance ?? 0)) best = { design, minDistance };
    reportProgress(options, "Drawing designs", candidate + 1, candidates);
  }

  const samples = toRows(best.design).map((shares) =>
    shares.map((share, j) => {
      const value = ranges[j][0] + share * (ranges[j][1] - ranges[j][0]);
      return variables[j].directional ? wrapDegrees(value) : value;
    }),
  );
  const space = spaceOf(variables, ranges);
  const stored = { bounds, n, directional, candidates, centred, seed };
  const model = createModel({
    method: "lhs",
    space,
    centres: project(samples, space).points,
    centroids: samples,
    options: stored,
  });
  return { ...model, samples, minDistance: best.minDistance };
}

function checkedRange(
  { name, directional }: ClusterVariable,
  pair: readonly [number, number],
): readonly [number, number] {
  const range = directional && pair[1] < pair[0] ? ([pair[0], pair[1] + 360] as const) : pair;
  checkBounds(name, range);
  if (!directional || range[1] - range[0] <= 360) return range;
  throw new ClimodesError(
    "INVALID_OPTION",
    `The bounds of ${name}, ${pair.join(" and ")}, go more than once round. Keep them within 360°.`,
  );
}

/** In the unit cube. */
function drawDesign(n: number, dimensions: number, centred: boolean, random: Random): Matrix {
  const design = zeros(n, dimensions);
  for (let j = 0; j < dimensions; j++) {
    random.permutation(n).forEach((stratum, i) => {
      design.data[i * dimensions + j] = (stratum + (centred ? 0.5 : random.uniform())) / n;
    });
  }
  return design;
}

function closestPair(design: Matrix): number {
  // Every sample is its own nearest, so the second nearest is its neighbour.
  const { seconds } = findNearest(design, design, { second: true });
  return seconds.reduce((shortest, other, i) => {
    const neighbour = rowOf(design, other);
    return Math.min(shortest, Math.hypot(...rowOf(design, i).map((value, j) => value - neighbour[j])));
  }, Infinity);
}

function spaceOf(variables: readonly ClusterVariable[], ranges: readonly (readonly [number, number])[]): Space {
  const ofSine = [-1, 1] as const;
  const features = ranges.flatMap((range, j) => (variables[j].directional ? [ofSine, ofSine] : [range]));
  return {
    variables,
    offsets: Float64Array.from(features, ([lower]) => lower),
    spans: Float64Array.from(features, ([lower, upper]) => upper - lower),
  };
}
