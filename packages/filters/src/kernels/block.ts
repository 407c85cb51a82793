import type { FloatArray } from "@climodes/core";
import { kernels } from "./load";

/** A matrix with one row for each time, which tasks work through in blocks of columns. */
export interface ColumnJob {
  readonly input: FloatArray;
  readonly output: FloatArray;
  readonly rows: number;
  readonly cols: number;
  readonly blockColumns: number;
}

/** One block's columns, and the layout of its rows in the kernels' memory. */
export interface Block {
  readonly first: number;
  readonly columns: number;
  /** Bytes that the kernels work on in each row. */
  readonly width: number;
  /** Bytes from row to row. */
  readonly stride: number;
}

/** Wide enough that reading a row's piece streams, narrow enough that a few hundred rows stay in the cache. */
export const BLOCK_COLUMNS = 144;

export function blockOf({ cols, blockColumns }: ColumnJob, chunk: number): Block {
  const first = chunk * blockColumns;
  const columns = Math.min(blockColumns, cols - first);
  const width = 32 * Math.ceil(columns / 4);
  // An odd number of cache lines spreads a column over all cache sets, with room for a row's wavenumbers.
  return { first, columns, width, stride: 64 * (Math.ceil((width + 32) / 64) | 1) };
}

/** Zeroed rows in scratch memory. */
export function reserveRows({ stride }: Block, count: number): number {
  const address = kernels().reserve(count * stride);
  rowsAt(address, count, { stride }).fill(0);
  return address;
}

export function rowsAt(address: number, count: number, { stride }: Pick<Block, "stride">): Float64Array {
  return kernels().f64(address, (count * stride) / 8);
}

/** Copies `count` rows of the input in, from `start` on. Rows beyond the record are zeros. */
export function loadRows(job: ColumnJob, block: Block, start: number, count: number, address: number): void {
  const { input, rows, cols } = job;
  const [{ first, columns }, step] = [block, block.stride / 8];
  const target = rowsAt(address, count, block);
  const present = Math.max(0, Math.min(count, rows - start));
  for (let row = 0; row < present; row++) {
    copyRun(input, (start + row) * cols + first, target, row * step, columns);
  }
  target.fill(0, present * step);
}

export function storeRows(job: ColumnJob, block: Block, start: number, count: number, address: number): void {
  const { output, cols } = job;
  const [{ first, columns }, step] = [block, block.stride / 8];
  const source = rowsAt(address, count, block);
  for (let row = 0; row < count; row++) {
    copyRun(source, row * step, output, (start + row) * cols + first, columns);
  }
}

/** `set` is slower wherever it converts to or from shared memory. */
function copyRun(source: FloatArray, from: number, target: FloatArray, to: number, length: number): void {
  for (let i = 0; i < length; i++) target[to + i] = source[from + i];
}
