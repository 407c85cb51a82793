import { parallelFor, zeros, type InputMatrix, type Matrix } from "@climodes/linalg";
import task from "../generated/copy-anomalies.task";
import type { CopyJob } from "./copy-anomalies.task";

/** Copies some rows and cells of an array, less an offset, into neighbouring columns of a matrix. */
export function copyAnomalies(job: Omit<CopyJob, "rowsPerChunk">): void {
  const rowsPerChunk = Math.ceil(2 ** 17 / job.cells.length);
  const chunks = Math.ceil(job.rows.length / rowsPerChunk);
  const milliseconds = (job.rows.length * job.cells.length) / 4e5;
  parallelFor(task, { ...job, rowsPerChunk }, { chunks, writes: ["target"], milliseconds });
}

/** A copy with each column multiplied by its factor. */
export function scaleColumns({ rows, cols, data }: InputMatrix, factors: ArrayLike<number>): Matrix {
  const result = zeros(rows, cols);
  const target = result.data;
  for (let i = 0; i < rows; i++) for (let j = 0; j < cols; j++) target[i * cols + j] = data[i * cols + j] * factors[j];
  return result;
}

/** A copy with each row multiplied by its factor. */
export function scaleRows({ rows, cols, data }: InputMatrix, factors: ArrayLike<number>): Matrix {
  const result = zeros(rows, cols);
  const target = result.data;
  for (let i = 0; i < rows; i++) for (let j = 0; j < cols; j++) target[i * cols + j] = data[i * cols + j] * factors[i];
  return result;
}

/** Adds the outer product of a column and a row, in place. */
export function addOuter({ rows, cols, data }: Matrix, column: ArrayLike<number>, row: ArrayLike<number>): void {
  for (let i = 0; i < rows; i++) for (let j = 0; j < cols; j++) data[i * cols + j] += column[i] * row[j];
}

export function columnSums({ rows, cols, data }: InputMatrix): Float64Array {
  const sums = new Float64Array(cols);
  for (let i = 0; i < rows; i++) for (let j = 0; j < cols; j++) sums[j] += data[i * cols + j];
  return sums;
}

export function rowSquares({ rows, cols, data }: InputMatrix): Float64Array {
  const sums = new Float64Array(rows);
  for (let i = 0; i < rows; i++) for (let j = 0; j < cols; j++) sums[i] += data[i * cols + j] ** 2;
  return sums;
}

export function pickColumns({ rows, cols, data }: InputMatrix, picks: ArrayLike<number>): Matrix {
  const result = zeros(rows, picks.length);
  const target = result.data;
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < picks.length; j++) target[i * picks.length + j] = data[i * cols + picks[j]];
  }
  return result;
}

export function pickRows({ cols, data }: InputMatrix, picks: ArrayLike<number>): Matrix {
  const result = zeros(picks.length, cols);
  for (let i = 0; i < picks.length; i++)
    result.data.set(data.subarray(picks[i] * cols, (picks[i] + 1) * cols), i * cols);
  return result;
}

export function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}
