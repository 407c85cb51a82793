import { ClimodesError, type ProgressOptions } from "@climodes/core";
import { eof } from "@climodes/eof";
import { identity, toMatrix, type InputMatrix, type Matrix } from "@climodes/linalg";
import { mapElements, pickColumns, run, total } from "../dynamics/matrices";
import { writeAnomalies, type Baseline } from "../fields/anomalies";
import { areasOf } from "../fields/grid";
import type { Group } from "../fields/recipes";
import type { DatedSpans } from "../fields/spans";
import { columnMoments, fillGaps, type Moments } from "../kernels/columns";
import type { Workspace } from "../kernels/workspace";
import type { Component, Settings } from "../model/state";
import { inSeason, seasonOfMonth } from "../time/season";
import type { TrainingRecord } from "./inputs";

/** A variable that is ready for its EOFs. All of a group's members have spans at the same times. */
export interface Member {
  readonly record: TrainingRecord;
  readonly baseline: Baseline;
  readonly spans: DatedSpans;
}

export interface Truncated {
  /** Their states are counted from 0. */
  readonly components: readonly Component[];
  /** Times × states. */
  readonly pcs: Matrix;
  readonly names: readonly string[];
  readonly varianceFraction: Float64Array;
  readonly warnings: readonly string[];
}

export interface Means extends ProgressOptions {
  readonly settings: Settings;
  readonly workspace: Workspace;
}

/** The share of the times at which a cell must have a value. */
const LEAST_VALID = 0.9;
/** Looser than an EOF analysis needs: the model depends on the span of the EOFs, and hardly on each one. */
const EOF_TOLERANCE = 1e-5;

/** A group's anomalies, weighted by √cos(latitude), divided by each variable's overall deviation, and cut to its EOFs. */
export function truncate(group: Group, members: readonly Member[], { settings, workspace }: Means): Truncated {
  const { matrix, columns } = joinAnomalies(members, workspace);
  const moments = columnMoments(matrix, run(0, matrix.rows));
  const means = moments.sums.map((sum, j) => sum / moments.counts[j] || 0);
  if (moments.counts.some((count) => count < matrix.rows)) fillGaps(matrix, means);
  const kept = columns.map((own) => own.filter((j) => moments.counts[j] >= LEAST_VALID * matrix.rows));
  const warnings = members.flatMap(({ record }, i) => gapsOf(record.grid.name, columns[i], kept[i], moments, matrix));
  const deviations = deviationsOf(matrix, moments, means, members[0].spans, settings);

  const isSeries = matrix.cols === 1;
  const cellsOf = (i: number): Int32Array =>
    Int32Array.from(kept[i], (j) => members[i].baseline.cells[j - columns[i][0]]);
  const weights = new Float64Array(matrix.cols);
  members.forEach(({ record: { grid } }, i) => {
    const overall = Math.sqrt(total(kept[i].map((j) => deviations.data[j] ** 2)) / kept[i].length);
    if (!(overall > 0)) {
      const message = `${grid.name} does not vary in time, which would make the covariance C0 singular. Leave it out.`;
      throw new ClimodesError("SINGULAR_MATRIX", message);
    }
    const areas = areasOf({ grid, cells: cellsOf(i) });
    kept[i].forEach((j, k) => (weights[j] = isSeries ? 1 : Math.sqrt(areas[k]) / overall));
  });
  const { patterns, ...states } = isSeries
    ? asItStands(group, matrix, means[0])
    : leadingModes(group, matrix, weights, settings.seed);

  const components = members.map(({ record: { grid, recipe }, baseline }, i): Component => {
    const mean = Float64Array.from(kept[i], (j) => baseline.mean[j - columns[i][0]] + means[j]);
    return {
      ...{ grid, cells: cellsOf(i), climatology: baseline.climatology, mean, firstState: 0 },
      recipe: { ...recipe, ...{ mask: undefined } },
      patterns: pickColumns(patterns, kept[i]),
      factors: Float64Array.from(kept[i], (j) => weights[j] ** 2),
      deviations: pickColumns(deviations, kept[i]),
    };
  });
  return { ...states, components, warnings };
}

function joinAnomalies(members: readonly Member[], workspace: Workspace): { matrix: InputMatrix; columns: number[][] } {
  let width = 0;
  const columns = members.map(({ baseline: { cells } }) => run((width += cells.length) - cells.length, cells.length));
  const single = members.every(({ record: { values } }) => values.cols > 1 && values.data instanceof Float32Array);
  const matrix = workspace(members[0].spans.first.length, width, single);
  members.forEach(({ record, baseline, spans }, i) => writeAnomalies(record, baseline, spans, matrix, columns[i][0]));
  return { matrix, columns };
}

function gapsOf(name: string, all: number[], kept: number[], { counts }: Moments, { rows }: InputMatrix): string[] {
  if (kept.length === 0) {
    const message = `No cell of ${name} has values at ${100 * LEAST_VALID}% of the times. Fill its gaps first, or select a better period.`;
    throw new ClimodesError("MISSING_VALUES", message);
  }
  const [dropped, filled] = [all.length - kept.length, total(kept.map((j) => rows - counts[j]))];
  return [
    dropped > 0 && `Left out ${dropped} cells of ${name} with values at under ${100 * LEAST_VALID}% of the times.`,
    filled > 0 && `Filled ${filled} missing values of ${name} with the cell's mean.`,
  ].filter((warning) => warning !== false);
}

/** About the mean of all the times, as C0 is: one row for all of them, and one for each monthly model. */
function deviationsOf(
  matrix: InputMatrix,
  overall: Moments,
  means: Float64Array,
  { dates }: DatedSpans,
  { monthly }: Settings,
): Matrix {
  const rowsOf = (month: number): number[] =>
    run(0, matrix.rows).filter((row) => inSeason(dates.values[row], dates, seasonOfMonth(month)));
  const byMonth = monthly ? run(1, 12).map((month) => columnMoments(matrix, rowsOf(month))) : [];
  return toMatrix(
    [overall, ...byMonth].map(({ counts, sums, squares }) =>
      means.map((mean, j) => {
        const scatter = squares[j] - 2 * mean * sums[j] + counts[j] * mean ** 2;
        return scatter > 1e-13 * squares[j] ? Math.sqrt(scatter / Math.max(1, counts[j] - 1)) : 0;
      }),
    ),
  );
}

type Modes = Pick<Truncated, "pcs" | "names" | "varianceFraction"> & { readonly patterns: Matrix };

function asItStands({ name }: Group, series: InputMatrix, mean: number): Modes {
  const pcs = mapElements(toMatrix(series), (value) => value - mean);
  return { pcs, patterns: identity(1), names: [name], varianceFraction: Float64Array.of(1) };
}

function leadingModes({ name, modes }: Group, matrix: InputMatrix, weights: Float64Array, seed?: number): Modes {
  try {
    const model = eof(matrix, { modes, weights, seed, tolerance: EOF_TOLERANCE });
    return {
      pcs: toMatrix({ rows: matrix.rows, cols: model.modes, data: model.pcs().data }),
      patterns: toMatrix({ rows: model.modes, cols: matrix.cols, data: model.patterns().data }),
      names: run(1, model.modes).map((mode) => `${name}_pc${mode}`),
      varianceFraction: model.varianceFraction,
    };
  } catch (cause) {
    if (!(cause instanceof ClimodesError)) throw cause;
    throw new ClimodesError(cause.code, `In the EOFs of ${name}: ${cause.message}`, { cause });
  }
}
