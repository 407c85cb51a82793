import { allocate } from "@climodes/core";
import type { InputMatrix } from "@climodes/linalg";

/** Gives a matrix with arbitrary contents, which lasts until the next call. */
export type Workspace = (rows: number, cols: number, single: boolean) => InputMatrix;

/** One piece of memory for variable after variable: the first touch of a page costs more than the work on it. */
export function createWorkspace(expectedBytes: number = 0): Workspace {
  let memory = allocate(Uint8Array, expectedBytes);
  return (rows, cols, single) => {
    const type = single ? Float32Array : Float64Array;
    const bytes = rows * cols * type.BYTES_PER_ELEMENT;
    if (bytes > memory.length) memory = allocate(Uint8Array, bytes);
    return { rows, cols, data: new type(memory.buffer, 0, rows * cols) };
  };
}
