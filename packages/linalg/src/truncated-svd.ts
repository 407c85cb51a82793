import { checkInteger } from "@climodes/core";
import { checkFinite, checkShape } from "./checks";
import { leadingEigen, type LeadingEigenOptions } from "./leading-eigen";
import { transpose, type InputMatrix, type Matrix } from "./matrix";
import { gram, multiply } from "./products";
import { orientSvd } from "./signs";
import { activeSolver } from "./solvers/registry";
import type { Svd } from "./solvers/solver";
import { share } from "./threads/parallel-for";

export interface TruncatedSvdOptions extends Omit<LeadingEigenOptions, "start"> {
  /** `gram` forms the Gram matrix of the short side, `krylov` only multiplies; `auto` takes the one with less arithmetic. */
  readonly method?: "auto" | "gram" | "krylov";
}

/** About how many passes the iteration needs on the spectra of climate fields. */
const USUAL_PASSES = 10;

/**
 * The `count` largest singular values and their vectors. Both methods work on squares, so a value
 * below 1e-8 of the largest comes out as small but not exact; `svd` resolves those.
 */
export function truncatedSvd(input: InputMatrix, options: TruncatedSvdOptions): Svd {
  checkShape(input);
  const isWide = input.rows <= input.cols;
  const short = Math.min(input.rows, input.cols);
  const count = checkInteger("count", options.count, 1, short);
  const a = { ...input, data: share(input.data) };
  const toLongSide = (vectors: Matrix): Matrix => multiply(vectors, a, { transposeB: !isWide });
  const checked = (product: Matrix): Matrix => {
    // A value that is not finite always shows in the product, which is far smaller to search.
    if (!product.data.every(Number.isFinite)) [a, product].forEach(checkFinite);
    return product;
  };

  const { method = "auto" } = options;
  const iterationCost = 4 * (count + 4) * USUAL_PASSES;
  let shortSide: Matrix;
  if (method === "krylov" || (method === "auto" && iterationCost < short)) {
    const apply = (vectors: Matrix): Matrix => checked(multiply(toLongSide(vectors), a, { transposeB: isWide }));
    shortSide = leadingEigen({ size: short, apply }, options).vectors;
  } else {
    shortSide = activeSolver().symmetricEigen(checked(gram(a, { of: isWide ? "rows" : "columns" })), count).vectors;
  }

  // This keeps the long side orthonormal where the values fall to zero, which dividing by them would not.
  const { u: long, values, vt: rotation } = activeSolver().svd(transpose(toLongSide(shortSide)));
  const rotated = multiply(rotation, shortSide);
  return orientSvd(isWide ? { u: transpose(rotated), values, vt: transpose(long) } : { u: long, values, vt: rotated });
}
