import { defineKernels, type Kernels } from "@climodes/linalg";
import binaries from "../generated/kernels";

/** The functions of `assembly/`, which describes their arguments. */
interface Exports {
  transform(n: number, x: number, y: number, roots: number): number;
  combineRows(...addressesAndSizes: number[]): void;
  addMoments(...addressesAndSizes: number[]): void;
  subtractLines(...addressesAndSizes: number[]): void;
  convolveStrip(...addressesAndSizes: number[]): void;
  toWavenumbers(...addressesAndSizes: number[]): void;
  fromWavenumbers(...addressesAndSizes: number[]): void;
}

export const kernels: () => Kernels<Exports> = /* @__PURE__ */ defineKernels<Exports>(binaries);

/** Copies values to scratch memory, and returns their address. */
export function place(values: Float64Array): number {
  const address = kernels().reserve(8 * values.length);
  kernels().f64(address, values.length).set(values);
  return address;
}
