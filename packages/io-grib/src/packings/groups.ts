import { Damage } from "../faults";
import type { BitReader } from "./bit-reader";

/** Runs of values, each stored as a reference and small offsets from it. */
export interface Groups {
  readonly references: Float64Array;
  readonly widths: Float64Array;
  readonly lengths: ArrayLike<number>;
  /** How many of the highest codes of each width mean "missing", and the width of the references. */
  readonly missing?: { readonly codes: number; readonly referenceBits: number };
}

export function checkGroupCount(groups: number, values: number): number {
  if (groups > values) throw new Damage(`it has ${groups} groups for ${values} values`);
  return groups;
}

export function unpackGroups(
  bits: BitReader,
  { references, widths, lengths, missing }: Groups,
  values: Float64Array,
): void {
  let start = 0;
  for (let group = 0; group < references.length; group++) {
    const reference = references[group];
    const width = widths[group];
    const end = start + lengths[group];
    if (end > values.length) throw new Damage("its groups hold more values than it has points");
    if (width === 0) {
      const isMissing = missing && reference >= 2 ** missing.referenceBits - missing.codes;
      values.fill(isMissing ? NaN : reference, start, end);
    } else {
      const firstMissing = missing ? 2 ** width - missing.codes : Infinity;
      bits.fill(values, start, end, width);
      for (let i = start; i < end; i++) values[i] = values[i] >= firstMissing ? NaN : values[i] + reference;
    }
    start = end;
  }
  if (start < values.length) throw new Damage("its groups hold fewer values than it has points");
}

/**
 * Undoes spatial differencing in place. The order is the number of `starts`, which replace the first values;
 * `bias` was taken off every difference. Missing values are stepped over.
 */
export function sumDifferences(values: Float64Array, starts: readonly number[], bias: number): void {
  const order = starts.length;
  if (order > 3) throw new Damage(`it claims differences of order ${order}`);
  const [w1, w2, w3] = [
    [0, 0, 0],
    [1, 0, 0],
    [2, -1, 0],
    [3, -3, 1],
  ][order];
  let [last, second, third, seen] = [0, 0, 0, 0];
  for (let i = 0; i < values.length; i++) {
    if (Number.isNaN(values[i])) continue;
    const value = seen < order ? starts[seen++] : values[i] + bias + w1 * last + w2 * second + w3 * third;
    third = second;
    second = last;
    values[i] = last = value;
  }
}
