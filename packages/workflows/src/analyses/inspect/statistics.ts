import { readBlocks, type DataSource, type FloatArray, type Variable } from "@climodes/core";

/** Of the values that are not missing, unweighted; NaN where there are none. `count` includes the missing ones. */
export interface Statistics {
  readonly count: number;
  readonly missing: number;
  readonly min: number;
  readonly max: number;
  readonly mean: number;
}

/** Reads the variable block by block, so it may be larger than memory. */
export async function statisticsOf(
  source: DataSource,
  variable: Variable,
  advance: (count: number) => void,
): Promise<Statistics> {
  let [count, valid, min, max, sum] = [0, 0, Infinity, -Infinity, 0];
  for await (const { field } of readBlocks(source, variable)) {
    const block = totals(field.data);
    [count, valid, sum] = [count + field.data.length, valid + block.valid, sum + block.sum];
    [min, max] = [Math.min(min, block.min), Math.max(max, block.max)];
    advance(field.data.length);
  }
  return { count, missing: count - valid, min: valid ? min : NaN, max: valid ? max : NaN, mean: sum / valid };
}

function totals(values: FloatArray): { valid: number; min: number; max: number; sum: number } {
  let valid = 0;
  let min = Infinity;
  let max = -Infinity;
  let sum = 0;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (Number.isNaN(value)) continue;
    valid++;
    sum += value;
    if (value < min) min = value;
    if (value > max) max = value;
  }
  return { valid, min, max, sum };
}
