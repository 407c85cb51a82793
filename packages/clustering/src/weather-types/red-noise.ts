import type { Random } from "@climodes/core";
import { zeros, type Matrix } from "@climodes/linalg";
import { momentsOf } from "../table/scaling";

/** Independent first-order autoregressions, one for each column. */
export interface RedNoise {
  readonly means: readonly number[];
  readonly deviations: readonly number[];
  readonly lagOne: readonly number[];
}

/** Each column's mean, variance and lag-1 autocorrelation. No pair of rows spans a gap in `steps`. */
export function fitRedNoise(series: Matrix, steps: Float64Array): RedNoise {
  const { rows, cols, data } = series;
  const moments = Array.from({ length: cols }, (_, j) => momentsOf(series, j));
  const lagOne = moments.map(([mean], j) => {
    let [product, before, after] = [0, 0, 0];
    for (let i = 1; i < rows; i++) {
      if (Math.abs(steps[i] - steps[i - 1]) !== 1) continue;
      const [earlier, later] = [data[(i - 1) * cols + j] - mean, data[i * cols + j] - mean];
      product += earlier * later;
      before += earlier * earlier;
      after += later * later;
    }
    return Math.max(-0.999, Math.min(0.999, product / Math.sqrt(before) / Math.sqrt(after) || 0));
  });
  return { means: moments.map(([mean]) => mean), deviations: moments.map(([, deviation]) => deviation), lagOne };
}

/** A surrogate on the same steps. Its memory fades across a gap as it would in that time. */
export function drawRedNoise({ means, deviations, lagOne }: RedNoise, steps: Float64Array, random: Random): Matrix {
  const surrogate = zeros(steps.length, means.length);
  means.forEach((mean, j) => {
    let state = 0;
    for (let i = 0; i < steps.length; i++) {
      const memory = i === 0 ? 0 : lagOne[j] ** Math.max(1, Math.abs(steps[i] - steps[i - 1]));
      state = memory * state + Math.sqrt(1 - memory * memory) * random.normal();
      surrogate.data[i * means.length + j] = mean + deviations[j] * state;
    }
  });
  return surrogate;
}
