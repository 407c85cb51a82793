import type { FloatArray } from "@climodes/core";
import { defineKernels } from "@climodes/linalg";
import binaries from "../generated/kernels";

export interface MomentsJob {
  readonly values: FloatArray;
  /** The length of a row of `values`. */
  readonly width: number;
  readonly rows: Int32Array;
  readonly cellsPerChunk: number;
  /** Each cell's first valid value, and NaN until there is one. Sums about it keep their digits. */
  readonly origin: Float64Array;
  readonly missing: Float64Array;
  readonly sum: Float64Array;
  readonly squares: Float64Array;
}

interface Exports {
  addMoments(values: number, pitch: number, rows: number, pairs: number, isSingle: boolean, sums: number): void;
}

const kernels = /* @__PURE__ */ defineKernels<Exports>(binaries);
const BLOCK_ROWS = 6;

export default function addMoments(job: MomentsJob, chunk: number): void {
  const { values, width, rows } = job;
  const { run, reserve, scratch, f32, f64 } = kernels();
  const first = chunk * job.cellsPerChunk;
  const cells = Math.min(job.cellsPerChunk, width - first);
  const [pairs, isSingle] = [Math.ceil(cells / 2), values instanceof Float32Array];
  const moments = [job.origin, job.missing, job.sum, job.squares].map((all) => all.subarray(first, first + cells));
  const placeOf = (cell: number, moment: number): number => 8 * (cell >> 1) + 2 * moment + (cell & 1);

  scratch(() => {
    const pitch = 2 * pairs * values.BYTES_PER_ELEMENT;
    const [blockAddress, sumsAddress] = [reserve(BLOCK_ROWS * pitch), reserve(64 * pairs)];
    const block = (isSingle ? f32 : f64)(blockAddress, BLOCK_ROWS * 2 * pairs);
    const sums = f64(sumsAddress, 8 * pairs);
    moments.forEach((own, moment) => {
      for (let cell = 0; cell < cells; cell++) sums[placeOf(cell, moment)] = own[cell];
    });
    for (let row = 0; row < rows.length; row += BLOCK_ROWS) {
      const count = Math.min(BLOCK_ROWS, rows.length - row);
      for (let i = 0; i < count; i++) {
        const start = rows[row + i] * width + first;
        block.set(values.subarray(start, start + cells), i * 2 * pairs);
      }
      run.addMoments(blockAddress, pitch, count, pairs, isSingle, sumsAddress);
    }
    moments.forEach((own, moment) => {
      for (let cell = 0; cell < cells; cell++) own[cell] = sums[placeOf(cell, moment)];
    });
  });
}
