import { ClimodesError, type Random } from "@climodes/core";
import { rowOf, symmetricEigen, zeros, type SymmetricEigen } from "@climodes/linalg";
import type { Pair, PairSpace } from "../kernels/pairs";
import type { Operator } from "../kernels/window-operator";

/** A bound on the angle to the true plane, ‖Av − λv‖/(λ₂ − λ₃), before a last step that shrinks it further. */
const TOLERANCE = 1e-8;
/** Relative to λ₁: where λ₂ and λ₃ coincide, any vector with a residual this small will do. */
const SMALLEST_RESIDUAL = 1e-13;
const SINGLE_ROUNDING = 1e-6;
const MOST_PAIRS = 16;
const PAIRS_KEPT = 6;
const MOST_STEPS = 5000;

/**
 * Returns a function that turns a guess at an operator's two leading eigenvectors into those eigenvectors, and gives
 * their eigenvalues. It is block Lanczos iteration in Davidson's form, where each step adds the two residuals to a
 * basis. Late steps make such small corrections that single precision serves for their products.
 */
export function leadingPairSolver(space: PairSpace, random: Random): (operator: Operator, pair: Pair) => Float64Array {
  const capacity = Math.min(MOST_PAIRS, Math.floor(space.cells / 2));
  const kept = Math.min(PAIRS_KEPT, capacity - 1);
  const [basis, products] = [space.reserve(capacity), space.reserve(capacity)];
  const [residuals, spare] = [space.reserve(1), space.reserve(kept)];
  /** (λ₂ − λ₃)/λ₁ as last seen, which changes little from one day to the next. */
  let gap = 0;

  function restart(ritz: SymmetricEigen): number[][] {
    for (const stack of [basis, products]) {
      for (let i = 0; i < kept; i++) space.combine(stack, coefficientsOf(ritz, i), space.at(spare, i));
      space.copy(spare, stack, kept);
    }
    return Array.from(ritz.values.subarray(0, 2 * kept), (value, i) => [...Array<number>(i).fill(0), value]);
  }

  return (operator, pair) => {
    let projected: number[][] = [];
    let precision: "single" | "double" = "double";
    let isRounded = false;
    space.copy(pair, residuals);
    for (let step = 0; step < MOST_STEPS; step++) {
      const known = projected.length / 2;
      const added = space.at(basis, known);
      space.copy(residuals, added);
      orthonormalise(space, basis, known, random);
      operator.apply(added, space.at(products, known), precision);
      isRounded ||= precision === "single";
      // Each element comes from the earlier of its two products, which is the more precise.
      const overlaps = space.overlaps(products, known + 1, added);
      for (const k of [0, 1]) projected.push(Array.from({ length: 2 * known + k + 1 }, (_, i) => overlaps[2 * i + k]));

      const ritz = eigenOfTriangle(projected);
      const [first, second, third] = ritz.values;
      space.combine(basis, coefficientsOf(ritz, 0), pair);
      space.combine(products, coefficientsOf(ritz, 0), residuals);
      space.add(pair, [-first, 0, 0, -second], residuals);
      const squares = space.overlaps(residuals, 1, residuals);
      const residual = Math.sqrt(Math.max(squares[0], squares[3]));
      if (known > 0) gap = first > 0 ? (second - third) / first : 0;
      const allowed = first * Math.max(TOLERANCE * gap, SMALLEST_RESIDUAL);
      if (residual <= allowed) {
        // A step of the power method costs nothing, since the product is known.
        if (residual < TOLERANCE * second) space.add(residuals, [1 / first, 0, 0, 1 / second], pair);
        return Float64Array.of(first, second);
      }
      precision = step + 1 < capacity && residual * SINGLE_ROUNDING < allowed * gap ? "single" : "double";
      if (known + 1 < capacity) continue;
      // So many steps mean a narrow gap, which rounded products could keep from ever closing.
      if (isRounded) space.copy(pair, residuals);
      projected = isRounded ? [] : restart(ritz);
      isRounded = false;
    }
    const message = `An EOF pair did not settle in ${MOST_STEPS} steps. Check that the data has a leading pair of modes.`;
    throw new ClimodesError("NOT_CONVERGED", message);
  };
}

/** Makes the pair that follows the `known` ones orthonormal, and orthogonal to them. */
function orthonormalise(space: PairSpace, basis: Pair, known: number, random: Random): void {
  const pair = space.at(basis, known);
  for (let round = 0; ; round++) {
    const overlaps = space.overlaps(basis, known, pair).map((overlap) => -overlap);
    space.add(basis, overlaps, pair);
    const [first, across, , whole] = space.overlaps(pair, 1, pair);
    const second = whole - (across * across) / first;
    if (!(first > 0) || !(second > 1e-12 * whole)) {
      // The residual had nothing new to offer, so a random direction takes its place.
      space.view(pair, first > 0 ? 1 : 0).forEach((_, cell, map) => (map[cell] = random.normal()));
      round = -1;
      continue;
    }
    space.mix(pair, 1 / Math.sqrt(first), -across / first / Math.sqrt(second), 1 / Math.sqrt(second));
    // Unit vectors that lose little of their length in a round come out orthogonal to rounding.
    if (round > 0 && Math.min(first, second) > 0.5) return;
  }
}

/** Of the symmetric matrix with this lower triangle. */
function eigenOfTriangle(rows: readonly (readonly number[])[]): SymmetricEigen {
  const size = rows.length;
  const matrix = zeros(size, size);
  rows.forEach((row, i) => row.forEach((value, j) => (matrix.data[i * size + j] = matrix.data[j * size + i] = value)));
  return symmetricEigen(matrix);
}

/** The coefficients of the `index`th pair of Ritz vectors. */
function coefficientsOf({ vectors }: SymmetricEigen, index: number): Float64Array {
  const rows = [rowOf(vectors, 2 * index), rowOf(vectors, 2 * index + 1)];
  return Float64Array.from({ length: 2 * vectors.cols }, (_, i) => rows[i % 2][i >> 1]);
}
