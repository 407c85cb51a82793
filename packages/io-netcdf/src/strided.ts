import { sizeOf, type ByteSource, type Scratch } from "@climodes/core";

/** Where an uncompressed array lies in a file. */
export interface StridedLayout {
  readonly offset: number;
  /** Bytes from one position to the next, along each dimension. */
  readonly strides: readonly number[];
  readonly itemSize: number;
}

/** The most that one read fetches when it also takes in the gaps between runs. */
const WINDOW = 1 << 20;

export function byteStrides(shape: readonly number[], itemSize: number): number[] {
  return shape.map((_, axis) => sizeOf(shape.slice(axis + 1)) * itemSize);
}

/** The bytes of a box, packed together in `scratch`. Runs that lie close together are fetched by one read. */
export async function readStrided(
  source: ByteSource,
  { offset, strides, itemSize }: StridedLayout,
  start: readonly number[],
  count: readonly number[],
  scratch: Scratch,
): Promise<Uint8Array> {
  const total = sizeOf(count) * itemSize;
  if (total === 0) return scratch(0);
  let [run, outer] = [itemSize, count.length];
  while (outer > 0 && (strides[outer - 1] === run || count[outer - 1] === 1)) run *= count[--outer];
  let offsets = [start.reduce((sum, position, axis) => sum + position * strides[axis], offset)];
  for (let axis = 0; axis < outer; axis++) {
    const finer: number[] = [];
    for (const base of offsets) for (let i = 0; i < count[axis]; i++) finer.push(base + i * strides[axis]);
    offsets = finer;
  }

  const widestGap = source.readInto ? 1 << 13 : 1 << 18;
  const bytes = scratch(total + Math.min(WINDOW, offsets[offsets.length - 1] + run - offsets[0] - total));
  for (let first = 0; first < offsets.length;) {
    let end = first + 1;
    const isNear = (i: number): boolean =>
      offsets[i] - offsets[i - 1] - run <= widestGap && offsets[i] + run - offsets[first] <= WINDOW;
    while (end < offsets.length && isNear(end)) end++;
    const window = bytes.subarray(first * run, first * run + offsets[end - 1] + run - offsets[first]);
    if (source.readInto) await source.readInto(window, offsets[first]);
    else window.set(await source.read(offsets[first], window.length));
    for (let i = first + 1; i < end; i++) {
      const from = offsets[i] - offsets[first];
      window.copyWithin((i - first) * run, from, from + run);
    }
    first = end;
  }
  return bytes.subarray(0, total);
}
