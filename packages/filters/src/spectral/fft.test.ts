import { createRandom } from "@climodes/core";
import { expectClose, failure } from "@climodes/testing";
import fc from "fast-check";
import { expect, it } from "vitest";
import { fft, inverseFft, taper } from "../index";
import { rootsOfUnity, transformAll } from "../kernels/transform";

function noise(length: number, seed: number) {
  return Float64Array.from({ length }, createRandom(seed).normal);
}

/** The definition. */
function slowTransform(re: Float64Array, im: Float64Array) {
  const angle = (k: number, t: number) => (2 * Math.PI * ((k * t) % re.length)) / re.length;
  return {
    re: re.map((_, k) => re.reduce((sum, x, t) => sum + x * Math.cos(angle(k, t)) + im[t] * Math.sin(angle(k, t)), 0)),
    im: re.map((_, k) => re.reduce((sum, x, t) => sum + im[t] * Math.cos(angle(k, t)) - x * Math.sin(angle(k, t)), 0)),
  };
}

it.each([1, 2, 3, 4, 5, 6, 7, 8, 45, 64, 77, 97, 144, 250, 359])("transforms %i values as the definition does", (n) => {
  const [re, im] = [noise(n, 1), noise(n, 2)];
  const expected = slowTransform(re, im);
  const found = fft({ re, im });
  expectClose([...found.re, ...found.im], [...expected.re, ...expected.im], { absolute: 1e-12 });

  const batch = [0, 1, 2].map(() => Float64Array.from({ length: 2 * n }, (_, i) => (i % 2 ? im : re)[i >> 1]));
  transformAll(batch, rootsOfUnity(n));
  const pairs = Array.from(expected.re).flatMap((value, k) => [value, expected.im[k]]);
  for (const series of batch) expectClose(series, pairs, { absolute: 1e-12 });
});

it("comes back through its inverse at any length", () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 3000 }), (n) => {
      const back = inverseFft(fft(noise(n, n)));
      expectClose(back.re, noise(n, n), { absolute: 1e-13 });
      expectClose(back.im, new Float64Array(n), { absolute: 1e-13 });
    }),
    { numRuns: 25 },
  );
});

it("refuses missing values and empty series", () => {
  expect(() => fft([1, NaN, 3])).toThrow(failure("NOT_FINITE", /Value 2/));
  expect(() => fft([])).toThrow(failure("SHAPE_MISMATCH"));
});

it("gives the textbook tapers", () => {
  expectClose(taper(5), [0, 0.5, 1, 0.5, 0], { absolute: 1e-15 });
  expectClose(taper(5, { kind: "hamming" }), [0.08, 0.54, 1, 0.54, 0.08], { absolute: 1e-15 });
  expectClose(taper(5, { kind: "blackman" }), [0, 0.34, 1, 0.34, 0], { absolute: 1e-15 });
  expectClose(taper(9, { kind: "tukey", fraction: 0.5 }), [0, 0.5, 1, 1, 1, 1, 1, 0.5, 0], { absolute: 1e-15 });
  // I₀(1) = 1.2660658777520084 (Abramowitz and Stegun, table 9.8).
  expectClose(taper(3, { kind: "kaiser", beta: 1 })[0], 1 / 1.2660658777520084, { relative: 1e-15 });
});
