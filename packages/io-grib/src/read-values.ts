import type { ByteSource } from "@climodes/core";
import { Damage, explain } from "./faults";
import { scanLines } from "./grids/coordinates";
import type { Message } from "./messages/message";

/** A field's stored bytes. */
export interface Packed {
  readonly data: Uint8Array;
  readonly bitmap?: Uint8Array;
}

export async function fetchPacked(source: ByteSource, { data, bitmap }: Message): Promise<Packed> {
  return {
    bitmap: bitmap && (await source.read(bitmap.offset, bitmap.length)),
    data: await source.read(data.offset, data.length),
  };
}

/** Fills `values` with a field's points in the order in which it scans them, with NaN where its bitmap has a gap. */
export function unpackField(message: Message, { data, bitmap }: Packed, values: Float64Array, fileName: string): void {
  const { packing, grid } = message;
  try {
    if (bitmap && 8 * bitmap.length < grid.points) throw new Damage("its bitmap is shorter than its grid");
    const count = bitmap ? countPresent(bitmap, 0, grid.points) : grid.points;
    if ((packing.count ?? count) !== count) throw new Damage(`it has ${packing.count} values for ${count} points`);
    const storedLines = (): number[] => {
      let start = 0;
      return scanLines(grid).map((length) => (bitmap ? countPresent(bitmap, start, (start += length)) : length));
    };
    if (count > 0) packing.unpack(data, values.subarray(0, count), storedLines);
    if (bitmap) spread(values, count, bitmap);
    if (packing.zigzag) reverseOddLines(values, scanLines(grid));
  } catch (cause) {
    throw explain(cause, message.number, fileName);
  }
}

function countPresent(bitmap: Uint8Array, from: number, to: number): number {
  let count = 0;
  for (let point = from; point < to; point++) count += (bitmap[point >> 3] >> (7 - (point & 7))) & 1;
  return count;
}

/** Moves the first `count` values out to their points, from the back so that none is overwritten. */
function spread(values: Float64Array, count: number, bitmap: Uint8Array): void {
  for (let point = values.length - 1, left = count; point >= 0; point--) {
    values[point] = bitmap[point >> 3] & (128 >> (point & 7)) ? values[--left] : NaN;
  }
}

function reverseOddLines(values: Float64Array, lengths: readonly number[]): void {
  let start = 0;
  lengths.forEach((length, line) => {
    if (line % 2 === 1) values.subarray(start, start + length).reverse();
    start += length;
  });
}
