import { textAttribute, type Field } from "@climodes/core";
import { gram, multiply, type Matrix } from "@climodes/linalg";
import { addOuter, columnSums, pickRows, scaleColumns, scaleRows } from "../kernels/columns";
import { offsetOf, partOf, unstack } from "../stacking/stacking";
import type { MapOptions } from "./interface";
import { chooseModes, modeDimension, type EofState } from "./state";

/** Some rows of a matrix of modes × columns, as one variable's maps. */
export function mapsOf(
  state: Pick<EofState, "preparation" | "times">,
  maps: Matrix,
  options: MapOptions,
  title: string,
  hasUnits: boolean,
): Field {
  const { stacking } = state.preparation;
  const modes = chooseModes(options.modes, maps.rows);
  const field = unstack(
    partOf(stacking, options.variable),
    pickRows(maps, modes),
    modeDimension(modes, stacking, state.times),
  );
  const units = hasUnits ? textAttribute(field.attrs, "units") : undefined;
  return { ...field, attrs: { long_name: `${title} of ${field.name}`, ...(units && { units }) } };
}

/** The patterns are the anomalies' regression on the PCs, so the covariances need no second look at the data. */
export function covariances({ pcs, patterns, preparation: { stacking } }: EofState): Matrix {
  const divisor = pcs.rows - stacking.ddof;
  const result = multiply(gram(pcs), patterns, { alpha: 1 / divisor });
  const offset = offsetOf(stacking);
  addOuter(
    result,
    columnSums(pcs),
    stacking.mean.map((mean, column) => (offset[column] - mean) / divisor),
  );
  return result;
}

export function correlations(state: EofState): Matrix {
  const {
    pcs,
    eigenvalues,
    preparation: { stacking },
  } = state;
  const inverseOf = (deviation: number): number => (deviation > 0 ? 1 / deviation : 0);
  const deviations = columnSums(pcs).map((total, mode) =>
    Math.sqrt(eigenvalues[mode] - total ** 2 / pcs.rows / (pcs.rows - stacking.ddof)),
  );
  const result = scaleColumns(
    scaleRows(covariances(state), deviations.map(inverseOf)),
    stacking.deviation.map(inverseOf),
  );
  return { ...result, data: result.data.map((value) => Math.max(-1, Math.min(1, value))) };
}
