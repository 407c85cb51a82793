import type { Random } from "@climodes/core";
import { gram, symmetricEigen, toMatrix, zeros, type Matrix } from "@climodes/linalg";
import { takeRows } from "../labels";
import { distinctRows } from "../table/distinct";
import { momentsOf } from "../table/scaling";
import type { Positions } from "./lattice";

export function randomStart(points: Matrix, nodes: number, random: Random): Matrix {
  return takeRows(points, distinctRows(points, nodes, random.permutation(points.rows)));
}

/** Spreads the lattice over the two leading principal axes, its longer side on the first, to ± one deviation. */
export function principalStart(points: Matrix, { x, y }: Positions): Matrix {
  const { rows, cols } = points;
  const means = Float64Array.from({ length: cols }, (_, j) => momentsOf(points, j)[0]);
  const centred = toMatrix(points);
  for (let i = 0; i < rows; i++) for (let j = 0; j < cols; j++) centred.data[i * cols + j] -= means[j];
  const { values, vectors } = symmetricEigen(gram(centred, { alpha: 1 / rows }), { count: Math.min(2, cols) });

  const sides = [x, y].map((along) => ({ along, length: along.reduce((a, b) => Math.max(a, b)) }));
  sides.sort((a, b) => b.length - a.length);
  const weights = zeros(x.length, cols);
  for (let node = 0; node < x.length; node++) {
    weights.data.set(means, node * cols);
    values.forEach((variance, axis) => {
      const { along, length } = sides[axis];
      const reach = length > 0 ? ((2 * along[node]) / length - 1) * Math.sqrt(Math.max(variance, 0)) : 0;
      for (let j = 0; j < cols; j++) weights.data[node * cols + j] += reach * vectors.data[axis * cols + j];
    });
  }
  return weights;
}
