import { describeWithData, expectClose, failure, readReference } from "@climodes/testing";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { procrustes, standardisedProcrustes } from "../index";
import { bestAssignment } from "./assignment";

const shape = [
  [0, 0],
  [3, 0],
  [3, 1],
  [1, 2],
];
const determinant = ([[a, b], [c, d]]) => a * d - b * c;

describe("procrustes", () => {
  it("undoes any scaling, rotation and translation", () => {
    const real = (min, max) => fc.double({ min, max, noNaN: true });
    fc.assert(
      fc.property(real(0.1, 10), real(-3, 3), real(-50, 50), (scale, angle, shift) => {
        const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
        const target = shape.map(([x, y]) => [scale * (x * cos - y * sin) + shift, scale * (x * sin + y * cos) - 1]);
        const fit = procrustes(target, shape);
        expectClose(
          [fit.disparity, fit.scale, ...fit.translation, ...fit.rotation.flat()],
          [0, scale, shift, -1, cos, sin, -sin, cos],
          { absolute: 1e-9 },
        );
        expectClose(fit.fitted.flat(), target.flat(), { absolute: 1e-9 });
      }),
    );
  });

  it("forces or forbids a reflection", () => {
    const mirrored = shape.map(([x, y]) => [y, x]);
    for (const target of [shape, mirrored]) {
      for (const reflection of [true, false]) {
        const fit = procrustes(target, shape, { reflection });
        expectClose(determinant(fit.rotation), reflection ? -1 : 1, { absolute: 1e-12 });
        expect(fit.disparity < 1e-20).toBe(reflection === (target === mirrored));
      }
    }
  });

  it("lays points with fewer columns into the target's space", () => {
    const fit = procrustes(
      [
        [1, 1],
        [4, 5],
        [7, 9],
      ],
      [[0], [1], [2]],
    );
    expectClose([fit.scale, ...fit.rotation.flat(), ...fit.translation], [5, 0.6, 0.8, 1, 1], { absolute: 1e-12 });
  });

  it("refuses sets that do not fit, have gaps or have no shape", () => {
    expect(() => procrustes(shape, shape.slice(1))).toThrow(failure("SHAPE_MISMATCH"));
    expect(() => procrustes(shape, shape.with(0, [NaN, 0]))).toThrow(failure("NOT_FINITE"));
    expect(() =>
      procrustes(
        shape,
        shape.map(() => [0.1, 0.1]),
      ),
    ).toThrow(failure("INVALID_DATA", /no shape/));
  });
});

it("bestAssignment equals the best of all assignments", () => {
  const bestTotal = (scores, taken = []) =>
    taken.length === scores.length
      ? 0
      : Math.max(
          ...scores[taken.length].map((score, j) =>
            taken.includes(j) ? -Infinity : score + bestTotal(scores, [...taken, j]),
          ),
        );
  const row = fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 5, maxLength: 5 });
  fc.assert(
    fc.property(fc.array(row, { minLength: 1, maxLength: 5 }), (scores) => {
      const columns = bestAssignment(scores);
      expect(new Set(columns).size).toBe(scores.length);
      expect(columns.reduce((sum, j, i) => sum + scores[i][j], 0)).toBe(bestTotal(scores));
    }),
  );
});

describeWithData("against PyWR and SciPy", () => {
  it("gives the same fits", () => {
    const { target, moved, cases, standardisedDisparity } = readReference("clustering.json").procrustes;
    expectClose(standardisedProcrustes(target, moved).disparity, standardisedDisparity, { relative: 1e-9 });
    const numbers = (fit, translation) => [fit.disparity, fit.scale, fit.rotation, fit.fitted, translation].flat(2);
    for (const expected of cases) {
      const fit = procrustes(target, moved, expected);
      expectClose(numbers(fit, fit.translation), numbers(expected, expected.translation[0]), { relative: 1e-9 });
    }
  });
});
