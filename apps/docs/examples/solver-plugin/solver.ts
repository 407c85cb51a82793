import type { InputMatrix, Solver } from "@climodes/linalg";

/** A sum that carries its rounding error along (Neumaier 1974). */
function compensatedDot(length: number, term: (k: number) => number): number {
  let [sum, lost] = [0, 0];
  for (let k = 0; k < length; k++) {
    const value = term(k);
    const next = sum + value;
    lost += Math.abs(sum) >= Math.abs(value) ? sum - next + value : value - next + sum;
    sum = next;
  }
  return sum + lost;
}

/** It supplies one operation, and inherits the rest. */
const solver: Solver = {
  name: "compensated",
  multiplyVector({ rows, cols, data }: InputMatrix, x: Float64Array, transpose: boolean): Float64Array {
    const element = (i: number, k: number): number => (transpose ? data[k * cols + i] : data[i * cols + k]);
    return new Float64Array(transpose ? cols : rows).map((_, i) =>
      compensatedDot(x.length, (k) => element(i, k) * x[k]),
    );
  },
};

export default solver;
