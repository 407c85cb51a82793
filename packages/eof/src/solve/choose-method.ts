export type Method = "gram" | "krylov" | "svd";

export interface Shape {
  readonly rows: number;
  readonly cols: number;
  readonly inMemory: boolean;
}

/** About how many passes the iteration needs on the spectra of climate fields. */
const USUAL_PASSES = 10;
/** Reading a value from a file takes about as long as this many floating-point operations. */
const READING_COST = 150;

/** The size of the Gram matrix. Files are read by time steps, so there it is always that of the cells. */
export function gramSize({ rows, cols, inMemory }: Shape): number {
  return inMemory ? Math.min(rows, cols) : cols;
}

/** The bytes that a method holds besides the data. */
export function workspaceBytes(shape: Shape, count: number, method: Method, overTimes: boolean = true): number {
  const { rows, cols } = shape;
  const results = 7 * count * (rows + cols);
  if (method === "svd") return 8 * (results + 5 * rows * cols);
  if (method === "gram") return 8 * (results + 4 * gramSize(shape) ** 2);
  return 8 * (results + 20 * (count + 4) * (overTimes ? rows : cols));
}

/** The method with less arithmetic, of those whose workspace is within `bytes`. */
export function chooseMethod(shape: Shape, count: number, bytes: number): Method {
  const { rows, cols, inMemory } = shape;
  const size = gramSize(shape);
  // The reduction to tridiagonal form runs at a fraction of the speed of a matrix product.
  const gramCost = rows * cols * size + 8 * size ** 3;
  const basisCost = 12 * USUAL_PASSES * (count + 4) ** 2 * Math.min(rows, cols);
  const passCost = rows * cols * (6 * (count + 4) + (inMemory ? 0 : READING_COST)) + basisCost;
  const fits = workspaceBytes(shape, count, "gram") <= Math.max(bytes, workspaceBytes(shape, count, "krylov"));
  return fits && gramCost < USUAL_PASSES * passCost ? "gram" : "krylov";
}
