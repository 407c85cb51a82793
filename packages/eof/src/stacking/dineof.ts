import { allocate, createRandom, reportProgress } from "@climodes/core";
import { multiply, qr, svd, transpose, zeros, type Matrix } from "@climodes/linalg";
import { addOuter, columnSums, rowSquares, scaleRows, sum } from "../kernels/columns";
import type { StackOptions } from "./options";

/** The truncated reconstruction from which gaps are filled. */
export interface LowRankFit {
  /** What the filled values added to each column's mean. */
  readonly shift: Float64Array;
  /** EOF × √λ, one row for each mode. */
  readonly loadings: Matrix;
  /** The variance that the modes leave in a value. */
  readonly noise: number;
}

const MOST_MODES = 40;
const MOST_ITERATIONS = 300;
const HELD_BACK_SHARE = 0.03;
/** The search ends when this many more modes have brought no gain. */
const PATIENCE = 3;

/**
 * DINEOF (Beckers and Rixen 2003): gaps are replaced by a truncated reconstruction until they settle, with
 * one more mode each round. The count that best restores some values held back wins. Changes `anomalies`.
 */
export function dineof(anomalies: Matrix, gaps: Int32Array, options: StackOptions): LowRankFit {
  const { rows, cols, data } = anomalies;
  const random = createRandom(options.seed);
  const heldBack = holdBack(data.length, gaps, random.integer);
  const truth = Float64Array.from(heldBack, (place) => data[place]);
  const unknown = Int32Array.from([...gaps, ...heldBack]).sort();
  for (const place of unknown) data[place] = 0;

  const most = Math.max(1, Math.min(MOST_MODES, rows - 2, cols - 1));
  const shift = new Float64Array(cols);
  const valueAt = (place: number): number => data[place] + shift[place % cols];
  let vectors = zeros(0, cols);
  let best = { error: Infinity, vectors, filled: new Float64Array() };
  while (vectors.rows < Math.min(most, best.vectors.rows + PATIENCE)) {
    reportProgress(options, "Filling gaps", vectors.rows, most);
    const grown = zeros(vectors.rows + 1, cols);
    grown.data.set(vectors.data);
    for (let i = vectors.data.length; i < grown.data.length; i++) grown.data[i] = random.normal();
    vectors = settle(anomalies, shift, unknown, grown, 1e-3);
    const error = sum(truth.map((value, i) => (valueAt(heldBack[i]) - value) ** 2));
    if (error < 0.99 * best.error) best = { error, vectors, filled: Float64Array.from(unknown, valueAt) };
  }

  unknown.forEach((place, i) => (data[place] = best.filled[i] - shift[place % cols]));
  heldBack.forEach((place, i) => (data[place] = truth[i] - shift[place % cols]));
  vectors = settle(anomalies, shift, gaps, best.vectors, 1e-4);
  reportProgress(options, "Filling gaps", most, most);

  const { values, vt } = svd(multiply(anomalies, vectors, { transposeB: true }));
  const unexplained = sum(rowSquares(anomalies)) - sum(values.map((value) => value ** 2));
  const loadings = multiply(
    scaleRows(
      vt,
      values.map((value) => value / Math.sqrt(rows - 1)),
    ),
    vectors,
  );
  return { shift, loadings, noise: Math.max(unexplained, 1e-12 * values[0] ** 2) / (data.length - gaps.length) };
}

function holdBack(size: number, gaps: Int32Array, randomPlace: (count: number) => number): Int32Array {
  const valid = size - gaps.length;
  const wanted = Math.ceil(Math.min(Math.max(HELD_BACK_SHARE * valid, 30), valid / 10, 1e5));
  const taken = allocate(Uint8Array, size);
  for (const place of gaps) taken[place] = 1;
  return new Int32Array(wanted).map(() => {
    let place = randomPlace(size);
    while (taken[place]) place = randomPlace(size);
    taken[place] = 1;
    return place;
  });
}

/** Each round takes one step towards the leading modes, and one towards the values that they give the unknowns. */
function settle(anomalies: Matrix, shift: Float64Array, unknown: Int32Array, start: Matrix, tolerance: number): Matrix {
  const { rows, cols, data } = anomalies;
  const enough = (tolerance ** 2 * unknown.length * sum(rowSquares(anomalies))) / data.length;
  let vectors = start;
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    const means = columnSums(anomalies).map((total) => total / rows);
    addOuter(anomalies, new Float64Array(rows).fill(-1), means);
    means.forEach((mean, column) => (shift[column] += mean));

    const series = qr(multiply(anomalies, vectors, { transposeB: true })).q;
    const maps = multiply(anomalies, series, { transposeA: true });
    vectors = transpose(qr(maps).q);
    // A new mode starts as noise, which is not to be written into the gaps.
    if (iteration >= 3 && refill(data, unknown, series, maps, cols) <= enough) break;
  }
  return vectors;
}

/** Returns the sum of the squared changes. */
function refill(data: Float64Array, unknown: Int32Array, series: Matrix, maps: Matrix, cols: number): number {
  const modes = series.cols;
  let change = 0;
  for (const place of unknown) {
    const [row, column] = [Math.floor(place / cols) * modes, (place % cols) * modes];
    let value = 0;
    for (let mode = 0; mode < modes; mode++) value += series.data[row + mode] * maps.data[column + mode];
    change += (value - data[place]) ** 2;
    data[place] = value;
  }
  return change;
}
