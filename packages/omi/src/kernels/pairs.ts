import { defineKernels, type Kernels } from "@climodes/linalg";
import binaries from "../generated/kernels";

type WeightedProduct = (
  rows: number,
  count: number,
  length: number,
  weights: number,
  pair: number,
  result: number,
  work: number,
) => void;

interface Exports {
  projectRows(rows: number, count: number, length: number, pair: number, coefficients: number): void;
  accumulateRows(rows: number, count: number, length: number, coefficients: number, pair: number): void;
  addWeightedProduct: WeightedProduct;
  addWeightedProductSingle: WeightedProduct;
  scaleAndNarrow(values: number, length: number, factor: number, singles: number): void;
  mixPair(pair: number, length: number, a: number, b: number, c: number): void;
}

export const kernels: () => Kernels<Exports> = defineKernels<Exports>(binaries);

/** The address of two maps that lie one after the other in the kernels' memory. */
export type Pair = number;

/** Arithmetic on pairs of maps. Coefficients come two to a map: the one for the first of a pair, then the second. */
export interface PairSpace {
  readonly cells: number;
  /** The cells of a map, and the zeros that fill its last vector register. */
  readonly length: number;
  /** Zeros, valid until the enclosing `scratch` ends. */
  reserve(pairs: number): Pair;
  at(stack: Pair, index: number): Pair;
  /** The first or second map, as a view that the next `reserve` may empty. */
  view(pair: Pair, which: number): Float64Array;
  copy(from: Pair, to: Pair, pairs?: number): void;
  /** The dot product of each map of a stack with both maps of a pair. */
  overlaps(stack: Pair, pairs: number, pair: Pair): Float64Array;
  /** Adds a combination of a stack's maps to each map of `pair`. */
  add(stack: Pair, coefficients: ArrayLike<number>, pair: Pair): void;
  /** As `add`, to a pair of zeros. */
  combine(stack: Pair, coefficients: ArrayLike<number>, pair: Pair): void;
  /** pair ← (a·first, b·first + c·second). */
  mix(pair: Pair, a: number, b: number, c: number): void;
}

const MOST_PAIRS = 256;

export function pairSpace(cells: number): PairSpace {
  const { run, reserve, f64 } = kernels();
  const length = 4 * Math.ceil(cells / 4);
  const work = reserve(32 * MOST_PAIRS);
  const add: PairSpace["add"] = (stack, coefficients, pair) => {
    f64(work, coefficients.length).set(coefficients);
    run.accumulateRows(stack, coefficients.length / 2, length, work, pair);
  };
  return {
    cells,
    length,
    reserve(pairs) {
      const address = reserve(16 * length * pairs);
      f64(address, 2 * length * pairs).fill(0);
      return address;
    },
    at: (stack, index) => stack + 16 * length * index,
    view: (pair, which) => f64(pair + 8 * length * which, cells),
    copy: (from, to, pairs = 1) => f64(to, 2 * length * pairs).set(f64(from, 2 * length * pairs)),
    overlaps(stack, pairs, pair) {
      run.projectRows(stack, 2 * pairs, length, pair, work);
      return f64(work, 4 * pairs).slice();
    },
    add,
    combine(stack, coefficients, pair) {
      f64(pair, 2 * length).fill(0);
      add(stack, coefficients, pair);
    },
    mix: (pair, a, b, c) => run.mixPair(pair, length, a, b, c),
  };
}
