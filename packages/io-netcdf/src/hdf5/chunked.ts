import { ClimodesError, createScratch, messageOf, sizeOf, type Scratch } from "@climodes/core";
import { damaged } from "../damaged";
import type { Runtime } from "../runtime";
import { byteStrides } from "../strided";
import { openChunkIndex } from "./chunk-index";
import type { Hdf5File } from "./cursor";
import { undoFilters } from "./filters";
import type { Hdf5Dataset } from "./objects";

/** The bytes of a box, aligned and free to be changed. */
export type BoxReader = (start: readonly number[], count: readonly number[], scratch: Scratch) => Promise<Uint8Array>;

const LARGEST_CHUNK = 2 ** 31;

export function chunkedReader(
  file: Hdf5File,
  { path, shape, datatype, filters, fill }: Hdf5Dataset,
  { address, chunks }: { address: number; chunks: readonly number[] },
  runtime: Runtime,
): BoxReader {
  const { source, base } = file;
  const chunkSize = sizeOf(chunks) * datatype.size;
  if (chunks.length !== shape.length || chunkSize === 0)
    throw damaged(source.name, `the chunks of ${path} do not fit its shape`);
  if (chunkSize > LARGEST_CHUNK) {
    throw new ClimodesError(
      "TOO_LARGE",
      `${source.name} stores ${path} in chunks of over 2 GiB. Make them smaller with "nccopy -c".`,
    );
  }
  const findChunk = openChunkIndex(file, address, chunks);
  const readChunk = async (origin: readonly number[], scratch: Scratch): Promise<Uint8Array | undefined> => {
    const chunk = await findChunk(origin);
    if (!chunk) return undefined;
    const stored = await source.read(base + chunk.address, chunk.size);
    const applied = filters.filter((_, position) => !(chunk.skippedFilters & (1 << position)));
    const bytes = await undoFilters(stored, applied, chunkSize, runtime, scratch).catch((cause: unknown) => {
      throw damaged(source.name, `a chunk of ${path} cannot be decompressed (${messageOf(cause)})`);
    });
    // The source's own bytes must stay as they are.
    return bytes.buffer === stored.buffer || bytes.byteOffset % 8 !== 0 ? new Uint8Array(bytes) : bytes;
  };

  return async (start, count, scratch) => {
    const boxSize = sizeOf(count) * datatype.size;
    if (chunks.every((length, axis) => count[axis] === length && start[axis] % length === 0)) {
      return (await readChunk(start, scratch)) ?? filled(scratch(boxSize), fill);
    }
    const box = scratch(boxSize);
    const chunkScratch = createScratch();
    const [fromStrides, toStrides] = [byteStrides(chunks, datatype.size), byteStrides(count, datatype.size)];
    for (const origin of originsWithin(start, count, chunks)) {
      const first = origin.map((at, axis) => Math.max(at, start[axis]));
      const lengths = origin.map((at, axis) => Math.min(at + chunks[axis], start[axis] + count[axis]) - first[axis]);
      const offsetIn = (corner: readonly number[], strides: number[]): number =>
        first.reduce((sum, at, axis) => sum + (at - corner[axis]) * strides[axis], 0);
      const inner = Math.max(
        0,
        lengths.findLastIndex((length, axis) => length !== chunks[axis] || length !== count[axis]),
      );
      const run = lengths[inner] * toStrides[inner];
      const chunk = await readChunk(origin, chunkScratch);
      const copy = (axis: number, from: number, to: number): void => {
        if (axis < inner)
          for (let i = 0; i < lengths[axis]; i++)
            copy(axis + 1, from + i * fromStrides[axis], to + i * toStrides[axis]);
        else if (!chunk) filled(box.subarray(to, to + run), fill);
        else if (run > 32) box.set(chunk.subarray(from, from + run), to);
        else for (let i = 0; i < run; i++) box[to + i] = chunk[from + i];
      };
      copy(0, offsetIn(origin, fromStrides), offsetIn(start, toStrides));
    }
    return box;
  };
}

/** Repeats one value's bytes over the target. */
export function filled(target: Uint8Array, value: Uint8Array): Uint8Array {
  if (value.length === 0) return target.fill(0);
  target.set(value.subarray(0, target.length));
  for (let done = value.length; done < target.length; done *= 2) target.copyWithin(done, 0, done);
  return target;
}

function* originsWithin(
  start: readonly number[],
  count: readonly number[],
  chunks: readonly number[],
  outer: number[] = [],
): Generator<number[]> {
  const axis = outer.length;
  if (axis === chunks.length) return yield outer;
  for (let at = start[axis] - (start[axis] % chunks[axis]); at < start[axis] + count[axis]; at += chunks[axis]) {
    yield* originsWithin(start, count, chunks, [...outer, at]);
  }
}
