import { ClimodesError, type ProgressOptions } from "@climodes/core";
import { eof } from "@climodes/eof";
import { identity, rowOf, toMatrix, type InputMatrix, type Matrix } from "@climodes/linalg";
import { mapElements, pickColumns, run, total } from "../dynamics/matrices";
import { writeAnomalies, type Baseline } from "../fields/anomalies";
import { areasOf } from "../fields/grid";
import type { Group } from "../fields/recipes";
import type { DatedSpans } from "../fields/spans";
import { fillGaps } from "../kernels/columns";
import type { Workspace } from "../kernels/workspace";
import type { Component, Settings } from "../model/state";
import type { TrainingRecord } from "./inputs";
import { partsOf, statisticsOf, type Statistics } from "./statistics";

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
  const { dates } = members[0].spans;
  const single = members.every(({ record: { values } }) => values.cols > 1 && values.data instanceof Float32Array);
  const widths = members.map(({ baseline }) => baseline.cells.length);
  const target = workspace(dates.values.length, total(widths), single);
  const parts = settings.monthly ? partsOf(dates) : undefined;
  const [means, weights] = [new Float64Array(target.cols), new Float64Array(target.cols)];

  const blocks = members.map((member, i) => {
    const firstColumn = total(widths.slice(0, i));
    const moments = writeAnomalies(member.record, member.baseline, member.spans, { target, firstColumn, parts });
    const statistics = statisticsOf(moments, parts !== undefined);
    const block = blockOf(member, statistics);
    const columns = block.kept.map((j) => firstColumn + j);
    means.set(statistics.means, firstColumn);
    columns.forEach((column, k) => (weights[column] = Math.sqrt(block.component.factors[k])));
    return { ...block, columns };
  });
  const warnings = blocks.flatMap((block) => block.warnings);
  if (warnings.length > 0) fillGaps(target, means);

  if (target.cols === 1) {
    const components = [{ ...blocks[0].component, factors: Float64Array.of(1), patterns: identity(1) }];
    const pcs = mapElements(toMatrix(target), (value) => value - means[0]);
    return { components, pcs, names: [group.name], varianceFraction: Float64Array.of(1), warnings };
  }
  const { patterns, ...states } = leadingModes(group, target, weights, settings.seed);
  const components = blocks.map(({ component, columns }) => ({
    ...component,
    patterns: pickColumns(patterns, columns),
  }));
  return { ...states, components, warnings };
}

/** One variable's columns of its group's matrix. */
interface Block {
  /** Those with enough values. */
  readonly kept: readonly number[];
  readonly component: Omit<Component, "patterns">;
  readonly warnings: readonly string[];
}

function blockOf({ record: { grid, recipe }, baseline, spans }: Member, statistics: Statistics): Block {
  const { counts, means } = statistics;
  const [rows, share] = [spans.first.length, `${100 * LEAST_VALID}% of the times`];
  const kept = run(0, counts.length).filter((j) => counts[j] >= LEAST_VALID * rows);
  if (kept.length === 0) {
    const message = `No cell of ${grid.name} has values at ${share}. Fill its gaps first, or select a better period.`;
    throw new ClimodesError("MISSING_VALUES", message);
  }
  const deviations = pickColumns(statistics.deviations, kept);
  const variance = total(rowOf(deviations, 0).map((deviation) => deviation ** 2)) / kept.length;
  if (!(variance > 0)) {
    const message = `${grid.name} does not vary in time, which would make the covariance C0 singular. Leave it out.`;
    throw new ClimodesError("SINGULAR_MATRIX", message);
  }
  const cells = Int32Array.from(kept, (j) => baseline.cells[j]);
  const component = {
    ...{ grid, cells, climatology: baseline.climatology, deviations, firstState: 0 },
    recipe: { ...recipe, mask: undefined },
    mean: Float64Array.from(kept, (j) => baseline.mean[j] + means[j]),
    factors: areasOf({ grid, cells }).map((area) => area / variance),
  };
  const [dropped, filled] = [counts.length - kept.length, total(kept.map((j) => rows - counts[j]))];
  const warnings = [
    dropped > 0 && `Left out ${dropped} of the cells of ${grid.name}, with values at under ${share}.`,
    filled > 0 && `Filled ${filled} of the values of ${grid.name} with the cell's mean.`,
  ];
  return { kept, component, warnings: warnings.filter((warning) => warning !== false) };
}

type Modes = Pick<Truncated, "pcs" | "names" | "varianceFraction"> & { readonly patterns: Matrix };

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
