export type Method = "gram" | "krylov" | "svd";

export interface Shape {
  readonly rows: number;
  readonly cols: number;
  readonly inMemory: boolean;
}

export interface Plan {
  readonly method: Method;
  /** Whether the eigenproblem is that of AAᵀ, and not AᵀA. */
  readonly overTimes: boolean;
  /** How many vectors the iteration multiplies at once. */
  readonly blockSize: number;
  /** What it holds besides the data. */
  readonly bytes: number;
}

/** Up to this length a few rows stay in the cache, so one pass over the matrix serves both products. */
export const LONGEST_CACHED_ROW: number = 1 << 15;
/** In floating-point operations for each value: reading a file in every pass of an iteration. */
const READING_COST = 1000;

/** The method with less arithmetic, of those that keep within `bytes`; or else the one that needs least. */
export function choosePlan(shape: Shape, count: number, bytes: number, asked: Method | "auto" = "auto"): Plan {
  const { rows, cols, inMemory } = shape;
  const results = 7 * count * (rows + cols);
  // In memory a narrow block does least arithmetic. From files a wide one does least reading.
  const blockSize = inMemory ? 4 * Math.ceil(count / 12) : 4 * Math.ceil((count + 6) / 4);
  const vectors = Math.max(12 * blockSize, 6 * count, 96) + 10 * blockSize;
  const krylovBytes = (size: number): number => 8 * (results + Math.min(vectors, 3 * size) * size);
  const inOnePass = cols <= rows || !inMemory || cols <= Math.min(LONGEST_CACHED_ROW, 8 * rows);
  const overTimes = cols > rows && !(inOnePass && krylovBytes(cols) <= bytes);
  const krylov = { method: "krylov", overTimes, blockSize, bytes: krylovBytes(overTimes ? rows : cols) } as const;

  // Files are read by time steps, so from them only the cells' Gram matrix can be summed.
  const size = inMemory ? Math.min(rows, cols) : cols;
  const gram = { method: "gram", overTimes: size < cols, blockSize, bytes: 8 * (results + 4 * size ** 2) } as const;
  if (asked === "svd") return { ...gram, method: "svd", bytes: 8 * (results + 5 * rows * cols) };
  if (asked !== "auto") return asked === "gram" ? gram : krylov;

  // The reduction to tridiagonal form runs at a fraction of the speed of a matrix product.
  const gramCost = rows * cols * size + 5 * size ** 3;
  const products = 40 + 4 * count;
  const basisCost = 16 * products ** 2 * (overTimes ? rows : cols) + (products / blockSize) * products ** 3;
  const krylovCost = rows * cols * (5 * products + (inMemory ? 0 : READING_COST)) + basisCost;
  return gramCost < krylovCost && gram.bytes <= Math.max(bytes, krylov.bytes) ? gram : krylov;
}
