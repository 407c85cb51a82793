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
}

interface Workspace {
  readonly run: Exports;
  readonly values: Float64Array;
  readonly sums: Float64Array;
  readonly valuesAddress: number;
  readonly sumsAddress: number;
}

/** Where the sums keep the gradient and the Hessian (3 × 3, row after row), and how many they are. */
export const GRADIENT = 0;
export const HESSIAN = 3;
export const SUMS = 12;

const PIECE = 4096;
const kernels = /* @__PURE__ */ defineKernels<Exports>(binaries);
let workspace: Workspace | undefined;

/**
 * The negative log-likelihood Σ log σ + (1 + ξ)s + k·e^(−s), where s is the reduced variate, and k is 1 for the GEV
 * and 0 for the GPD. Its derivatives by (μ, log σ, ξ) go into `sums`. It is WebAssembly because hundreds of fits are
 * over before a JavaScript engine has compiled the loop.
 */
export function negativeLogLikelihood(
  values: Float64Array,
  location: number,
  logScale: number,
  shape: number,
  k: number,
  sums: Float64Array,
): number {
  const space = (workspace ??= reserve());
  let total = 0;
  for (let start = 0; start < values.length; start += PIECE) {
    const piece = values.length > PIECE ? values.subarray(start, start + PIECE) : values;
    space.values.set(piece);
    total += space.run.likelihood(space.valuesAddress, piece.length, location, logScale, shape, k, space.sumsAddress);
    if (start === 0) sums.set(space.sums);
    else for (let i = 0; i < SUMS; i++) sums[i] += space.sums[i];
  }
  return total;
}

/** Nothing else reserves memory in this instance, so the views last. */
function reserve(): Workspace {
  const instance = kernels();
  const [valuesAddress, sumsAddress] = [instance.reserve(8 * PIECE), instance.reserve(8 * SUMS)];
  const [values, sums] = [instance.f64(valuesAddress, PIECE), instance.f64(sumsAddress, SUMS)];
  return { run: instance.run, values, sums, valuesAddress, sumsAddress };
}
