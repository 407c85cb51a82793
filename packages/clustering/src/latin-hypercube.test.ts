import { expectClose, failure } from "@climodes/testing";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { latinHypercube } from "./index";

const bounds = { hs: [0, 8], tp: [4, 20] };

describe("latinHypercube", () => {
  it("puts exactly one sample in each stratum of every variable", () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 80 }), fc.nat(), (n, seed) => {
        const { samples } = latinHypercube({ bounds, n, seed, candidates: 2 });
        Object.values(bounds).forEach(([lower, upper], j) => {
          const strata = samples.map((row) => Math.floor((n * (row[j] - lower)) / (upper - lower)));
          expect(strata.sort((a, b) => a - b)).toEqual([...Array(n).keys()]);
        });
      }),
    );
  });

  it("runs a direction's range clockwise through north", () => {
    const { samples } = latinHypercube({ bounds: { dp: [330, 30] }, directional: ["dp"], n: 4, centred: true });
    expect(samples.flat().sort((a, b) => a - b)).toEqual([7.5, 22.5, 337.5, 352.5]);
  });

  it("keeps the candidate whose closest samples are farthest apart", () => {
    const closest = ({ samples }) =>
      Math.min(
        ...samples.flatMap((a, i) => samples.slice(0, i).map((b) => Math.hypot((a[0] - b[0]) / 8, (a[1] - b[1]) / 16))),
      );
    const best = latinHypercube({ bounds, n: 20, candidates: 50 });
    expectClose(best.minDistance, closest(best), { relative: 1e-12 });
    expect(best.minDistance).toBeGreaterThan(closest(latinHypercube({ bounds, n: 20 })));
  });

  it("finds the real rows nearest to its samples", () => {
    const design = latinHypercube({ bounds, n: 5 });
    expect(design.nearestRows(design.samples.toReversed())).toEqual([4, 3, 2, 1, 0]);
    expect([...design.predict(design.samples).labels]).toEqual([1, 2, 3, 4, 5]);
  });

  it("refuses reversed, empty and missing bounds", () => {
    expect(() => latinHypercube({ bounds: { hs: [8, 0] }, n: 3 })).toThrow(failure("INVALID_OPTION", /hs.*reversed/));
    expect(() => latinHypercube({ bounds: { hs: [1, 1] }, n: 3 })).toThrow(failure("INVALID_OPTION", /equal/));
    expect(() => latinHypercube({ bounds: {}, n: 3 })).toThrow(failure("INVALID_OPTION", /no bounds/));
  });
});
