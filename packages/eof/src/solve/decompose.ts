import { ClimodesError, counted, type ProgressOptions } from "@climodes/core";
import type { Matrix } from "@climodes/linalg";
import { reserve, type Memory } from "../data/memory";
import type { Work } from "../data/work";
import type { FittedStacking } from "../stacking/fit-stacking";
import { choosePlan, type Method } from "./choose-method";
import { byGram, byKrylov, bySvd, gramOf, type Leading } from "./leading-vectors";
import { refine, type Modes } from "./refine";

export interface SolveOptions extends ProgressOptions {
  /** How many modes; 10, or all if there are fewer, unless given. */
  readonly modes?: number | "all";
  /** Instead of `modes`: the fewest modes whose share of the variance exceeds this. */
  readonly variance?: number;
  /** `gram` forms the covariance of the short side, and `krylov` only multiplies. `auto` takes the quicker. */
  readonly method?: "auto" | Method;
  /** `krylov` runs until ‖Cv − λv‖ ≤ tolerance·λ for every mode; 1e-7 unless given. λ's error is about its square. */
  readonly tolerance?: number;
  readonly seed?: number;
}

export const DEFAULT_MODES = 10;
const DEFAULT_TOLERANCE = 1e-7;
/** Squaring leaves too few digits to an eigenvalue this far below the largest. */
const RESOLVED_BY_SQUARES = 1e-11;
const LARGEST_QUICK_SVD = 1e9;

/** The leading modes of A. */
export function* decompose(
  fitted: FittedStacking,
  options: SolveOptions,
  memory: Memory,
): Work<Modes & { method: Method }> {
  const { matrix, stacking, totalVariance } = fitted;
  const { modes, variance, tolerance = DEFAULT_TOLERANCE, method: asked = "auto" } = options;
  const most = Math.min(matrix.rows - Number(stacking.center), matrix.cols);
  if (typeof modes === "number" && modes > most) throw tooManyModes(modes, fitted, most);
  const target = variance === undefined ? undefined : variance * totalVariance * (matrix.rows - stacking.ddof);
  let products: Matrix | undefined;

  for (let count = modes === "all" || variance === 1 ? most : Math.min(most, modes ?? DEFAULT_MODES); ;) {
    const plan = choosePlan(matrix, count, memory.budget - memory.taken, products ? "gram" : asked);
    const job = `Finding ${counted(count, "mode")} of ${matrix.rows} × ${matrix.cols} values`;
    reserve(memory, plan.bytes, job, "Ask for fewer modes or a smaller region");
    let { method } = plan;
    let leading: Leading;
    if (method === "svd") leading = yield* bySvd(matrix);
    else if (method === "gram") leading = byGram(matrix, (products ??= yield* gramOf(matrix, options)), count);
    else leading = yield* byKrylov(matrix, plan.overTimes, { ...options, count, tolerance, blockSize: plan.blockSize });

    const needed = target === undefined ? count : modesToReach(target, leading.squares, most);
    if (needed > leading.squares.length) {
      count = Math.min(most, Math.max(2 * needed, (method === "gram" ? 8 : 2) * count));
      continue;
    }
    const isBlurred = leading.squares[needed - 1] < RESOLVED_BY_SQUARES * leading.squares[0];
    if (isBlurred && asked === "auto" && matrix.rows * matrix.cols * most <= LARGEST_QUICK_SVD) {
      [method, leading] = ["svd", yield* bySvd(matrix)];
    }
    const found = yield* refine(fitted, leading, needed);
    if (typeof modes === "number" && modes > found.eigenvalues.length) {
      throw tooManyModes(modes, fitted, found.eigenvalues.length);
    }
    return { ...found, method };
  }
}

/** The exact count if these modes reach the target, and otherwise a lower bound. */
function modesToReach(target: number, squares: Float64Array, most: number): number {
  let reached = 0;
  for (const [mode, square] of squares.entries()) if ((reached += square) > target * (1 + 1e-12)) return mode + 1;
  const last = squares[squares.length - 1];
  if (last <= 1e-15 * squares[0]) return Math.min(most, squares.length);
  return Math.min(most, squares.length + Math.max(1, Math.ceil((target - reached) / last)));
}

function tooManyModes(asked: number, { matrix, stacking }: FittedStacking, most: number): ClimodesError {
  let limit = `the data has only ${most} with any variance`;
  if (most === matrix.cols)
    limit = `${counted(most, "column")} of values ${most === 1 ? "gives" : "give"} at most ${most}`;
  if (most === matrix.rows - Number(stacking.center)) limit = `${matrix.rows} time steps give at most ${most}`;
  return new ClimodesError("TOO_FEW_VALUES", `${asked} modes were asked for, but ${limit}. Ask for fewer.`);
}
