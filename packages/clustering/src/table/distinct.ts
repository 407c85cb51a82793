import { ClimodesError } from "@climodes/core";
import type { Matrix } from "@climodes/linalg";

/** The first rows that differ from all before them, up to `most` of them, visited in the given order. */
export function distinctRows({ rows, cols, data }: Matrix, most: number, order?: Int32Array): number[] {
  const found: number[] = [];
  const byHash = new Map<number, number[]>();
  const isSame = (a: number, b: number): boolean => {
    for (let j = 0; j < cols; j++) if (data[a * cols + j] !== data[b * cols + j]) return false;
    return true;
  };
  for (let i = 0; i < rows && found.length < most; i++) {
    const row = order ? order[i] : i;
    let hash = 0;
    for (let j = 0; j < cols; j++) hash += data[row * cols + j] * Math.sqrt(j + Math.PI);
    const alike = byHash.get(hash) ?? [];
    if (alike.some((other) => isSame(row, other))) continue;
    byHash.set(hash, [...alike, row]);
    found.push(row);
  }
  return found;
}

export function checkEnoughDistinct(points: Matrix, k: number, what = "clusters", row = "row"): void {
  const distinct = distinctRows(points, k).length;
  if (distinct === k) return;
  const has = distinct === 1 ? `is only one distinct ${row}` : `are only ${distinct} distinct ${row}s`;
  const message = `${k} ${what} were asked for, but there ${has}. Ask for at most ${distinct}, or give more data.`;
  throw new ClimodesError("TOO_FEW_VALUES", message);
}
