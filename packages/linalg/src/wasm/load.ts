import { ClimodesError } from "@climodes/core";
import { nodeModule } from "../node-module";

/** A package's `assembly/index.ts` in Base64, compiled without and with fused multiply-add. */
export interface KernelBinaries {
  readonly plain: string;
  readonly fused: string;
}

/** One thread's instance of some kernels, with a stack of scratch memory. Addresses count bytes. */
export interface Kernels<Exports> {
  readonly run: Exports;
  /** Runs `work`, then gives back all that it reserved. */
  scratch<Result>(work: () => Result): Result;
  /** The address of that many bytes, 64-byte aligned and not cleared. Views taken earlier may become empty. */
  reserve(bytes: number): number;
  f64(address: number, length: number): Float64Array;
  f32(address: number, length: number): Float32Array;
  i32(address: number, length: number): Int32Array;
}

const PAGE_BYTES = 1 << 16;
/** The kernels' own constants, such as the tables of `Math.exp`, lie below this address. */
const STATIC_BYTES = 1 << 18;

/** Returns a function that gives this thread's instance, and compiles it on the first call. */
export function defineKernels<Exports>(binaries: KernelBinaries): () => Kernels<Exports> {
  let instance: Kernels<Exports> | undefined;
  return () => (instance ??= instantiate(binaries));
}

function instantiate<Exports>(binaries: KernelBinaries): Kernels<Exports> {
  const text = atob(hasFusedMultiplyAdd() ? binaries.fused : binaries.plain);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = text.charCodeAt(i);
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytes));
  const memory = exports.memory as WebAssembly.Memory;
  let buffer = memory.buffer;
  let top = STATIC_BYTES;
  return {
    run: exports as Exports,
    scratch(work) {
      const mark = top;
      try {
        return work();
      } finally {
        top = mark;
      }
    },
    reserve(size) {
      const end = top + Math.ceil(size / 64) * 64;
      if (end >= buffer.byteLength) {
        grow(memory, end);
        buffer = memory.buffer;
      }
      const address = top;
      top = end;
      return address;
    },
    f64: (address, length) => new Float64Array(buffer, address, length),
    f32: (address, length) => new Float32Array(buffer, address, length),
    i32: (address, length) => new Int32Array(buffer, address, length),
  };
}

function grow(memory: WebAssembly.Memory, bytes: number): void {
  try {
    memory.grow(Math.ceil((bytes - memory.buffer.byteLength) / PAGE_BYTES) + 16);
  } catch (cause) {
    const size = `${(bytes / 2 ** 30).toFixed(1)} GiB`;
    const message = `This step needs ${size} of WebAssembly memory, which cannot be had. Use fewer values or modes.`;
    throw new ClimodesError("TOO_LARGE", message, { cause });
  }
}

/** A module that exports `f(a, b, c)`: lane 0 of `f64x2.relaxed_madd` on the three, splatted. */
// prettier-ignore
const PROBE = [
  0, 97, 115, 109, 1, 0, 0, 0, 1, 8, 1, 96, 3, 124, 124, 124, 1, 124, 3, 2, 1, 0, 7, 5, 1, 1, 102, 0, 0,
  10, 22, 1, 20, 0, 32, 0, 253, 20, 32, 1, 253, 20, 32, 2, 253, 20, 253, 135, 2, 253, 33, 0, 11,
];

let fused: boolean | undefined;

export function hasFusedMultiplyAdd(): boolean {
  return (fused ??= probeFusedMultiplyAdd());
}

function probeFusedMultiplyAdd(): boolean {
  const probe = new Uint8Array(PROBE);
  // Node 20 has relaxed SIMD, but behind a flag.
  if (!WebAssembly.validate(probe)) nodeModule("node:v8")?.setFlagsFromString("--experimental-wasm-relaxed-simd");
  if (!WebAssembly.validate(probe)) return false;
  const { f } = new WebAssembly.Instance(new WebAssembly.Module(probe)).exports;
  // Early engines took the operands in another order.
  return (f as (a: number, b: number, c: number) => number)(2, 3, 5) === 11;
}
