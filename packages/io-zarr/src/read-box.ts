import { sizeOf } from "@climodes/core";
import type { Chunks } from "./chunks";

interface Values {
  [position: number]: unknown;
  set?(values: ArrayLike<unknown>, offset: number): void;
  subarray?(from: number, to: number): ArrayLike<unknown>;
}

/** Chunks fetched at once, so that small ones do not each wait for the disk or the network. */
const BATCH = 16;

/** Copies a box of an array out of the chunks that it touches. In `box`, the last dimension runs fastest. */
export async function readBox(
  chunks: Chunks,
  start: readonly number[],
  count: readonly number[],
  box: Values,
): Promise<void> {
  const firsts = start.map((from, axis) => Math.floor(from / chunks.shape[axis]));
  const spans = start.map((from, axis) => Math.ceil((from + count[axis]) / chunks.shape[axis]) - firsts[axis]);
  const boxStride = count.map((_, axis) => sizeOf(count.slice(axis + 1)));
  const total = sizeOf(count) > 0 ? sizeOf(spans) : 0;

  const copyChunk = async (number: number): Promise<void> => {
    const position = spans.map(
      (span, axis) => firsts[axis] + (Math.floor(number / sizeOf(spans.slice(axis + 1))) % span),
    );
    const { values, stride } = await chunks.get(position);
    const chunk = values as Values;
    const copy = (axis: number, chunkBase: number, boxBase: number): void => {
      if (axis === count.length) return void (box[boxBase] = chunk[chunkBase]);
      const origin = position[axis] * chunks.shape[axis];
      const first = Math.max(origin, start[axis]);
      const length = Math.min(origin + chunks.shape[axis], start[axis] + count[axis]) - first;
      const from = chunkBase + (first - origin) * stride[axis];
      const to = boxBase + (first - start[axis]) * boxStride[axis];
      if (axis < count.length - 1)
        for (let i = 0; i < length; i++) copy(axis + 1, from + i * stride[axis], to + i * boxStride[axis]);
      else if (stride[axis] === 1 && length > 16 && box.set && chunk.subarray)
        box.set(chunk.subarray(from, from + length), to);
      else for (let i = 0; i < length; i++) box[to + i] = chunk[from + i * stride[axis]];
    };
    copy(0, 0, 0);
  };
  for (let first = 0; first < total; first += BATCH) {
    await Promise.all(Array.from({ length: Math.min(BATCH, total - first) }, (_, i) => copyChunk(first + i)));
  }
}
