import { rowOf, type InputMatrix } from "@climodes/linalg";
import type { Stretch } from "../eofs/key-days";
import { kernels, type Pair, type PairSpace } from "./pairs";

/** result ← XᵀX·pair. In single precision it takes half the time. */
export type Operator = (pair: Pair, result: Pair, precision: "single" | "double") => void;

/**
 * Copies the key days of some stretches into the kernels' memory, times `scale`. The function that is returned takes
 * a window's weights for each stretch, and gives that window's XᵀX, which holds until it is called again.
 */
export function loadStretches(
  space: PairSpace,
  record: InputMatrix,
  stretches: readonly Stretch[],
  scale: number,
): (weights: readonly Float64Array[]) => Operator {
  const { run, reserve, f64, f32 } = kernels();
  const { cells, length } = space;
  const blocks = stretches.map(({ start, keyDays: { days } }) => {
    const count = days.length;
    const block = { count, doubles: reserve(8 * count * length), singles: reserve(4 * count * length) };
    days.forEach((day, i) => {
      const row = f64(block.doubles + 8 * i * length, length);
      row.set(rowOf(record, start + day));
      row.fill(0, cells);
    });
    run.scaleAndNarrow(block.doubles, count * length, scale, block.singles);
    return { ...block, weights: reserve(8 * count * count) };
  });
  const work = reserve(32 * blocks.reduce((most, { count }) => Math.max(most, count), 0));
  const [singlePair, singleResult] = [reserve(8 * length), reserve(8 * length)];

  const operator: Operator = (pair, result, precision) => {
    if (precision === "double") {
      f64(result, 2 * length).fill(0);
      for (const { doubles, count, weights } of blocks) {
        run.addWeightedProduct(doubles, count, length, weights, pair, result, work);
      }
      return;
    }
    run.scaleAndNarrow(pair, 2 * length, 1, singlePair);
    f32(singleResult, 2 * length).fill(0);
    for (const { singles, count, weights } of blocks) {
      run.addWeightedProductSingle(singles, count, length, weights, singlePair, singleResult, work);
    }
    f64(result, 2 * length).set(f32(singleResult, 2 * length));
  };
  return (weights) => {
    weights.forEach((values, i) => f64(blocks[i].weights, values.length).set(values));
    return operator;
  };
}
