import { checkChoice, checkInteger, ClimodesError, createRandom, DEFAULT_SEED } from "@climodes/core";
import { DISTANCES, findNearest, type Distance } from "../kernels/nearest";
import { createClustering, sumOverRows, type Clustering } from "../model";
import type { ClusterData } from "../table/columns";
import { checkEnoughDistinct } from "../table/distinct";
import { prepare, type TableOptions } from "../table/prepare";
import { unscale } from "../table/space";
import { areNeighbours, nodePositions, TOPOLOGIES, uMatrixOf, type Lattice } from "./lattice";
import { DECAYS, NEIGHBOURHOODS, type Decay, type Neighbourhood } from "./schedule";
import { principalStart, randomStart } from "./start";
import { trainInBatches, trainOnline, type Training } from "./train";

export interface SomOptions extends TableOptions {
  /** Rows and columns of nodes. By default the squarest grid with `k` nodes, or else 5 × 5. */
  readonly grid?: readonly [number, number];
  readonly k?: number;
  /** `rectangular` unless given. */
  readonly topology?: Lattice["topology"];
  /** `gaussian` unless given. */
  readonly neighbourhood?: Neighbourhood;
  /** By which a row finds its node; `euclidean` unless given. */
  readonly distance?: Distance;
  /** `batch` unless given. */
  readonly training?: "batch" | "online";
  /** `pca` unless given. */
  readonly start?: "pca" | "random";
  /** Passes over all rows in batch training (50), or rows drawn in online training (500 for each node). */
  readonly iterations?: number;
  /** The neighbourhood's radius at the start, in steps of the lattice; half the longer side unless given. */
  readonly sigma?: number;
  /** Online training's first step, from 0 to 1; 0.5 unless given. */
  readonly learningRate?: number;
  /** How the learning rate falls towards 0; `linear` unless given. */
  readonly decay?: Decay;
  /** How the radius falls towards 0.5; as `decay` unless given. */
  readonly sigmaDecay?: Decay;
  readonly seed?: number;
}

/** Its `sizes` are the hits of each node. */
export interface SelfOrganisingMap extends Clustering {
  readonly lattice: Lattice;
  /** Each node's mean distance to its neighbours, in the scaled space. */
  readonly uMatrix: readonly number[];
  /** The mean Euclidean distance from a row to its node, in the scaled space. */
  readonly quantisationError: number;
  /** The share of rows whose two nearest nodes are not neighbours. */
  readonly topographicError: number;
}

type Settings = Required<Omit<SomOptions, keyof TableOptions | "k">>;

const FINAL_SIGMA = 0.5;

/** Kohonen's self-organising map, on standardised features unless `scale` says otherwise. */
export function som(data: ClusterData, options: SomOptions = {}): SelfOrganisingMap {
  const settings = checkSettings(options);
  const { grid, topology, distance, sigma } = settings;
  const lattice = { rows: grid[0], columns: grid[1], topology };
  const nodes = grid[0] * grid[1];
  const prepared = prepare(data, options, "standard");
  const { points, space } = prepared;
  checkEnoughDistinct(points, nodes, "nodes");

  const positions = nodePositions(lattice);
  const random = createRandom(settings.seed);
  const [shape, radius, rate] = [
    NEIGHBOURHOODS[settings.neighbourhood],
    DECAYS[settings.sigmaDecay],
    DECAYS[settings.decay],
  ];
  const training: Training = {
    positions,
    distance,
    iterations: settings.iterations,
    pull: (squared, done) => shape(squared, radius(sigma, Math.min(sigma, FINAL_SIGMA), done)),
    rate: (done) => rate(settings.learningRate, 0, done),
    onProgress: options.onProgress,
    signal: options.signal,
  };
  const centres = settings.start === "pca" ? principalStart(points, positions) : randomStart(points, nodes, random);
  if (settings.training === "batch") trainInBatches(points, centres, training);
  else trainOnline(points, centres, training, random);

  const { labels, seconds } = findNearest(points, centres, { distance, second: true });
  const apart = labels.reduce(
    (count, node, i) => count + Number(nodes > 1 && !areNeighbours(positions, node, seconds[i])),
    0,
  );
  const fit = {
    method: "som",
    centres,
    centroids: unscale(centres, space),
    distance,
    lattice,
    options: settings,
  } as const;
  return {
    ...createClustering(prepared, fit, labels),
    lattice,
    uMatrix: uMatrixOf(centres, positions),
    quantisationError: sumOverRows(points, centres, labels, true) / points.rows,
    topographicError: apart / points.rows,
  };
}

function checkSettings(options: SomOptions): Settings {
  const grid = gridOf(options);
  const { learningRate = 0.5, sigma = Math.max(1, Math.max(...grid) / 2), decay = "linear" } = options;
  if (!(learningRate > 0 && learningRate <= 1)) {
    throw new ClimodesError("INVALID_OPTION", `learningRate is ${learningRate}, but it must be above 0 and at most 1.`);
  }
  if (!(sigma > 0 && sigma < Infinity))
    throw new ClimodesError("INVALID_OPTION", `sigma is ${sigma}, but it must be above 0.`);
  const training = checkChoice("training", options.training ?? "batch", ["batch", "online"]);
  const [decays, shapes] = [Object.keys(DECAYS) as Decay[], Object.keys(NEIGHBOURHOODS) as Neighbourhood[]];
  return {
    grid,
    topology: checkChoice("topology", options.topology ?? "rectangular", TOPOLOGIES),
    neighbourhood: checkChoice("neighbourhood", options.neighbourhood ?? "gaussian", shapes),
    distance: checkChoice("distance", options.distance ?? "euclidean", DISTANCES),
    training,
    start: checkChoice("start", options.start ?? "pca", ["pca", "random"]),
    iterations: checkInteger(
      "iterations",
      options.iterations ?? (training === "batch" ? 50 : 500 * grid[0] * grid[1]),
      1,
    ),
    sigma,
    learningRate,
    decay: checkChoice("decay", decay, decays),
    sigmaDecay: checkChoice("sigmaDecay", options.sigmaDecay ?? decay, decays),
    seed: options.seed ?? DEFAULT_SEED,
  };
}

function gridOf({ grid, k }: SomOptions): [number, number] {
  if (!grid) {
    const nodes = checkInteger("k", k ?? 25, 1);
    let rows = Math.floor(Math.sqrt(nodes));
    while (nodes % rows !== 0) rows--;
    return [rows, nodes / rows];
  }
  const [rows, columns] = [checkInteger("The grid's height", grid[0], 1), checkInteger("The grid's width", grid[1], 1)];
  if (k === undefined || k === rows * columns) return [rows, columns];
  const message = `k is ${k}, but a grid of ${rows} × ${columns} has ${rows * columns} nodes. Give only one of the two.`;
  throw new ClimodesError("INVALID_OPTION", message);
}
