import { reportProgress, type ProgressOptions, type Random } from "@climodes/core";
import { zeros, type Matrix } from "@climodes/linalg";
import { findNearest, type Distance } from "../kernels/nearest";
import { countLabels } from "../labels";
import { rangeOf } from "../table/scaling";
import { squaredSeparation, type Positions } from "./lattice";

export interface Training extends ProgressOptions {
  readonly positions: Positions;
  readonly distance: Distance;
  readonly iterations: number;
  /** The pull on a node at this squared distance from the winner, when the share `done` of the training is over. */
  pull(squared: number, done: number): number;
  rate(done: number): number;
}

const STAGE = "Training the map";

/** Each pass moves every node to the mean of all rows, weighted by the pull of their winners. */
export function trainInBatches(points: Matrix, weights: Matrix, training: Training): void {
  const { positions, distance, iterations, pull } = training;
  const { rows: nodes, cols, data } = weights;
  const confine = confiner(points);
  for (let pass = 0; pass < iterations; pass++) {
    const done = iterations === 1 ? 1 : pass / (iterations - 1);
    const { labels } = findNearest(points, weights, { distance });
    const [hits, sums] = [countLabels(labels, nodes), sumByLabel(points, labels, nodes).data];
    for (let node = 0; node < nodes; node++) {
      const step = new Float64Array(cols);
      let mass = 0;
      for (let winner = 0; winner < nodes; winner++) {
        const strength = hits[winner] && pull(squaredSeparation(positions, node, winner), done);
        // With no negative pull this is the weighted mean; with some, the absolute mass keeps the step short.
        mass += Math.abs(strength) * hits[winner];
        for (let j = 0; j < cols; j++)
          step[j] += strength * (sums[winner * cols + j] - hits[winner] * data[node * cols + j]);
      }
      for (let j = 0; mass > 0 && j < cols; j++)
        data[node * cols + j] = confine(data[node * cols + j] + step[j] / mass, j);
    }
    reportProgress(training, STAGE, pass + 1, iterations);
  }
}

/** Each step draws a row, and moves its winner and the nodes around that towards it. */
export function trainOnline(points: Matrix, weights: Matrix, training: Training, random: Random): void {
  const { positions, distance, iterations, pull, rate } = training;
  const { rows: nodes, cols, data } = weights;
  const confine = confiner(points);
  for (let step = 0; step < iterations; step++) {
    const done = step / iterations;
    const first = random.integer(points.rows) * cols;
    const row = points.data.subarray(first, first + cols);
    const winner = winnerOf(row, weights, distance);
    for (let node = 0; node < nodes; node++) {
      const share = rate(done) * pull(squaredSeparation(positions, node, winner), done);
      for (let j = 0, at = node * cols; j < cols; j++, at++)
        data[at] = confine(data[at] + share * (row[j] - data[at]), j);
    }
    if (step % 1024 === 1023 || step === iterations - 1) reportProgress(training, STAGE, step + 1, iterations);
  }
}

/** One row is too little to repay a call to the kernel. */
function winnerOf(row: Float64Array, { rows: nodes, cols, data }: Matrix, distance: Distance): number {
  let [winner, shortest] = [0, Infinity];
  for (let node = 0; node < nodes; node++) {
    let total = 0;
    let length = 0;
    for (let j = 0; j < cols; j++) {
      const weight = data[node * cols + j];
      const step = Math.abs(row[j] - weight);
      if (distance === "euclidean") total += step * step;
      else if (distance === "manhattan") total += step;
      else if (distance === "chebyshev") total = Math.max(total, step);
      else [total, length] = [total - row[j] * weight, length + weight * weight];
    }
    if (length > 0) total /= Math.sqrt(length);
    if (total < shortest) [winner, shortest] = [node, total];
  }
  return winner;
}

/** The Mexican hat pushes nodes away, and would push the outer ones ever farther from the data. */
function confiner(points: Matrix): (value: number, column: number) => number {
  const ranges = Array.from({ length: points.cols }, (_, j) => rangeOf(points, j));
  return (value, column) => Math.min(Math.max(value, ranges[column][0]), ranges[column][1]);
}

function sumByLabel({ rows, cols, data }: Matrix, labels: Int32Array, k: number): Matrix {
  const sums = zeros(k, cols);
  const totals = sums.data;
  for (let i = 0; i < rows; i++) for (let j = 0; j < cols; j++) totals[labels[i] * cols + j] += data[i * cols + j];
  return sums;
}
