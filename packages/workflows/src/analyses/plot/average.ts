import { findAxis, planSelection, reportProgress, sizeOf, squeeze } from "@climodes/core";
import type { DataSource, Field, ProgressOptions, Selection, Variable } from "@climodes/core";

const VALUES_AT_ONCE = 1 << 24;

/**
 * The mean over some dimensions, which skips missing values and weights by the cosine of latitude. The variable is read
 * in pieces, so it may be larger than memory.
 */
export async function readAverage(
  source: DataSource,
  variable: Variable,
  selection: Selection,
  over: readonly string[],
  progress: ProgressOptions,
): Promise<Field> {
  const whole = planSelection(variable, selection).variable;
  const averaged = whole.dims.filter((dim, axis) => over.includes(dim) && whole.shape[axis] > 1);
  const dims = whole.dims.filter((dim) => !over.includes(dim));
  if (averaged.length === 0) return squeeze(await source.read(variable.name, selection), dims);

  const shape = dims.map((dim) => whole.shape[whole.dims.indexOf(dim)]);
  const totals = { sums: new Float64Array(sizeOf(shape)), weights: new Float64Array(sizeOf(shape)) };
  const strides = stridesWithin(whole, dims);
  const [outer, length] = [whole.dims[0], whole.shape[0]];
  const count = Math.max(1, Math.floor((VALUES_AT_ONCE * length) / sizeOf(whole.shape)));
  for (let start = 0; start < length; start += count) {
    reportProgress(progress, `Averaging ${variable.name}`, start, length);
    const positions = Array.from({ length: Math.min(count, length - start) }, (_, i) => start + i);
    const indices = { ...selection.indices, [outer]: positions.map((i) => selection.indices?.[outer]?.[i] ?? i) };
    accumulate(await source.read(variable.name, { ...selection, indices }), totals, strides, start * strides[0]);
  }

  const kept = Object.entries(whole.coords).filter(
    ([, coordinate]) => !coordinate.dims.some((dim) => averaged.includes(dim)),
  );
  const coords = kept.map(([name, coordinate]) => [
    name,
    { ...coordinate, dims: coordinate.dims.filter((dim) => dims.includes(dim)) },
  ]);
  const data = totals.sums.map((sum, i) => sum / totals.weights[i]);
  return { name: whole.name, attrs: whole.attrs, dims, shape, coords: Object.fromEntries(coords), data };
}

/** For each of a variable's dimensions, its stride in an array that has only `dims`; 0 where that lacks it. */
function stridesWithin(variable: Variable, dims: readonly string[]): number[] {
  const shape = dims.map((dim) => variable.shape[variable.dims.indexOf(dim)]);
  return variable.dims.map((dim) => (dims.includes(dim) ? sizeOf(shape.slice(dims.indexOf(dim) + 1)) : 0));
}

function accumulate(
  piece: Field,
  { sums, weights }: { sums: Float64Array; weights: Float64Array },
  strides: readonly number[],
  offset: number,
): void {
  const lat = findAxis(piece, "lat");
  // A pole has no area, but its mean over time or longitude must still exist.
  const areas = lat?.values.map((degrees) => Math.max(1e-9, Math.cos((degrees * Math.PI) / 180) || 0)) ?? [1];
  const areaStrides = stridesWithin(piece, lat?.dims ?? []);
  const { data, shape } = piece;
  let next = 0;
  const walk = (axis: number, cell: number, area: number): void => {
    const isLast = axis === shape.length - 1;
    for (let i = 0; i < shape[axis]; i++, cell += strides[axis], area += areaStrides[axis]) {
      if (!isLast) {
        walk(axis + 1, cell, area);
        continue;
      }
      const value = data[next++];
      if (!Number.isFinite(value)) continue;
      sums[cell] += areas[area] * value;
      weights[cell] += areas[area];
    }
  };
  walk(0, offset, 0);
}
