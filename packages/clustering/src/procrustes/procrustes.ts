import { checkChoice, ClimodesError } from "@climodes/core";
import { multiply, toMatrix, toRows, type InputMatrix, type Matrix } from "@climodes/linalg";
import { momentsOf, rangeOf } from "../table/scaling";
import { bestRotation } from "./rotation";

/** One point to a row. */
export type Points = InputMatrix | readonly ArrayLike<number>[];

export interface ProcrustesOptions {
  /** False keeps the scale at 1. */
  readonly scaling?: boolean;
  /** `best` (the default) reflects where that fits better; true always does, and false never. */
  readonly reflection?: "best" | boolean;
}

/** fitted = scale · moved · rotation + translation, in the target's units. */
export interface ProcrustesFit {
  /** The residual sum of squares, over the target's sum of squares about its mean. */
  readonly disparity: number;
  readonly fitted: number[][];
  /** One row for each column of `moved`, and one column for each of the target's. */
  readonly rotation: number[][];
  readonly scale: number;
  /** Added to every row. */
  readonly translation: number[];
}

/** fitted = scale · (moved, standardised) · rotation. */
export interface StandardisedProcrustesFit extends Omit<ProcrustesFit, "translation"> {
  /** The target, centred and of unit norm. */
  readonly target: number[][];
}

/** The scaling, rotation and translation that take `moved` closest to `target`. It may have fewer columns. */
export function procrustes(target: Points, moved: Points, options: ProcrustesOptions = {}): ProcrustesFit {
  const { scaling = true, reflection = "best" } = options;
  checkChoice("reflection", String(reflection), ["best", "true", "false"]);
  const [x, y] = checkedPair(target, moved);
  const { rotation, trace } = bestRotation(x.shape, y.shape, reflection);
  const scale = scaling ? (trace * x.norm) / y.norm : 1;

  const turned = multiply(y.shape, rotation, { alpha: scale * y.norm });
  const shift = multiply({ rows: 1, cols: y.means.length, data: y.means }, rotation, { alpha: scale }).data;
  return {
    disparity: turned.data.reduce((sum, value, at) => sum + (value / x.norm - x.shape.data[at]) ** 2, 0),
    fitted: toRows(turned).map((row) => row.map((value, j) => value + x.means[j])),
    rotation: toRows(rotation),
    scale,
    translation: Array.from(x.means, (mean, j) => mean - shift[j]),
  };
}

/** The same fit after both sets are centred and scaled to unit norm, as SciPy does it. The disparity is symmetric. */
export function standardisedProcrustes(target: Points, moved: Points): StandardisedProcrustesFit {
  const [x, y] = checkedPair(target, moved);
  const { disparity, fitted, rotation, scale } = procrustes(x.shape, y.shape);
  return { disparity, target: toRows(x.shape), fitted, rotation, scale };
}

interface Standardised {
  readonly shape: Matrix;
  readonly means: Float64Array;
  readonly norm: number;
}

function checkedPair(target: Points, moved: Points): [Standardised, Standardised] {
  const [x, y] = [toMatrix(target), toMatrix(moved)];
  if (x.rows !== y.rows || y.cols > x.cols) {
    const sizes = `The target is ${x.rows} × ${x.cols} and the set to be moved ${y.rows} × ${y.cols}`;
    throw new ClimodesError(
      "SHAPE_MISMATCH",
      `${sizes}. Give both the same rows, and the target at least as many columns.`,
    );
  }
  return [standardise(x, "target"), standardise(y, "set to be moved")];
}

function standardise(points: Matrix, name: string): Standardised {
  const { rows, cols, data } = points;
  if (!data.every(Number.isFinite)) {
    throw new ClimodesError(
      "NOT_FINITE",
      `The ${name} has missing or infinite values. Remove those points from both sets.`,
    );
  }
  const means = Float64Array.from({ length: cols }, (_, j) => momentsOf(points, j)[0]);
  if (means.every((_, j) => !(rangeOf(points, j)[0] < rangeOf(points, j)[1]))) {
    throw new ClimodesError(
      "INVALID_DATA",
      `The ${name} has no shape: all its rows are the same. Give at least two distinct points.`,
    );
  }
  const centred = data.map((value, at) => value - means[at % cols]);
  const norm = Math.sqrt(centred.reduce((sum, value) => sum + value * value, 0));
  return { shape: { rows, cols, data: centred.map((value) => value / norm) }, means, norm };
}
