import { checkInteger, ClimodesError, counted, type Dataset, type Field } from "@climodes/core";
import { multiply, orientRows, rowRange, transpose, type Matrix } from "@climodes/linalg";
import type { EofInput } from "../data/input";
import { memoryOf, reserve } from "../data/memory";
import { samplesInMemory, samplesOf } from "../data/samples";
import { atSteps, sharedSteps } from "../data/shared-times";
import { runNow } from "../data/work";
import { rowSquares, scaleColumns, scaleRows } from "../kernels/columns";
import { hasValue } from "../kernels/moments";
import { recordable } from "../model/state";
import { DEFAULT_MODES } from "../solve/decompose";
import { mapsOf, wholeMatrix } from "../stacking/anomaly-matrix";
import type { StackOptions } from "../stacking/options";
import { prepare, type Prepared } from "../stacking/prepare";
import { loadMca } from "../storage/mca-dataset";
import { coupledModes } from "./coupled-modes";
import { createMcaModel, type McaModel, type SideState } from "./model";

type SideOptions = Omit<StackOptions, "lags" | "center" | "ddof">;

export interface McaOptions extends SideOptions {
  /** How many modes; 10, or all if there are fewer, unless given. */
  readonly modes?: number;
  /** Covariances divide by the number of samples less this; 1 unless given. */
  readonly ddof?: number;
  /** Settings for one field alone. */
  readonly left?: SideOptions;
  readonly right?: SideOptions;
}

/** Maximum covariance analysis (Bretherton et al. 1992): the SVD of AᵀB ÷ (n − 1), over the times that both fields have. */
export function mca(left: EofInput, right: EofInput, options: McaOptions = {}): McaModel {
  const { modes, ddof = 1 } = options;
  if (modes !== undefined) checkInteger("modes", modes, 1);
  const settings = [options.left, options.right].map((own) => ({ ...options, ...own, ddof, lags: [], center: true }));
  const { sides, notes } = pairInTime(
    [left, right].map((data, i) => samplesOf(data, settings[i].sampleDim).fields ?? []),
  );
  const values = sides.flat().reduce((total, { data }) => total + data.length, 0);
  reserve(memoryOf(), 24 * values, `An MCA of ${values} values`, "Select a smaller region or period");
  const [first, second] = sides.map((fields, i) => runNow(prepare(samplesInMemory(fields), settings[i])));
  const [a, b] = [wholeMatrix(first.matrix), wholeMatrix(second.matrix)];

  const found = coupledModes(a, b, Math.min(modes ?? DEFAULT_MODES, a.rows - 1, a.cols, b.cols), options);
  const [sizeA, sizeB] = [first, second].map(({ totalVariance }) => Math.sqrt(totalVariance * (a.rows - ddof)));
  const noise =
    (first.roundingLevel * sizeB + second.roundingLevel * sizeA) / Math.sqrt(a.rows) + 1e-13 * sizeA * sizeB;
  const count = found.values.filter((value) => value > noise).length;
  if (count < (modes ?? 1)) {
    const cause =
      count === 0
        ? "The two fields do not covary at all"
        : `${modes} modes were asked for, but the two fields have only ${count} with any covariance`;
    throw new ClimodesError("TOO_FEW_VALUES", `${cause}. ${count === 0 ? "Check the variables" : "Ask for fewer"}.`);
  }
  const leftVectors = rowRange(found.left, 0, count);
  const rightVectors = scaleRows(rowRange(found.right, 0, count), orientRows(leftVectors));
  const [x, y] = [multiply(a, leftVectors, { transposeB: true }), multiply(b, rightVectors, { transposeB: true })];
  return createMcaModel({
    singularValues: found.values.slice(0, count).map((value) => value / (a.rows - ddof)),
    totalSquaredCovariance: found.totalSquares / (a.rows - ddof) ** 2,
    left: sideOf(first, leftVectors, x, y),
    right: sideOf(second, rightVectors, y, x),
    warnings: [...notes, ...first.warnings, ...second.warnings],
    options: recordable(options),
  });
}

/** The model that `toDataset` stored. */
export function mcaFromDataset(dataset: Dataset): McaModel {
  return createMcaModel(loadMca(dataset));
}

function pairInTime(given: readonly (readonly Field[])[]): { sides: Field[][]; notes: string[] } {
  const shared = sharedSteps(given[0][0], given[1][0]);
  const isPresent = (side: number, pair: number): boolean =>
    given[side].some(({ data, shape }) => hasValue(data, data.length / shape[0], shared[side][pair]));
  const kept = shared.map((steps) => steps.filter((_, pair) => isPresent(0, pair) && isPresent(1, pair)));
  const notes = given.flatMap(([{ name, shape }]) => {
    const lost = shape[0] - kept[0].length;
    return lost > 0
      ? [`Left out ${counted(lost, "time step")} of ${name} at which one of the fields has no value.`]
      : [];
  });
  if (kept[0].length === 0) {
    throw new ClimodesError(
      "NO_VALID_DATA",
      "At no time do both fields have a valid value. Check the variables and the selection.",
    );
  }
  return { sides: given.map((fields, side) => fields.map((field) => atSteps(field, kept[side]))), notes };
}

function sideOf({ preparation, times, matrix }: Prepared, vectors: Matrix, own: Matrix, other: Matrix): SideState {
  const { deviation, ddof } = preparation.stacking;
  const correlate = (series: Matrix): Matrix => {
    const perSeries = rowSquares(transpose(series)).map((squares) => 1 / Math.sqrt(squares * (series.rows - ddof)));
    return scaleColumns(
      scaleRows(runNow(mapsOf(matrix, series)), perSeries),
      deviation.map((value) => (value > 0 ? 1 / value : 0)),
    );
  };
  return {
    preparation,
    times,
    vectors,
    coefficients: own,
    homogeneous: correlate(own),
    heterogeneous: correlate(other),
  };
}
