import { ClimodesError, counted, listNames } from "@climodes/core";
import { firstDimension, gridOf, type Dimension } from "../data/grid";
import type { Samples } from "../data/samples";
import type { Work } from "../data/work";
import { sum } from "../kernels/columns";
import { anomalyMatrix, type AnomalyMatrix } from "./anomaly-matrix";
import { describeColumns, noteRounding, scaleAndWeigh, type Removed } from "./column-statistics";
import { checkHasValues, keepCells, type GapReport } from "./gaps";
import { lagsOf, settingFor, type StackOptions } from "./options";
import { laggedRows, stepsAt, type Rows } from "./rows";
import { factorOf, type Part, type Stacking } from "./stacking";
import { survey, surveyLags } from "./survey";
import { defaultWeights, weightsOn } from "./weights";

export interface FittedStacking {
  readonly stacking: Stacking;
  readonly matrix: AnomalyMatrix;
  readonly rows: Rows;
  /** The times of the matrix's rows. */
  readonly times: Dimension;
  /** The trace of AᵀA ÷ (n − ddof). */
  readonly totalVariance: number;
  /** A singular value of A below this could come from the rounding of the input alone. */
  readonly roundingLevel: number;
  readonly gaps: GapReport;
  readonly warnings: readonly string[];
}

/** Centring within a product loses twice as many digits as the mean has over the spread. */
const LARGEST_IMPLICIT_MEAN = 300;

/** Finds the mask, means, scales and weights that turn these samples into a matrix. */
export function* fitStacking(
  samples: Samples,
  options: StackOptions,
  removed: readonly (Removed | undefined)[] = [],
): Work<FittedStacking> {
  const { center = true, ddof = 1, missing = "drop" } = options;
  const grids = samples.variables.map(gridOf);
  const names = grids.map(({ name }) => name);
  const weights = grids.map((grid) => weightsOn(grid, settingFor(options.weights, grid.name) ?? defaultWeights(grid)));
  const lags = names.map((name) => lagsOf(options, name));

  const { present, moments, precision } = yield* survey(samples, options);
  checkHasValues(samples.variables, moments);
  const rows = laggedRows(samples, present, lags.flat());
  const count = stepsAt(rows).length;
  checkEnough(names, count, Math.max(ddof, Number(center)));
  const kept = keepCells(names, moments, present.length, options);
  const lagged = rows.size > 1 ? yield* surveyLags(samples, rows, lags) : moments.map((own) => [own]);

  let columns = 0;
  const parts = grids.map((grid, i): Part => {
    const fillValue = settingFor(options.fillValue, grid.name);
    const takesGaps = kept[i].filledValues > 0 || fillValue !== undefined || missing === "mean" || missing === "fill";
    const part = {
      grid,
      cells: kept[i].cells,
      lags: lags[i],
      firstColumn: columns,
      fillValue,
      takesGaps,
      refusesGaps: missing === "error",
    };
    columns += part.cells.length * part.lags.length;
    return part;
  });
  const [mean, deviation, scale, weight, rounding] = Array.from({ length: 5 }, () => new Float64Array(columns));
  const stacking = { parts, center, ddof, mean, deviation, scale, weight };
  parts.forEach((part, i) => {
    describeColumns(stacking, part, lagged[i], moments[i].origin, count);
    noteRounding(stacking, part, removed[i] ?? { precision: precision[i] }, rounding);
    scaleAndWeigh(stacking, part, weights[i], options);
  });

  const factor = factorOf(stacking);
  const variance = sum(factor.map((value, j) => (value * deviation[j]) ** 2));
  const meanSquare = sum(factor.map((value, j) => (value * mean[j]) ** 2));
  const totalVariance = variance + (center ? 0 : (meanSquare * count) / (count - ddof));
  if (!(totalVariance > 0)) {
    const cause = factor.some((value) => value > 0) ? "does not vary in time" : "has the weight 0 in every cell";
    throw new ClimodesError(
      "INVALID_DATA",
      `${listNames(names)} ${cause}, so it has no modes. Check the variable and the selection.`,
    );
  }

  const total = (key: "maskedCells" | "droppedCells" | "filledValues"): number => sum(kept.map((own) => own[key]));
  const gaps = {
    skippedTimes: samples.steps - present.length,
    maskedCells: total("maskedCells"),
    droppedCells: total("droppedCells"),
    filledValues: total("filledValues"),
  };
  const mayBorrow = gaps.filledValues === 0 && meanSquare < variance * LARGEST_IMPLICIT_MEAN ** 2;
  return {
    stacking,
    matrix: anomalyMatrix(samples, stacking, rows, mayBorrow),
    rows,
    times: firstDimension(samples.variables[0], stepsAt(rows)),
    totalVariance,
    roundingLevel: noiseNorm(
      rounding.map((error, j) => error * factor[j]),
      count,
    ),
    gaps,
    warnings: [...skippedTimes(gaps.skippedTimes), ...kept.flatMap(({ warnings }) => warnings)],
  };
}

export function skippedTimes(count: number): string[] {
  return count > 0 ? [`Left out ${counted(count, "time step")} with no valid value.`] : [];
}

function checkEnough(names: readonly string[], count: number, lost: number): void {
  if (count > lost) return;
  const message = `${listNames(names)} has only ${counted(count, "usable time step")}, and a variance needs at least ${lost + 1}. Select a longer period.`;
  throw new ClimodesError("TOO_FEW_VALUES", message);
}

/** The norm of a matrix of independent errors is about that of its longest column plus that of a row. */
function noiseNorm(errors: Float64Array, rows: number): number {
  return errors.reduce((a, b) => Math.max(a, b)) * Math.sqrt(rows) + Math.sqrt(sum(errors.map((error) => error ** 2)));
}
