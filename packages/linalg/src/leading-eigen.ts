import { checkInteger, ClimodesError, createRandom, reportProgress } from "@climodes/core";
import type { ProgressOptions } from "@climodes/core";
import { checkFinite, checkSameLength, checkSymmetric } from "./checks";
import { rowOf, rowRange, toMatrix, zeros, type InputMatrix, type Matrix } from "./matrix";
import { normOf } from "./norm";
import { orthonormalise } from "./orthonormalise";
import { multiply } from "./products";
import { orientRows } from "./signs";
import { activeSolver } from "./solvers/registry";
import type { SymmetricEigen } from "./solvers/solver";

/** A symmetric matrix that is known only by what it does. */
export interface SymmetricOperator<Product = Matrix> {
  readonly size: number;
  /** Takes vectors as rows, and returns the matrix times each of them as rows. It must not keep its argument. */
  apply(vectors: Matrix): Product;
}

export interface LeadingEigenOptions extends ProgressOptions {
  /** How many eigenpairs. */
  readonly count: number;
  /** Each pair ends with ‖Av − λv‖ ≤ tolerance·|λ|, or at rounding level; 1e-9 unless given. λ's error is about its square. */
  readonly tolerance?: number;
  /** Guesses at the eigenvectors, as rows, such as the answer to a neighbouring problem. */
  readonly start?: InputMatrix;
  /**
   * Vectors in each product: more need fewer passes, fewer need less arithmetic. Unless given it is `count` + 2,
   * rounded up to a multiple of 4. It may be below `count`: eigenvalues that repeat more often are still all found.
   */
  readonly blockSize?: number;
  readonly seed?: number;
}

export interface LeadingEigen extends SymmetricEigen {
  /** How many times the operator was applied. */
  readonly passes: number;
}

const MOST_PASSES = 2000;
const BLOCKS_BEFORE_RESTART = 12;

/** The largest eigenpairs, by block Lanczos iteration with full reorthogonalisation and thick restarts. */
export function leadingEigen(a: InputMatrix | SymmetricOperator, options: LeadingEigenOptions): LeadingEigen {
  if ("data" in a) checkSymmetric(a);
  const operator = "data" in a ? { size: a.rows, apply: (vectors: Matrix) => multiply(vectors, a) } : a;
  const steps = lanczosSteps(operator.size, options);
  for (let step = steps.next(); ; step = steps.next(operator.apply(step.value))) if (step.done) return step.value;
}

/** The same iteration for an operator that reads its data as it goes. */
export async function leadingEigenAsync(
  operator: SymmetricOperator<Promise<Matrix>>,
  options: LeadingEigenOptions,
): Promise<LeadingEigen> {
  const steps = lanczosSteps(operator.size, options);
  for (let step = steps.next(); ; step = steps.next(await operator.apply(step.value))) if (step.done) return step.value;
}

/** Yields each block of vectors, and is sent the operator's product with it. */
function* lanczosSteps(size: number, options: LeadingEigenOptions): Generator<Matrix, LeadingEigen, Matrix> {
  const { tolerance = 1e-9, start } = options;
  const count = checkInteger("count", options.count, 1, size);
  const width = Math.min(size, checkInteger("blockSize", options.blockSize ?? 4 * Math.ceil((count + 2) / 4), 1));
  const capacity = Math.min(size, Math.max(BLOCKS_BEFORE_RESTART * width, 6 * count, 96));
  const random = createRandom(options.seed);
  const basis = zeros(capacity, size);
  let projected = zeros(0, 0);
  const [products, blocks, spare] = [zeros(width, size), zeros(width, size), zeros(width, size)];
  fillStartingBlock(blocks, start, random.uniform);
  let block = orthonormalise(blocks, rowRange(basis, 0, 0), spare, random);

  for (let passes = 1; passes <= MOST_PASSES; passes++) {
    basis.data.set(block.data, projected.rows * size);
    const known = rowRange(basis, 0, projected.rows + block.rows);
    const answer = yield block;
    checkFinite(answer);
    checkSameLength("The sizes of the operator's input and output", block.data.length, answer.data.length);
    const product = rowRange(products, 0, block.rows);
    product.data.set(answer.data);
    const overlaps = multiply(product, known, { transposeB: true });
    const remainder = multiply(overlaps, known, { into: product, alpha: -1, beta: 1 });
    projected = appendSymmetric(projected, overlaps);

    // With less room than the remainder has rows, any basis of what is left will do.
    block = rowRange(blocks, 0, Math.min(remainder.rows, size - known.rows));
    block.data.set(remainder.data.subarray(0, block.data.length));
    if (block.rows > 0) orthonormalise(block, known, spare, random);
    const coupling = multiply(remainder, block, { transposeB: true });

    const ritz = activeSolver().symmetricEigen(projected, Math.min(count, known.rows));
    const excess = known.rows < count ? Infinity : residualExcess(ritz, coupling, tolerance, normOf(projected.data));
    const digits = Math.max(1, Math.round(-Math.log10(tolerance)));
    const finished = excess <= 1 || known.rows === size;
    const digitsLeft = finished ? 0 : Math.min(digits, Math.ceil(Math.log10(excess)));
    reportProgress(options, "Finding the leading modes", digits - digitsLeft, digits);
    if (finished && width < count && known.rows < size && mayHideRepeats(ritz.values, width, tolerance)) {
      const again = yield* lanczosSteps(size, { ...options, blockSize: count });
      return { ...again, passes: passes + again.passes };
    }
    if (finished) {
      const vectors = multiply(ritz.vectors, known);
      orientRows(vectors);
      return { values: ritz.values, vectors, passes };
    }

    if (known.rows + block.rows > capacity) projected = restart(basis, projected, 3 * Math.max(width, count));
  }
  const message = `The leading ${count} modes did not settle in ${MOST_PASSES} passes. Raise the tolerance, or ask for more modes.`;
  throw new ClimodesError("NOT_CONVERGED", message);
}

function fillStartingBlock(block: Matrix, start: InputMatrix | undefined, uniform: () => number): void {
  const { rows: width, cols: size } = block;
  const given = start ? rowRange(start, 0, Math.min(start.rows, width)) : zeros(0, size);
  if (start) checkFinite(start);
  checkSameLength("The lengths of the starting vectors and of the matrix's rows", given.cols, size);
  block.data.set(given.data);
  for (let i = given.data.length; i < block.data.length; i++) block.data[i] = uniform() - 0.5;
}

/** Grows a symmetric matrix by new last rows. */
function appendSymmetric(old: Matrix, rows: Matrix): Matrix {
  const size = rows.cols;
  const grown = zeros(size, size);
  for (let i = 0; i < old.rows; i++) grown.data.set(rowOf(old, i), i * size);
  for (let i = old.rows; i < size; i++) {
    for (let j = 0; j <= i; j++)
      grown.data[i * size + j] = grown.data[j * size + i] = rows.data[(i - old.rows) * size + j];
  }
  return grown;
}

/** The worst residual over what is allowed. Only the newest block's product reaches outside the basis, by `coupling`. */
function residualExcess(ritz: SymmetricEigen, coupling: Matrix, tolerance: number, scale: number): number {
  const newest = Array.from(ritz.values, (_, i) => rowOf(ritz.vectors, i).subarray(-coupling.rows));
  const residuals = multiply(toMatrix(newest), coupling);
  const allowed = (value: number): number => Math.max(tolerance * Math.abs(value), 1e-14 * scale, Number.MIN_VALUE);
  return Math.max(...Array.from(ritz.values, (value, i) => normOf(rowOf(residuals, i)) / allowed(value)));
}

/** A block finds at most as many copies of an eigenvalue as it has vectors. */
function mayHideRepeats(values: Float64Array, width: number, tolerance: number): boolean {
  const closeness = Math.max(100 * tolerance, 1e-10);
  return values.slice(0, -width).some((value, i) => value - values[i + width - 1] <= closeness * Math.abs(value));
}

/** Shrinks the basis to its `keep` best Ritz vectors, and returns the operator as they see it. */
function restart(basis: Matrix, projected: Matrix, keep: number): Matrix {
  const { values, vectors } = activeSolver().symmetricEigen(projected, keep);
  basis.data.set(multiply(vectors, rowRange(basis, 0, projected.rows)).data);
  const diagonal = zeros(keep, keep);
  values.forEach((value, i) => (diagonal.data[i * keep + i] = value));
  return diagonal;
}
