import type { Samples } from "../band-passed";
import type { Stretch } from "../eofs/key-days";
import { dot } from "../vectors";
import { kernels, type Pair, type PairSpace } from "./pairs";
import { withDays } from "./samples";

/** XᵀX of a window. */
export interface Operator {
  /** result ← XᵀX·pair. In single precision it takes half the time. */
  apply(pair: Pair, result: Pair, precision: "single" | "double"): void;
  readonly trace: number;
}

/** The addresses of one stretch's key days in both precisions, and of their weights. */
interface Block {
  readonly count: number;
  readonly doubles: number;
  readonly singles: number;
  readonly weights: number;
  /** All dot products between the key days. */
  readonly gram: Float64Array;
}

/**
 * Puts the key days of some stretches into the kernels' memory, times `scale`. The function that is returned takes
 * a window's weights for each stretch, and gives that window's XᵀX, which holds until it is called again.
 */
export function loadStretches(
  space: PairSpace,
  record: Samples,
  stretches: readonly Stretch[],
  scale: number,
): (weights: readonly Float64Array[]) => Operator {
  const { run, reserve, f64, f32 } = kernels();
  const { length } = space;
  const work = reserve(32 * stretches.reduce((most, { keyDays }) => Math.max(most, keyDays.days.length), 0));
  const blocks = stretches.map((stretch) => loadBlock(space, record, stretch, scale, work));
  const [singlePair, singleResult] = [reserve(8 * length), reserve(8 * length)];

  const apply: Operator["apply"] = (pair, result, precision) => {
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
    return { apply, trace: weights.reduce((sum, values, i) => sum + dot(values, blocks[i].gram), 0) };
  };
}

function loadBlock(space: PairSpace, record: Samples, stretch: Stretch, scale: number, work: number): Block {
  const { run, reserve, f64 } = kernels();
  const { length } = space;
  const { days } = stretch.keyDays;
  const count = days.length;
  // The kernels take maps in twos, so a row of zeros follows the last.
  const doubles = space.reserve((count >> 1) + 1);
  const [singles, weights] = [reserve(4 * count * length), reserve(8 * count * count)];
  withDays(space, record, stretch, (loaded) =>
    days.forEach((day, i) => loaded.addTo(stretch.start + day, doubles + 8 * i * length)),
  );
  run.scaleAndNarrow(doubles, count * length, scale, singles);

  const gram = new Float64Array(count * count);
  for (let i = 0; i < count; i += 2) {
    const upTo = Math.min(i + 2, count);
    run.projectRows(doubles, upTo, length, doubles + 8 * i * length, work);
    const products = f64(work, 2 * upTo);
    for (let row = i; row < upTo; row++) {
      for (let j = 0; j <= row; j++) gram[row * count + j] = gram[j * count + row] = products[2 * j + row - i];
    }
  }
  return { count, doubles, singles, weights, gram };
}
