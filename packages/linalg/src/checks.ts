import { ClimodesError } from "@climodes/core";
import type { InputMatrix } from "./matrix";

export function checkShape({ rows, cols, data }: InputMatrix): void {
  if (Number.isInteger(rows) && Number.isInteger(cols) && rows >= 0 && cols >= 0 && rows * cols === data.length) return;
  throw new ClimodesError("SHAPE_MISMATCH", `A ${rows} × ${cols} matrix cannot hold ${data.length} values.`);
}

/** Iterations never end on NaN or infinity, so decompositions refuse them at the door. */
export function checkFinite(a: InputMatrix): void {
  checkShape(a);
  const { data, cols } = a;
  if (data.length === 0) throw new ClimodesError("SHAPE_MISMATCH", `The ${a.rows} × ${cols} matrix is empty.`);
  for (let i = 0; i < data.length; i++) {
    if (Number.isFinite(data[i])) continue;
    const place = `row ${Math.floor(i / cols) + 1}, column ${(i % cols) + 1}`;
    throw new ClimodesError("NOT_FINITE", `The matrix holds ${data[i]} at ${place}. Remove or fill such values first.`);
  }
}

export function checkSquare(a: InputMatrix): void {
  checkFinite(a);
  if (a.rows === a.cols) return;
  throw new ClimodesError("SHAPE_MISMATCH", `The matrix is ${a.rows} × ${a.cols}, but this needs a square one.`);
}

export function checkSymmetric(a: InputMatrix): void {
  checkSquare(a);
  const { data, rows: size } = a;
  let [largest, largestGap] = [0, 0];
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      largest = Math.max(largest, Math.abs(data[i * size + j]));
      largestGap = Math.max(largestGap, Math.abs(data[i * size + j] - data[j * size + i]));
    }
  }
  if (largestGap <= 1e-6 * largest) return;
  const message = `The matrix differs from its transpose by up to ${largestGap}, but this needs a symmetric one.`;
  throw new ClimodesError("INVALID_DATA", message);
}

export function checkSameLength(what: string, first: number, second: number): void {
  if (first !== second)
    throw new ClimodesError("SHAPE_MISMATCH", `${what} must be equal, but are ${first} and ${second}.`);
}
