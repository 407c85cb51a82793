import type { FloatArray } from "@climodes/core";
import { BYTES, inFours, reserveZeros, withKernels, type MatrixKernels } from "./kernels";
import { stageBlock } from "./stage";

/** How a factor lies: as `lines` vectors of the product's depth, which are its rows or its columns. */
export interface Layout {
  readonly lines: number;
  readonly linesAreRows: boolean;
}

/** Element (i, j) of the result comes from line i of `left` and line j of `right`. */
export interface ProductJob {
  readonly left: FloatArray;
  readonly right: FloatArray;
  readonly leftLayout: Layout;
  readonly rightLayout: Layout;
  readonly depth: number;
  /** `symmetric` computes the lower triangle and mirrors it. */
  readonly kind: "general" | "symmetric" | "distances";
  /** One matrix after another where the depth is split. */
  readonly result: Float64Array;
  readonly transposeResult: boolean;
  readonly alpha: number;
  readonly beta: number;
  readonly tileRows: number;
  readonly tileCols: number;
  /** The depth that one chunk covers, and how much of it is staged at a time. */
  readonly chunkDepth: number;
  readonly blockDepth: number;
}

interface Span {
  readonly start: number;
  readonly count: number;
}

/** Doubles of the left factor staged at a time: a quarter of a megabyte stays in the second-level cache. */
const STAGED_VALUES = 1 << 15;

/** One tile of the result, over one stretch of the depth. */
export default function productTile(job: ProductJob, chunk: number): void {
  const down = Math.ceil(job.leftLayout.lines / job.tileRows);
  const across = Math.ceil(job.rightLayout.lines / job.tileCols);
  const stretch = Math.floor(chunk / (down * across));
  const rows = spanAt((Math.floor(chunk / across) % down) * job.tileRows, job.tileRows, job.leftLayout.lines);
  const cols = spanAt((chunk % across) * job.tileCols, job.tileCols, job.rightLayout.lines);
  if (job.kind === "symmetric" && cols.start > rows.start) return;

  withKernels((kernels) => {
    const width = inFours(cols.count);
    const sums = reserveZeros(kernels, inFours(rows.count) * width);
    const end = Math.min(job.depth, (stretch + 1) * job.chunkDepth);
    for (let k = stretch * job.chunkDepth; k < end; k += job.blockDepth) {
      kernels.scratch(() => addBlock(kernels, job, rows, cols, spanAt(k, job.blockDepth, end), sums));
    }
    const size = job.leftLayout.lines * job.rightLayout.lines;
    writeTile(job, job.result.subarray(stretch * size), kernels.f64(sums, rows.count * width), rows, cols);
  });
}

function addBlock(kernels: MatrixKernels, job: ProductJob, rows: Span, cols: Span, depth: Span, sums: number): void {
  const panelCount = inFours(cols.count) / 4;
  const panelBytes = 4 * depth.count * BYTES;
  const panels = kernels.reserve(panelCount * panelBytes);
  forEachFour(kernels, job.right, job.rightLayout, job.depth, cols, depth, (line, address, lineStep, depthStep) =>
    kernels.run.packPanel(
      address,
      lineStep,
      depthStep,
      cols.count - line,
      depth.count,
      panels + (line / 4) * panelBytes,
    ),
  );
  const strip = job.kind === "distances" ? kernels.run.distanceStrip : kernels.run.multiplyStrip;
  const pitch = 4 * panelCount * BYTES;
  const onDiagonal = job.kind === "symmetric" && rows.start === cols.start;
  forEachFour(kernels, job.left, job.leftLayout, job.depth, rows, depth, (line, address, lineStep, depthStep) =>
    strip(
      address,
      lineStep,
      depthStep,
      panels,
      onDiagonal ? line / 4 + 1 : panelCount,
      depth.count,
      sums + line * pitch,
      pitch,
    ),
  );
}

/** Stages part of a factor piece by piece, and visits its lines in groups of four. */
function forEachFour(
  kernels: MatrixKernels,
  data: FloatArray,
  { lines, linesAreRows }: Layout,
  fullDepth: number,
  span: Span,
  depth: Span,
  visit: (line: number, address: number, lineStep: number, depthStep: number) => void,
): void {
  // Columns are staged all at once, since each copy then runs along a whole row of the tile.
  const atOnce = linesAreRows ? inFours(STAGED_VALUES / depth.count) : span.count;
  for (let first = 0; first < span.count; first += atOnce) {
    const count = Math.min(atOnce, span.count - first);
    kernels.scratch(() => {
      const block = linesAreRows
        ? { row: span.start + first, rows: count, col: depth.start, cols: depth.count }
        : { row: depth.start, rows: depth.count, col: span.start + first, cols: count };
      const { address, pitch } = stageBlock(kernels, data, linesAreRows ? fullDepth : lines, block);
      const lineStep = linesAreRows ? pitch : BYTES;
      for (let line = 0; line < count; line += 4)
        visit(first + line, address + line * lineStep, lineStep, linesAreRows ? BYTES : pitch);
    });
  }
}

function writeTile(job: ProductJob, result: Float64Array, sums: Float64Array, rows: Span, cols: Span): void {
  const { alpha, beta, transposeResult } = job;
  const symmetric = job.kind === "symmetric";
  const width = inFours(cols.count);
  const rowStep = transposeResult ? 1 : job.rightLayout.lines;
  const colStep = transposeResult ? job.leftLayout.lines : 1;
  for (let i = 0; i < rows.count; i++) {
    const row = rows.start + i;
    const count = symmetric ? Math.min(cols.count, row - cols.start + 1) : cols.count;
    for (let j = 0, at = row * rowStep + cols.start * colStep; j < count; j++, at += colStep) {
      result[at] = alpha * sums[i * width + j] + (beta === 0 ? 0 : beta * result[at]);
      if (symmetric) result[(cols.start + j) * rowStep + row] = result[at];
    }
  }
}

function spanAt(start: number, count: number, end: number): Span {
  return { start, count: Math.min(count, end - start) };
}
