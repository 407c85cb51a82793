import binaries from "../generated/kernels";
import { defineKernels, type Kernels } from "./load";

type Strip = (
  a: number,
  rowStep: number,
  depthStep: number,
  b: number,
  panels: number,
  depth: number,
  c: number,
  cPitch: number,
) => void;

/** The functions of `assembly/`, which says what each does. Addresses, steps and pitches count bytes. */
interface Exports {
  multiplyStrip: Strip;
  multiplyStrips(rows: number, ...strip: Parameters<Strip>): void;
  distanceStrip: Strip;
  packPanel(source: number, lineStep: number, depthStep: number, lines: number, depth: number, panel: number): void;
  widen(source: number, count: number, target: number): void;
  dot(x: number, y: number, count: number): number;
  addScaled(factor: number, x: number, y: number, count: number): void;
  rowDots(a: number, pitch: number, rows: number, cols: number, x: number, y: number): void;
  addRows(a: number, pitch: number, rows: number, cols: number, x: number, sign: number, y: number): void;
  updateSymmetricRow(row: number, count: number, v: number, w: number, u: number, p: number): void;
  reflectStrip(strip: number, v: number, length: number, tau: number): void;
  rotateStrip(strip: number, rotations: number, count: number): void;
}

export type MatrixKernels = Kernels<Exports>;

/** The size of a double. */
export const BYTES = 8;

export const matrixKernels: () => MatrixKernels = /* @__PURE__ */ defineKernels<Exports>(binaries);

/** Runs `work` with this thread's kernels, and gives back the memory that it reserved. */
export function withKernels<Result>(work: (kernels: MatrixKernels) => Result): Result {
  const kernels = matrixKernels();
  return kernels.scratch(() => work(kernels));
}

/** Reserves memory for the values, copies them in as doubles, and returns their address. */
export function copyIn(kernels: MatrixKernels, values: ArrayLike<number>): number {
  const address = kernels.reserve(values.length * BYTES);
  kernels.f64(address, values.length).set(values);
  return address;
}

export function reserveZeros(kernels: MatrixKernels, count: number): number {
  const address = kernels.reserve(count * BYTES);
  kernels.f64(address, count).fill(0);
  return address;
}

/** Rounded up to a multiple of four, the size of the kernels' blocks. */
export function inFours(count: number): number {
  return 4 * Math.ceil(count / 4);
}
