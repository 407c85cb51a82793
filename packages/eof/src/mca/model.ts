import type { Dataset, Field, ProgressOptions } from "@climodes/core";
import type { Matrix } from "@climodes/linalg";
import type { Dimension } from "../data/grid";
import { runNow } from "../data/work";
import { columnSums, pickColumns, scaleColumns } from "../kernels/columns";
import type { MapOptions, Projection } from "../model/interface";
import { mapsOf } from "../model/maps";
import { chooseModes, modeDimension, seriesField, type ModeChoice } from "../model/state";
import { seriesOf } from "../stacking/anomaly-matrix";
import { newSamples, type NewData } from "../stacking/conform";
import type { Preparation } from "../stacking/prepare";
import { transform } from "../stacking/transform";
import { storeMca } from "../storage/mca-dataset";

/** One of the two fields. Maps are Fields of modes × its grid. */
export interface McaSide {
  readonly variables: readonly string[];
  /** The singular vectors, of unit length, of the weighted and scaled data. */
  vectors(options?: MapOptions): Field;
  /** The expansion coefficients, times × modes: the weighted anomalies times the vectors. */
  coefficients(options?: { readonly modes?: ModeChoice }): Field;
  /** The correlation of this field with its own coefficients. */
  homogeneousMaps(options?: MapOptions): Field;
  /** The correlation of this field with the other's coefficients. */
  heterogeneousMaps(options?: MapOptions): Field;
  /** The coefficients of new data, by the training mean, weights and mask. */
  project(data: NewData, options?: { readonly modes?: ModeChoice } & ProgressOptions): Projection;
}

/** A fitted maximum covariance analysis. Each left vector's largest loading is positive, and so is each covariance. */
export interface McaModel {
  readonly modes: number;
  /** How many time steps the two fields share. */
  readonly samples: number;
  /** The covariance of each pair of coefficients, falling. */
  readonly singularValues: Float64Array;
  /** σ² ÷ `totalSquaredCovariance`, from 0 to 1. */
  readonly squaredCovarianceFraction: Float64Array;
  /** Σσ² over all modes, however few were computed. */
  readonly totalSquaredCovariance: number;
  /** The correlation of each pair of coefficients. */
  readonly correlations: Float64Array;
  readonly left: McaSide;
  readonly right: McaSide;
  readonly warnings: readonly string[];
  toDataset(): Dataset;
}

export interface SideState {
  readonly preparation: Preparation;
  readonly times: Dimension;
  readonly coefficients: Matrix;
  readonly vectors: Matrix;
  readonly homogeneous: Matrix;
  readonly heterogeneous: Matrix;
}

export interface McaState extends Pick<McaModel, "singularValues" | "totalSquaredCovariance" | "warnings"> {
  readonly left: SideState;
  readonly right: SideState;
  readonly options: object;
}

export function createMcaModel(state: McaState): McaModel {
  const { singularValues, totalSquaredCovariance, warnings, left, right } = state;
  const { rows } = left.coefficients;
  const [leftSquares, rightSquares] = [left, right].map(({ coefficients }) =>
    columnSums({ ...coefficients, data: coefficients.data.map((value) => value ** 2) }),
  );
  const divisor = rows - left.preparation.stacking.ddof;
  return Object.freeze({
    modes: singularValues.length,
    samples: rows,
    singularValues: singularValues.slice(),
    squaredCovarianceFraction: singularValues.map((value) => value ** 2 / totalSquaredCovariance),
    totalSquaredCovariance,
    correlations: singularValues.map((value, i) =>
      Math.min(1, (value * divisor) / Math.sqrt(leftSquares[i] * rightSquares[i])),
    ),
    left: createSide(left),
    right: createSide(right),
    warnings,
    toDataset: () => storeMca(state),
  });
}

function createSide(side: SideState): McaSide {
  const { preparation } = side;
  const asField = (series: Matrix, times: Dimension, choice?: ModeChoice): Field => {
    const modes = chooseModes(choice, series.cols);
    const dimension = modeDimension(modes, preparation.stacking, times);
    return seriesField("coefficient", pickColumns(series, modes), times, dimension, {
      long_name: "expansion coefficient",
    });
  };
  return {
    variables: preparation.stacking.parts.map(({ grid }) => grid.name),
    vectors: (options = {}) => mapsOf(side, side.vectors, options, "Singular vector", false),
    coefficients: ({ modes } = {}) => asField(side.coefficients, side.times, modes),
    homogeneousMaps: (options = {}) => mapsOf(side, side.homogeneous, options, "Homogeneous correlation", false),
    heterogeneousMaps: (options = {}) => mapsOf(side, side.heterogeneous, options, "Heterogeneous correlation", false),
    project(data, options = {}) {
      const { matrix, times, warnings } = runNow(transform(newSamples(data, preparation), preparation, options));
      const series = runNow(seriesOf(matrix, scaleColumns(side.vectors, matrix.factor)));
      return { ...asField(series, times, options.modes), warnings };
    },
  };
}
