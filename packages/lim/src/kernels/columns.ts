import type { InputMatrix } from "@climodes/linalg";

/** Puts each column's substitute in its gaps, and counts them. */
export function fillGaps({ data, rows, cols }: InputMatrix, substitutes: Float64Array): number {
  let filled = 0;
  for (let row = 0, at = 0; row < rows; row++) {
    for (let j = 0; j < cols; j++, at++) {
      if (Number.isFinite(data[at])) continue;
      data[at] = substitutes[j];
      filled++;
    }
  }
  return filled;
}

/** Each column's first valid value within the rows, or NaN. */
export function firstValues({ data, cols }: InputMatrix, rows: readonly number[]): Float64Array {
  const found = new Float64Array(cols).fill(NaN);
  const open = Int32Array.from({ length: cols }, (_, j) => j);
  for (let i = 0, left = cols; i < rows.length && left > 0; i++) {
    for (let k = left - 1; k >= 0; k--) {
      const value = data[rows[i] * cols + open[k]];
      if (!Number.isFinite(value)) continue;
      found[open[k]] = value;
      open[k] = open[--left];
    }
  }
  return found;
}
