import { rowOf, type Matrix } from "@climodes/linalg";

export const TOPOLOGIES = ["rectangular", "hexagonal"] as const;

/** Nodes go row after row: node (i, j), from 0, has the label i × columns + j + 1. */
export interface Lattice {
  readonly rows: number;
  readonly columns: number;
  /** In a hexagonal lattice, odd rows lie half a step to the right. */
  readonly topology: (typeof TOPOLOGIES)[number];
}

/** The nodes' positions, with the nearest ones a unit apart. */
export interface Positions {
  readonly x: Float64Array;
  readonly y: Float64Array;
}

export function nodePositions({ rows, columns, topology }: Lattice): Positions {
  const [shift, height] = topology === "hexagonal" ? [0.5, Math.sqrt(0.75)] : [0, 1];
  const nodes = Float64Array.from({ length: rows * columns }, (_, node) => node);
  return {
    x: nodes.map((node) => (node % columns) + shift * (Math.floor(node / columns) % 2)),
    y: nodes.map((node) => height * Math.floor(node / columns)),
  };
}

export function squaredSeparation({ x, y }: Positions, a: number, b: number): number {
  return (x[a] - x[b]) * (x[a] - x[b]) + (y[a] - y[b]) * (y[a] - y[b]);
}

/** A node has eight neighbours on a rectangular lattice, and six on a hexagonal one. */
export function areNeighbours(positions: Positions, a: number, b: number): boolean {
  return a !== b && squaredSeparation(positions, a, b) < 2.5;
}

/** Each node's mean distance to its neighbours' weights. */
export function uMatrixOf(weights: Matrix, positions: Positions): number[] {
  const nodes = Array.from(positions.x, (_, node) => node);
  return nodes.map((node) => {
    const own = rowOf(weights, node);
    const distances = nodes
      .filter((other) => areNeighbours(positions, node, other))
      .map((other) => Math.sqrt(rowOf(weights, other).reduce((sum, value, j) => sum + (value - own[j]) ** 2, 0)));
    return distances.reduce((sum, distance) => sum + distance / distances.length, 0);
  });
}
