import { expectClose, failure } from "@climodes/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { gev, gpd, gpdPoisson, gumbel } from "../index";
import { mean } from "../numerics/order-statistics";

// SciPy's genextreme (with c = −shape) and genpareto at location 3 and scale 2: pdf(5), cdf(5), ppf(0.99), mean, variance.
test.each([
  [gev, 0.2, [0.1120338643254, 0.6690626526678, 18.09365281717, 4.642297137253, 13.37614224919]],
  [gev, -0.3, [0.1604232267249, 0.7374543635628, 7.989551395767, 3.683528691291, 3.913853269299]],
  [gev, 0.01, [0.1264584088008, 0.6909338350017, 12.4151946947, 4.174395928822, 6.756655174182]],
  [gpd, 0.2, [0.1674489883402, 0.5981224279835, 18.1188643151, 5.5, 10.41666666667]],
  [gpd, -0.3, [0.2175364804269, 0.6954489274023, 7.992075712327, 4.538461538462, 1.479289940828]],
])("%o with the shape %d agrees with SciPy", (family, shape, expected) => {
  const { pdf, cdf, quantile, mean, variance } = family({ location: 3, scale: 2, shape });
  expectClose([pdf(5), cdf(5), quantile(0.99), mean, variance], expected, { relative: 1e-10 });
});

test("the far tail keeps its digits", () => {
  expectClose(gumbel().survival(50), 1.92875e-22, { relative: 1e-6 });
  expectClose(gumbel().inverseSurvival(Math.exp(-50)), 50, { relative: 1e-14 });
  expectClose(gpdPoisson({ rate: 3 }).survival(50), 3 * Math.exp(-50), { relative: 1e-14 });
});

test.each([0, 1e-12, -1e-12, 5e-324])("the shape %d is the Gumbel distribution", (shape) => {
  const { cdf, mean, variance, median } = gev({ shape });
  expectClose(cdf(1), 0.6922006, { absolute: 3e-8 });
  expectClose([mean, variance, median], [0.5772156649015329, Math.PI ** 2 / 6, -Math.log(Math.LN2)], {
    relative: 1e-10,
  });
});

test("outside the support the density is 0 and the distribution function 0 or 1", () => {
  const far = [-Infinity, -1e3, 1e3, Infinity];
  for (const family of [gev, gpd, gpdPoisson]) {
    const [bounded, heavy] = [family({ shape: -0.5 }), family({ shape: 0.5 })];
    expect([...bounded.pdf(far), ...bounded.cdf(far), ...bounded.survival(far)]).toEqual([
      0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 0, 0,
    ]);
    expect([heavy.pdf(-3), heavy.cdf(-3), heavy.logLikelihood([1, -3])]).toEqual([0, 0, -Infinity]);
    expect([bounded.support[1], heavy.support[1], heavy.cdf(NaN)]).toEqual([2, Infinity, NaN]);
  }
});

test("a moment that does not exist is infinite", () => {
  for (const family of [gev, gpd, gpdPoisson]) {
    expect([
      family({ shape: 1 }).mean,
      family({ shape: 1 }).variance,
      family({ shape: 0.5 }).standardDeviation,
    ]).toEqual([Infinity, Infinity, Infinity]);
  }
});

test("the GPD-Poisson has an atom at its threshold, and the moments of SciPy's quadrature", () => {
  const { cdf, quantile, pdf } = gpdPoisson({ location: 3, scale: 2, rate: 0.4 });
  expectClose([cdf(3), pdf(3), cdf(2.999), quantile(0.5)], [Math.exp(-0.4), Math.exp(-0.4), 0, 3], { relative: 1e-14 });
  const moments = [gpdPoisson({ shape: 0.1, rate: 2 }), gpdPoisson({ shape: -0.3, rate: 0.4 })].flatMap((d) => [
    d.mean,
    d.variance,
  ]);
  expectClose(moments, [1.5007875516238025, 2.3904284049715425, 0.2759092004928883, 0.28342701480703825], {
    relative: 1e-8,
  });
});

test("the quantile inverts the distribution function, whose slope is the density", () => {
  const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });
  fc.assert(
    fc.property(fc.constantFrom(gev, gpd, gpdPoisson), between(-0.9, 2), between(0.4, 0.99), (family, shape, p) => {
      const { cdf, pdf, quantile, survival } = family({ location: -2, scale: 3, shape });
      const x = quantile(p);
      expectClose([cdf(x), survival(x)], [p, 1 - p], { absolute: 1e-12 });
      expectClose((cdf(x + 1e-4) - cdf(x - 1e-4)) / 2e-4, pdf(x), { relative: 1e-4 });
    }),
  );
});

test("draws are seeded, and have the right mean", () => {
  const draws = gumbel({ location: 10 }).random(20_000, { seed: 4 });
  expect(gumbel({ location: 10 }).random(3, { seed: 4 })).toEqual(draws.slice(0, 3));
  expectClose(mean(draws), 10.5772, { absolute: 0.03 });
});

test("impossible parameters are refused", () => {
  expect(() => gev({ scale: 0 })).toThrow(failure("INVALID_OPTION", /scale is 0/));
  expect(() => gpd({ shape: NaN })).toThrow(failure("INVALID_OPTION", /shape is NaN/));
  expect(() => gpdPoisson({ rate: -1 })).toThrow(failure("INVALID_OPTION", /rate/));
  expect(() => gev().quantile(1.2)).toThrow(failure("INVALID_OPTION", /1.2/));
});
