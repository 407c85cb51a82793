import { kernels, place } from "./load";

/** exp(−2πij/n) for j from 0 to n − 1, as pairs. */
export function rootsOfUnity(n: number): Float64Array {
  const roots = new Float64Array(2 * n);
  for (let j = 0; 2 * j <= n; j++) {
    const [cos, sin] = [Math.cos((2 * Math.PI * j) / n), Math.sin((2 * Math.PI * j) / n)];
    const mirror = (n - j) % n;
    [roots[2 * mirror], roots[2 * mirror + 1], roots[2 * j], roots[2 * j + 1]] = [cos, sin, cos, -sin];
  }
  return roots;
}

/** The last four arguments of the kernels that transform: the length, two buffers and the roots. */
export function reservePlan(roots: Float64Array): [n: number, x: number, y: number, roots: number] {
  const n = roots.length / 2;
  // The extra bytes keep the two buffers out of each other's cache sets.
  return [n, kernels().reserve(32 * n + 320), kernels().reserve(32 * n), place(roots)];
}

/** The forward transform of each series of (re, im) pairs, in place. Its time grows with the length's largest factor. */
export function transformAll(series: readonly Float64Array[], roots: Float64Array): void {
  const wasm = kernels();
  wasm.scratch(() => {
    const [n, ...addresses] = reservePlan(roots);
    for (let i = 0; i < series.length; i += 2) {
      const lanes = series.slice(i, i + 2);
      const input = wasm.f64(addresses[0], 4 * n).fill(0);
      lanes.forEach((values, lane) => {
        for (let j = 0; j < 2 * n; j++) input[2 * j + lane] = values[j];
      });
      const output = wasm.f64(wasm.run.transform(n, ...addresses), 4 * n);
      lanes.forEach((values, lane) => {
        for (let j = 0; j < 2 * n; j++) values[j] = output[2 * j + lane];
      });
    }
  });
}

/** The first length from `least` on that the kernel is quick at. */
export function fastLength(least: number): number {
  return Math.min(...[1, 3, 5, 9].map((odd) => odd * 2 ** Math.max(0, Math.ceil(Math.log2(least / odd)))));
}
