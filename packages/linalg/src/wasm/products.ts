import { allocateShared } from "@climodes/core";
import gramProductTask from "../generated/gram-product.task";
import productTask from "../generated/product.task";
import { zeros, type InputMatrix, type Matrix } from "../matrix";
import type { Scaling, SolverOperations } from "../solvers/solver";
import { parallelFor } from "../threads/parallel-for";
import { BYTES, copyIn, inFours, reserveZeros, withKernels } from "./kernels";
import type { Layout, ProductJob } from "./product.task";
import { stageBlock } from "./stage";

interface Factor extends Layout {
  readonly data: InputMatrix["data"];
  readonly depth: number;
}

const FLOPS_PER_MS = 2e7;
/** Up to this many lines a factor is skinny: copying the other one in costs as much as the arithmetic. */
const SKINNY_LINES = 64;
const WANTED_CHUNKS = 8;

export const multiply: SolverOperations["multiply"] = (a, b, c, options) =>
  runProduct(factorOf(a, !options.transposeA), factorOf(b, options.transposeB), c, "general", options);

export const gram: SolverOperations["gram"] = (a, c, options) => {
  const factor = factorOf(a, options.of === "rows");
  runProduct(factor, factor, c, "symmetric", options);
};

export function multiplyGram(vectors: Matrix, a: InputMatrix): Matrix {
  const milliseconds = (4 * (vectors.rows + 2) * a.data.length) / FLOPS_PER_MS;
  const chunkRows = inFours(
    a.rows / Math.max(1, Math.min(WANTED_CHUNKS, Math.floor(a.rows / 128), Math.floor(2 * milliseconds))),
  );
  const chunks = Math.ceil(a.rows / chunkRows);
  const shares = partialSums(chunks * vectors.data.length);
  const job = { data: a.data, cols: a.cols, vectors: vectors.data, chunkRows, shares };
  parallelFor(gramProductTask, job, { chunks, writes: ["shares"], milliseconds });
  const result = zeros(vectors.rows, a.cols);
  sumStretches(shares, result.data, 0);
  return result;
}

export function squaredDistances(a: InputMatrix, b: InputMatrix): Matrix {
  const c = zeros(a.rows, b.rows);
  runProduct(factorOf(a, true), factorOf(b, true), c, "distances", { alpha: 1, beta: 0 });
  return c;
}

export function multiplyVector(a: InputMatrix, vector: Float64Array, transpose: boolean): Float64Array {
  return withKernels((kernels) => {
    const length = transpose ? a.cols : a.rows;
    const [x, y] = [copyIn(kernels, vector), reserveZeros(kernels, length)];
    const atOnce = inFours(2 ** 15 / a.cols);
    for (let row = 0; row < a.rows; row += atOnce) {
      const rows = Math.min(atOnce, a.rows - row);
      kernels.scratch(() => {
        const { address, pitch } = stageBlock(kernels, a.data, a.cols, { row, rows, col: 0, cols: a.cols });
        if (transpose) kernels.run.addRows(address, pitch, rows, a.cols, x + row * BYTES, 1, y);
        else kernels.run.rowDots(address, pitch, rows, a.cols, x, y + row * BYTES);
      });
    }
    return kernels.f64(y, length).slice();
  });
}

function factorOf({ data, rows, cols }: InputMatrix, linesAreRows: boolean): Factor {
  return { data, linesAreRows, lines: linesAreRows ? rows : cols, depth: linesAreRows ? cols : rows };
}

function runProduct(
  first: Factor,
  second: Factor,
  c: Matrix,
  kind: ProductJob["kind"],
  { alpha, beta }: Scaling,
): void {
  // Only the right factor is packed, so a skinny one goes there.
  const transposeResult = first.lines <= SKINNY_LINES && second.lines > first.lines;
  const [left, right] = transposeResult ? [second, first] : [first, second];
  const { depth } = left;
  const tiling = tile(left, right, kind);
  const tiles = Math.ceil(left.lines / tiling.tileRows) * Math.ceil(right.lines / tiling.tileCols);
  const milliseconds = (left.lines * (right.lines + 8) * depth * (kind === "symmetric" ? 1 : 2)) / FLOPS_PER_MS;

  // A small result of a deep product is summed in stretches. They follow from the shape alone, and so does the rounding.
  const wanted = Math.min(Math.floor(WANTED_CHUNKS / tiles), Math.floor(depth / 512), Math.floor(2 * milliseconds));
  const chunkDepth = Math.ceil(depth / Math.max(1, wanted));
  const stretches = Math.ceil(depth / chunkDepth);
  const result = stretches === 1 ? c.data : partialSums(stretches * c.data.length);
  const job: ProductJob = {
    left: left.data,
    right: right.data,
    leftLayout: { lines: left.lines, linesAreRows: left.linesAreRows },
    rightLayout: { lines: right.lines, linesAreRows: right.linesAreRows },
    depth,
    kind,
    result,
    transposeResult,
    alpha,
    beta: stretches === 1 ? beta : 0,
    tileRows: tiling.tileRows,
    tileCols: tiling.tileCols,
    blockDepth: tiling.blockDepth,
    chunkDepth,
  };
  parallelFor(productTask, job, { chunks: tiles * stretches, writes: ["result"], milliseconds });
  if (stretches > 1) sumStretches(result, c.data, beta);
}

function tile(
  left: Factor,
  right: Factor,
  kind: ProductJob["kind"],
): Pick<ProductJob, "tileRows" | "tileCols" | "blockDepth"> {
  const evenly = (lines: number, most: number): number => inFours(lines / Math.ceil(lines / most));
  if (right.lines <= SKINNY_LINES && kind !== "symmetric") {
    // Blocks are long in the direction in which the large factor is stored.
    return left.linesAreRows
      ? {
          tileRows: evenly(left.lines, Math.max(192, 2 ** 16 / left.depth)),
          tileCols: right.lines,
          blockDepth: evenly(left.depth, 2 ** 17 / right.lines),
        }
      : { tileRows: evenly(left.lines, 2 ** 16 / Math.max(12, right.lines)), tileCols: right.lines, blockDepth: 32 };
  }
  const most = left.lines * right.lines >= 2 ** 21 ? 512 : 256;
  return {
    tileRows: evenly(left.lines, most),
    tileCols: evenly(right.lines, most),
    blockDepth: evenly(left.depth, 256),
  };
}

const MOST_KEPT_SUMS = 1 << 21;
let keptSums: Float64Array = new Float64Array(0);

/** Room for the chunks' results, not cleared. It is reused, since touching fresh memory can cost more than the product. */
function partialSums(length: number): Float64Array {
  if (length > MOST_KEPT_SUMS) return allocateShared(Float64Array, length);
  if (length > keptSums.length) keptSums = allocateShared(Float64Array, Math.min(MOST_KEPT_SUMS, 2 * length));
  return keptSums.subarray(0, length);
}

function sumStretches(stretches: Float64Array, target: Float64Array, beta: number): void {
  for (let i = 0; i < target.length; i++) {
    let sum = beta === 0 ? 0 : beta * target[i];
    for (let at = i; at < stretches.length; at += target.length) sum += stretches[at];
    target[i] = sum;
  }
}
