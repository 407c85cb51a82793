import { allocate, ClimodesError, type FloatArray } from "@climodes/core";

/** Row after row: element (i, j) is `data[i * cols + j]`. */
export interface Matrix {
  readonly rows: number;
  readonly cols: number;
  readonly data: Float64Array;
}

/** A matrix that is only read. It may be stored in single precision; sums are always double. */
export interface InputMatrix {
  readonly rows: number;
  readonly cols: number;
  readonly data: FloatArray;
}

export function zeros(rows: number, cols: number): Matrix {
  return { rows, cols, data: allocate(Float64Array, rows * cols) };
}

export function identity(size: number): Matrix {
  const result = zeros(size, size);
  for (let i = 0; i < size; i++) result.data[i * size + i] = 1;
  return result;
}

/** A double-precision copy of a matrix, or of a list of rows. */
export function toMatrix(source: InputMatrix | readonly ArrayLike<number>[]): Matrix {
  if ("data" in source) {
    const copy = zeros(source.rows, source.cols);
    copy.data.set(source.data);
    return copy;
  }
  const result = zeros(source.length, source[0]?.length ?? 0);
  source.forEach((row, i) => {
    if (row.length !== result.cols) {
      const message = `Row ${i + 1} has ${row.length} values, but the first has ${result.cols}. Make all rows equally long.`;
      throw new ClimodesError("SHAPE_MISMATCH", message);
    }
    result.data.set(row, i * result.cols);
  });
  return result;
}

export function toRows(a: InputMatrix): number[][] {
  return Array.from({ length: a.rows }, (_, i) => Array.from(rowOf(a, i)));
}

/** Row `i`, as a view on the same memory. */
export function rowOf<M extends InputMatrix>(a: M, i: number): M["data"] {
  return a.data.subarray(i * a.cols, (i + 1) * a.cols);
}

/** Rows `start` up to but not including `end`, as a view on the same memory. */
export function rowRange<M extends InputMatrix>(
  a: M,
  start: number,
  end: number,
): Omit<Matrix, "data"> & Pick<M, "data"> {
  return { rows: end - start, cols: a.cols, data: a.data.subarray(start * a.cols, end * a.cols) };
}

export function transpose({ rows, cols, data }: InputMatrix): Matrix {
  const result = zeros(cols, rows);
  const target = result.data;
  // Bands of rows keep both the reads and the writes within the cache.
  for (let band = 0; band < rows; band += 16) {
    const end = Math.min(band + 16, rows);
    for (let j = 0; j < cols; j++) for (let i = band; i < end; i++) target[j * rows + i] = data[i * cols + j];
  }
  return result;
}
