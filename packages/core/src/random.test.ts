import { expectClose } from "@climodes/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { createRandom } from "./random";

const N = 200_000;
const mean = (values: number[]) => values.reduce((sum, value) => sum + value, 0) / values.length;
const draw = (next: () => number, length = N) => Array.from({ length }, next);

test("a seed and a stream fix the sequence", () => {
  const first = (seed: number, stream: number) => draw(createRandom(seed, stream).uniform, 3).join();
  expect(first(7, 1)).toBe(first(7, 1));
  expect(new Set([first(7, 1), first(1, 7), first(7, 2), first(8, 1), first(7 + 2 ** 32, 1)]).size).toBe(5);
});

// Tolerances are four standard errors.
test("normal draws have the moments 0, 1 and 3", () => {
  const values = draw(createRandom().normal);
  [0, 1, 3].forEach((expected, i) => {
    const power = [1, 2, 4][i];
    expectClose(mean(values.map((x) => x ** power)), expected, { absolute: 4 * Math.sqrt([1, 2, 96][i] / N) });
  });
});

test("the first draws of neighbouring streams are uniform and uncorrelated", () => {
  const firsts = Array.from({ length: 20_000 }, (_, stream) => createRandom(1, stream).uniform() - 0.5);
  expectClose(mean(firsts), 0, { absolute: 4 * Math.sqrt(1 / 12 / 20_000) });
  expectClose(mean(firsts.slice(1).map((x, i) => x * firsts[i])), 0, { absolute: 4 / 12 / Math.sqrt(20_000) });
});

test("a permutation holds every position once", () => {
  fc.assert(
    fc.property(fc.nat(), fc.nat(50), (seed, length) => {
      expect([...createRandom(seed).permutation(length).sort()]).toEqual(Array.from({ length }, (_, i) => i));
    }),
  );
});
