import { ClimodesError, type Field, type ProgressOptions } from "@climodes/core";
import { gram, multiply, solve, toMatrix, type Matrix } from "@climodes/linalg";
import { firstDimension, sequence, type Dimension } from "../data/grid";
import { samplesFirst, type Samples } from "../data/samples";
import type { Work } from "../data/work";
import { pickColumns, pickRows, scaleColumns } from "../kernels/columns";
import { seriesOf } from "../stacking/anomaly-matrix";
import { restore } from "../stacking/prepare";
import { factorOf, partOf } from "../stacking/stacking";
import { transform } from "../stacking/transform";
import type { PcOptions, Projection, ReconstructOptions } from "./interface";
import { chooseModes, modeDimension, pcFactors, seriesField, type EofState } from "./state";

export function pcField(state: EofState, pcs: Matrix, times: Dimension, options: PcOptions): Field {
  const modes = chooseModes(options.modes, pcs.cols);
  const scaled = pickColumns(scaleColumns(pcs, pcFactors(state.eigenvalues, options.scaling)), modes);
  const dimension = modeDimension(modes, state.preparation.stacking, times);
  return seriesField("pc", scaled, times, dimension, {
    long_name: "principal component",
    scaling: options.scaling ?? "none",
  });
}

export function* project(state: EofState, samples: Samples, options: PcOptions & ProgressOptions): Work<Projection> {
  const { matrix, times, warnings } = yield* transform(samples, state.preparation, options);
  const factor = factorOf(state.preparation.stacking);
  const vectors = scaleColumns(state.patterns, factor);
  // Rotated EOFs are not orthogonal, so their PCs are a least-squares fit.
  const duals = state.unrotatedEigenvalues ? solve(gram(vectors, { of: "rows" }), vectors) : vectors;
  return { ...pcField(state, yield* seriesOf(matrix, scaleColumns(duals, factor)), times, options), warnings };
}

export function reconstruct(state: EofState, options: ReconstructOptions): Field {
  const part = partOf(state.preparation.stacking, options.variable);
  const count = state.eigenvalues.length;
  const { series, times, held } = givenPcs(state, options);
  const modes = options.modes === undefined ? held : chooseModes(options.modes, count);
  const lacking = modes.find((mode) => !held.includes(mode));
  if (lacking !== undefined) {
    throw new ClimodesError(
      "SHAPE_MISMATCH",
      `The PCs do not include mode ${lacking + 1}. Give it, or leave it out of modes.`,
    );
  }
  const factors = pcFactors(state.eigenvalues, options.pcs && (options.scaling ?? scalingOf(options.pcs)));
  const pcs = scaleColumns(
    pickColumns(
      series,
      modes.map((mode) => held.indexOf(mode)),
    ),
    Array.from(modes, (mode) => 1 / factors[mode]),
  );
  const patterns = pickColumns(pickRows(state.patterns, modes), sequence(part.cells.length, part.firstColumn));
  return restore(state.preparation, part, multiply(pcs, patterns), times, options.addMean ?? true);
}

/** PCs that a model gave out say how they are scaled. */
function scalingOf(pcs: NonNullable<ReconstructOptions["pcs"]>): PcOptions["scaling"] {
  return "attrs" in pcs ? (["unit", "multiply"] as const).find((scaling) => scaling === pcs.attrs.scaling) : undefined;
}

function givenPcs(
  state: EofState,
  { pcs }: ReconstructOptions,
): { series: Matrix; times: Dimension; held: Int32Array } {
  const count = state.eigenvalues.length;
  if (!pcs) return { series: state.pcs, times: state.times, held: sequence(count) };
  if (!("dims" in pcs)) {
    const series = toMatrix(pcs);
    return { series, times: { name: "row", length: series.rows, coords: {} }, held: chooseModes(series.cols, count) };
  }
  if (pcs.dims.length !== 2) {
    throw new ClimodesError(
      "SHAPE_MISMATCH",
      `The PCs have the dimensions ${pcs.dims.join(", ")}. Give times × modes.`,
    );
  }
  const field = pcs.dims[0] === "mode" && state.times.name !== "mode" ? samplesFirst(pcs, pcs.dims[1]) : pcs;
  const [rows, cols] = field.shape;
  const numbers = /mode$/.test(field.dims[1]) ? field.coords[field.dims[1]]?.values : undefined;
  const held = chooseModes(numbers ? Array.from(numbers) : cols, count);
  return { series: toMatrix({ rows, cols, data: field.data }), times: firstDimension(field), held };
}
