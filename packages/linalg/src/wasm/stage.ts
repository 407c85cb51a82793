import type { FloatArray } from "@climodes/core";
import { BYTES, type MatrixKernels } from "./kernels";

/** A rectangle of a row-major array. */
export interface Block {
  readonly row: number;
  readonly rows: number;
  readonly col: number;
  readonly cols: number;
}

/** Kernels work in fours, so they may read this many rows or columns past a block; what they make of it is dropped. */
const OVERHANG = 4;

/** Copies a block into newly reserved memory, as doubles. The pitch is the distance between its rows in bytes. */
export function stageBlock(
  kernels: MatrixKernels,
  data: FloatArray,
  dataCols: number,
  { row, rows, col, cols }: Block,
): { address: number; pitch: number } {
  // Rows a multiple of 512 bytes apart compete for the same few cache lines.
  const width = cols % 64 === 0 ? cols + 8 : cols;
  const count = rows * width;
  const address = kernels.reserve((count + OVERHANG * (width + 1)) * BYTES);
  const isSingle = data instanceof Float32Array;
  const landing = isSingle ? kernels.reserve((count + OVERHANG) * 4) : address;
  const target = isSingle ? kernels.f32(landing, count) : kernels.f64(landing, count);
  if (width === dataCols && cols === dataCols) {
    target.set(data.subarray(row * dataCols, (row + rows) * dataCols));
  } else if (cols < 24) {
    for (let i = 0; i < rows; i++) {
      for (let j = 0, start = (row + i) * dataCols + col; j < cols; j++) target[i * width + j] = data[start + j];
    }
  } else {
    for (let i = 0, start = row * dataCols + col; i < rows; i++, start += dataCols) {
      target.set(data.subarray(start, start + cols), i * width);
    }
  }
  if (isSingle) kernels.run.widen(landing, count, address);
  return { address, pitch: width * BYTES };
}
