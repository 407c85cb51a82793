import { defineKernels } from "@climodes/linalg";
import binaries from "../generated/kernels";

interface Exports {
  likelihood(
    values: number,
    count: number,
    location: number,
    logScale: number,
    shape: number,
    k: number,
    sums: number,
  ): number;
  quickFit(values: number, count: number, peaks: number, sums: number, result: number): number;
}

/** The kernels with their three arrays, each as a view and by its address. */
interface Workspace {
  readonly run: Exports;
  readonly values: Float64Array;
  readonly sums: Float64Array;
  readonly result: Float64Array;
  readonly valuesAddress: number;
  readonly sumsAddress: number;
  readonly resultAddress: number;
}

/** How many values the kernels take at once. */
export const PIECE = 4096;
/** How many sums the likelihood has: its gradient and Hessian. */
export const SUMS = 12;
const RESULTS = 14;

const kernels = /* @__PURE__ */ defineKernels<Exports>(binaries);
let reserved: Workspace | undefined;

/** Nothing else reserves memory in this instance, so the views last. */
export function workspace(): Workspace {
  if (reserved) return reserved;
  const instance = kernels();
  const valuesAddress = instance.reserve(8 * (PIECE + SUMS + RESULTS));
  const sumsAddress = valuesAddress + 8 * PIECE;
  const resultAddress = sumsAddress + 8 * SUMS;
  const [values, sums, result] = [
    instance.f64(valuesAddress, PIECE),
    instance.f64(sumsAddress, SUMS),
    instance.f64(resultAddress, RESULTS),
  ];
  return (reserved = { run: instance.run, values, sums, result, valuesAddress, sumsAddress, resultAddress });
}
