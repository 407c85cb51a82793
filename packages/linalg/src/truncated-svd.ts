import { checkInteger } from "@climodes/core";
import { checkFinite, checkShape } from "./checks";
import { leadingEigen, type LeadingEigenOptions } from "./leading-eigen";
import { transpose, type InputMatrix, type Matrix } from "./matrix";
import { largestMagnitude } from "./norm";
import { gram, multiply, multiplyGram } from "./products";
import { orientSvd } from "./signs";
import { activeSolver } from "./solvers/registry";
import type { Svd } from "./solvers/solver";
import { share } from "./threads/parallel-for";

export interface TruncatedSvdOptions extends Omit<LeadingEigenOptions, "start"> {
  /** `gram` forms the Gram matrix of the short side, `krylov` only multiplies; `auto` takes the one with less arithmetic. */
  readonly method?: "auto" | "gram" | "krylov";
}

/** Unit singular vectors of one side, as rows: they have as many elements as the matrix has rows, or columns. */
interface OneSide {
  readonly of: "rows" | "columns";
  readonly vectors: Matrix;
}

/** Up to this length a few rows stay in the cache, so one pass over the matrix serves both products. */
const LONGEST_CACHED_ROW = 1 << 15;

/**
 * The `count` largest singular values and their vectors. Both methods work on squares, so a value
 * below 1e-8 of the largest comes out as small but not exact; `svd` resolves those.
 */
export function truncatedSvd(input: InputMatrix, options: TruncatedSvdOptions): Svd {
  checkShape(input);
  const short = Math.min(input.rows, input.cols);
  const count = checkInteger("count", options.count, 1, short);
  const a = { ...input, data: share(input.data) };
  const { method = "auto" } = options;
  // In flops for each element: the iteration takes about 40 + 4·count vectors, the Gram matrix `short`.
  const iterates = method === "krylov" || (method === "auto" && 5 * (40 + 4 * count) < short);
  const { of, vectors } = iterates ? byIteration(a, options) : byGramMatrix(a, count);

  // This keeps the other side orthonormal where the values fall to zero, which dividing by them would not.
  const {
    u: other,
    values,
    vt: rotation,
  } = activeSolver().svd(transpose(multiply(vectors, a, { transposeB: of === "columns" })));
  const rotated = multiply(rotation, vectors);
  return orientSvd(
    of === "rows" ? { u: transpose(rotated), values, vt: transpose(other) } : { u: other, values, vt: rotated },
  );
}

function byGramMatrix(a: InputMatrix, count: number): OneSide {
  const of = a.rows <= a.cols ? "rows" : "columns";
  return { of, vectors: activeSolver().symmetricEigen(checked(gram(a, { of }), a), count).vectors };
}

function byIteration(a: InputMatrix, options: LeadingEigenOptions): OneSide {
  const blockSize = options.blockSize ?? 4 * Math.ceil(options.count / 12);
  const inOnePass = a.cols <= Math.max(a.rows, Math.min(LONGEST_CACHED_ROW, 8 * a.rows));
  const apply = (vectors: Matrix): Matrix =>
    checked(inOnePass ? multiplyGram(vectors, a) : multiply(multiply(vectors, a), a, { transposeB: true }), a);
  const { vectors } = leadingEigen({ size: inOnePass ? a.cols : a.rows, apply }, { ...options, blockSize });
  return { of: inOnePass ? "columns" : "rows", vectors };
}

/** A value that is not finite always shows in a product, which is far smaller to search. */
function checked(product: Matrix, a: InputMatrix): Matrix {
  if (!Number.isFinite(largestMagnitude(product.data))) [a, product].forEach(checkFinite);
  return product;
}
