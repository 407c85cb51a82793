import { expectClose } from "@climodes/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compareEofs, postprocessEofs, type EofPair, type OmiEofs } from "../index";
import { blend, dot, scaled, unit } from "../vectors";

const lon = Float64Array.from({ length: 12 }, (_, i) => 30 * i);
const [cos, sin, third] = [Math.cos, Math.sin, (x: number) => Math.cos(3 * x)].map((wave) =>
  unit(lon.map((degrees) => wave((degrees * Math.PI) / 180))),
);
const year = (pairOf: (day: number) => EofPair): OmiEofs => ({
  lat: Float64Array.of(0),
  lon,
  pairs: Array.from({ length: 366 }, (_, i) => pairOf(i + 1)),
});
const turned = (angle: number, first = cos, second = sin) => ({
  eof1: blend(Math.cos(angle), first, Math.sin(angle), second),
  eof2: blend(-Math.sin(angle), first, Math.cos(angle), second),
});

test("any signs become the published ones", () => {
  // −cos is higher at 120–170°E than at 55–95°E, and −sin higher at 170–210°E than at 90–140°E.
  const expected = year(() => ({ eof1: scaled(-1, cos), eof2: scaled(-1, sin) }));
  fc.assert(
    fc.property(fc.array(fc.constantFrom(1, -1), { minLength: 732, maxLength: 732 }), (signs) => {
      const raw = year((day) => ({ eof1: scaled(signs[2 * day - 2], cos), eof2: scaled(signs[2 * day - 1], sin) }));
      expect(compareEofs(postprocessEofs(raw), expected).close).toBe(true);
    }),
    { numRuns: 5 },
  );
});

test("the bridge blends days 294 to 314, or those asked for, or none", () => {
  const raw = year((day) => turned(Math.PI + day / 200));
  const changed = (options = {}) =>
    postprocessEofs(raw, options).pairs.flatMap(({ eof1 }, i) =>
      eof1.join() === raw.pairs[i].eof1.join() ? [] : [i + 1],
    );
  expect([changed()[0], changed().at(-1), changed({ bridge: [10, 14] }), changed({ bridge: false })]).toEqual([
    294,
    314,
    [11, 12],
    [],
  ]);
  const middle = postprocessEofs(raw, { bridge: [10, 14] }).pairs[11].eof2;
  expectClose(middle, blend(0.5, raw.pairs[9].eof2, 0.5, raw.pairs[13].eof2), { absolute: 1e-15 });
});

test("rotation undoes any turning within a fixed plane", () => {
  const rotated = postprocessEofs(
    year((day) => turned(Math.PI + Math.sin(day - 1))),
    { postprocess: "rotation" },
  );
  expect(
    compareEofs(
      rotated,
      year(() => turned(Math.PI)),
      { absolute: 1e-7 },
    ).close,
  ).toBe(true);
});

test("rotation closes the year on a plane that wobbles round a cone, and keeps each day's plane", () => {
  // Carried round a cone of 0.5 rad, a vector comes back turned by the cone's solid angle of 0.77 rad.
  const raw = year((day) => {
    const { eof1: outward, eof2 } = turned((2 * Math.PI * day) / 366);
    return { eof1: turned(0.5, outward, third).eof1, eof2 };
  });
  const { pairs } = postprocessEofs(raw, { postprocess: "rotation" });
  const steps = pairs.map(({ eof1 }, i) => Math.acos(dot(eof1, pairs[(i + 1) % 366].eof1)));
  expect(Math.max(...steps)).toBeLessThan(0.015);
  expect(Math.max(...compareEofs({ ...raw, pairs }, raw).days.map(({ planeAngle }) => planeAngle))).toBeLessThan(1e-10);
});
