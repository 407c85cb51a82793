import type { FloatArray } from "@climodes/core";
import { BYTES, copyIn, inFours, reserveZeros, withKernels, type MatrixKernels } from "./kernels";
import { stageBlock } from "./stage";

export interface GramProductJob {
  readonly data: FloatArray;
  readonly cols: number;
  readonly vectors: Float64Array;
  readonly chunkRows: number;
  /** Each chunk's share of the product, one after another. */
  readonly shares: Float64Array;
}

const BLOCK_ROWS = 24;

/** One chunk's rows B give V·BᵀB. Each block of them is copied in once and serves both products. */
export default function gramProductShare(
  { data, cols, vectors, chunkRows, shares }: GramProductJob,
  chunk: number,
): void {
  withKernels((kernels) => {
    const count = vectors.length / cols;
    const [width, panels] = [inFours(count), inFours(count) / 4];
    const packedVectors = pack(kernels, copyIn(kernels, vectors), cols * BYTES, BYTES, count, cols);
    const sums = reserveZeros(kernels, inFours(cols) * width);
    const end = Math.min(data.length / cols, (chunk + 1) * chunkRows);
    const atOnce = Math.max(BLOCK_ROWS, Math.min(256, inFours(2 ** 15 / cols)));
    for (let row = chunk * chunkRows; row < end; row += atOnce) {
      const rows = Math.min(atOnce, end - row);
      kernels.scratch(() => {
        const { address, pitch } = stageBlock(kernels, data, cols, { row, rows, col: 0, cols });
        const scores = reserveZeros(kernels, inFours(rows) * width);
        kernels.run.multiplyStrips(rows, address, pitch, BYTES, packedVectors, panels, cols, scores, width * BYTES);
        const packedScores = pack(kernels, scores, BYTES, width * BYTES, count, rows);
        kernels.run.multiplyStrips(cols, address, BYTES, pitch, packedScores, panels, rows, sums, width * BYTES);
      });
    }
    const values = kernels.f64(sums, cols * width);
    const share = shares.subarray(chunk * vectors.length);
    for (let i = 0; i < count; i++) for (let j = 0; j < cols; j++) share[i * cols + j] = values[j * width + i];
  });
}

function pack(
  kernels: MatrixKernels,
  source: number,
  lineStep: number,
  depthStep: number,
  lines: number,
  depth: number,
): number {
  const panels = kernels.reserve(inFours(lines) * depth * BYTES);
  for (let line = 0; line < lines; line += 4) {
    kernels.run.packPanel(
      source + line * lineStep,
      lineStep,
      depthStep,
      lines - line,
      depth,
      panels + line * depth * BYTES,
    );
  }
  return panels;
}
