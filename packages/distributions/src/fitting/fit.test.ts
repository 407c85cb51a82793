import { optimiserNames } from "@climodes/linalg";
import { expectClose, failure } from "@climodes/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  extremesFromDataset,
  extremesToDataset,
  fitExtremes,
  fittedDistribution,
  gev,
  goodnessOfFit,
  gpd,
  gumbel,
} from "../index";
import { returnLevels, type ExtremesFit } from "../index";
import { likelihoodObjective } from "./likelihood";

const SAMPLE = [18, 21, 22, 24, 25, 27, 29, 32, 37, 48];
const three = ({ parameters: { location, scale, shape } }: ExtremesFit) => [location, scale, shape];

describe("a sample whose fit is known", () => {
  test("by maximum likelihood", () => {
    const fit = fitExtremes(SAMPLE);
    expectClose([...three(fit), fit.logLikelihood], [24.04002, 5.49626, 0.18038, -33.87613], { absolute: 6e-6 });
    expectClose(returnLevels(fit, { periods: [100] }).levels[0].level, 63.432, { absolute: 6e-4 });
    expectClose(fit.aic, 6 + 2 * 33.87613, { absolute: 2e-5 });
  });

  test("by L-moments", () => {
    expectClose(three(fitExtremes(SAMPLE, { method: "lmoments" })), [23.5711, 5.7751, 0.19847], { absolute: 6e-5 });
    // The mean is 28.3 and λ₂ 4.9667: the Gumbel has σ = λ₂/log 2, and the GPD ξ = 2 − λ₁/λ₂.
    const spread = SAMPLE.reduce((sum, x) => sum + SAMPLE.reduce((inner, y) => inner + Math.abs(x - y), 0), 0) / 180;
    expectClose(
      fitExtremes(SAMPLE, { method: "lmoments", distribution: "gumbel" }).parameters.scale,
      spread / Math.LN2,
      { relative: 1e-12 },
    );
    expectClose(fitExtremes(SAMPLE, { method: "lmoments", threshold: 17 }).parameters.shape, 2 - 11.3 / spread, {
      relative: 1e-12,
    });
  });

  test.each(optimiserNames())("with the optimiser %s", (optimiser) => {
    expectClose(three(fitExtremes(SAMPLE, { optimiser })), [24.04002, 5.49626, 0.18038], { absolute: 1e-5 });
  });

  test("its distances from the fit are SciPy's", () => {
    const { kolmogorovSmirnov, cramerVonMises, andersonDarling } = goodnessOfFit(fitExtremes(SAMPLE), {
      resamples: 50,
    });
    expectClose(
      [kolmogorovSmirnov, cramerVonMises, andersonDarling].map(({ statistic }) => statistic),
      [0.06970644, 0.0104437, 0.09722663],
      { absolute: 1e-6 },
    );
  });
});

test("the analytic derivatives are those of the likelihood, near shape 0 too", () => {
  // More values than the kernel takes at once.
  const values = gpd({ shape: -0.4 }).random(5000);
  for (const peaks of [false, true]) {
    for (const shape of [-0.2, 0, 4e-4, 0.3]) {
      const theta = Float64Array.of(0.1, 0.2, shape);
      const objective = likelihoodObjective(values, peaks, theta, [0, 1, 2]);
      const at = (axis: number, step: number) => {
        const [gradient, hessian] = [new Float64Array(3), new Float64Array(9)];
        return {
          value: objective.derivatives!(
            theta.map((x, i) => x + (i === axis ? step : 0)),
            gradient,
            hessian,
          ),
          gradient,
          hessian,
        };
      };
      const { value, gradient, hessian } = at(0, 0);
      if (!peaks)
        expectClose(-value, gev({ location: 0.1, scale: Math.exp(0.2), shape }).logLikelihood(values), {
          relative: 1e-12,
        });
      for (const axis of [0, 1, 2]) {
        const [up, down] = [at(axis, 1e-5), at(axis, -1e-5)];
        expectClose(gradient[axis], (up.value - down.value) / 2e-5, { relative: 1e-6 });
        expectClose(
          hessian.subarray(3 * axis, 3 * axis + 3),
          up.gradient.map((slope, i) => (slope - down.gradient[i]) / 2e-5),
          { relative: 1e-6 },
        );
      }
    }
  }
});

test("the quick path and the general search find the same fit", () => {
  fc.assert(
    fc.property(fc.nat(), fc.double({ min: -0.3, max: 0.8, noNaN: true }), fc.boolean(), (seed, shape, peaks) => {
      const sample = (peaks ? gpd : gev)({ location: 3, scale: 40, shape }).random(100, { seed });
      const [quick, general] = [undefined, "newton"].map((optimiser) =>
        fitExtremes(sample, { optimiser, ...(peaks && { threshold: 3 }) }),
      );
      const numbers = (fit: ExtremesFit) => [...three(fit), ...fit.covariance, fit.aic];
      expectClose(numbers(quick), numbers(general), { relative: 1e-5, absolute: 1e-5 });
    }),
  );
});

test("a change of units or datum changes nothing else", () => {
  const [factors, offsets] = [fc.constantFrom(1e-6, 1e-3, 100, 1e9), fc.constantFrom(0, -273.15, 1e8)];
  fc.assert(
    fc.property(fc.nat(1000), factors, offsets, fc.boolean(), (seed, factor, offset, peaks) => {
      const sample = (peaks ? gpd : gev)({ shape: 0.1 }).random(80, { seed });
      const results = (change: (x: number) => number, undo: (x: number) => number, unit: number) => {
        const fit = fitExtremes(sample.map(change), peaks ? { threshold: change(0), perYear: 1 } : {});
        const [{ level, lower, upper }] = returnLevels(fit, { periods: [50] }).levels;
        const [location, scale, shape] = three(fit);
        return [
          ...[location, level, lower, upper].map(undo),
          scale / unit,
          shape,
          fit.standardErrors.scale / unit,
          fit.logLikelihood + 80 * Math.log(unit),
        ];
      };
      const changed = results(
        (x) => factor * (x + offset),
        (x) => x / factor - offset,
        factor,
      );
      expectClose(changed, results(Number, Number, 1), { absolute: 1e-5, relative: 1e-6 });
    }),
  );
});

test("minima are the mirror image of maxima", () => {
  const [high, low] = [
    fitExtremes(SAMPLE),
    fitExtremes(
      SAMPLE.map((x) => -x),
      { minima: true },
    ),
  ];
  expectClose(three(low), [-24.04002, 5.49626, 0.18038], { absolute: 6e-6 });
  const [[up], [down]] = [high, low].map((fit) => returnLevels(fit, { periods: [10] }).levels);
  expectClose(
    [down.level, down.lower, down.upper, down.standardError],
    [-up.level, -up.upper, -up.lower, up.standardError],
    { relative: 1e-9 },
  );
  expectClose(fittedDistribution(low).cdf(down.level), 0.1, { relative: 1e-12 });
});

test("any parameter can be fixed", () => {
  // The exponential's scale is the mean excess, with the standard error σ/√n.
  const exponential = fitExtremes(SAMPLE, { threshold: 17, fixed: { shape: 0 } });
  expectClose([exponential.parameters.scale, exponential.standardErrors.scale], [11.3, 11.3 / Math.sqrt(10)], {
    relative: 1e-6,
  });
  // A Gumbel of known scale has μ = −σ·log(mean e^(−x/σ)).
  const located = fitExtremes(SAMPLE, { distribution: "gumbel", fixed: { scale: 6 } });
  expectClose(located.parameters.location, -6 * Math.log(SAMPLE.reduce((sum, x) => sum + Math.exp(-x / 6), 0) / 10), {
    relative: 1e-7,
  });
  expect([located.standardErrors.scale, located.aic]).toEqual([0, 2 - 2 * located.logLikelihood]);
  expectClose(three(fitExtremes(SAMPLE, { fixed: { location: 24.04002 } })), [24.04002, 5.49626, 0.18038], {
    absolute: 1e-5,
  });
});

test("a fit survives its storage", () => {
  for (const fit of [fitExtremes(SAMPLE), fitExtremes(SAMPLE, { threshold: 17, perYear: 2, fixed: { shape: 0.1 } })]) {
    expect(extremesFromDataset(extremesToDataset(fit))).toEqual(fit);
  }
});

describe("no failure is silent", () => {
  const evenly = (count: number) => Array.from({ length: count }, (_, i) => (i + 0.5) / count);
  test.each([
    ["too few values", [1, 2, 4, 8], {}, "TOO_FEW_VALUES", /only 4/],
    ["equal values", Array(30).fill(2.5), {}, "INVALID_DATA", /all equal/],
    ["two distinct values", [1, 1, 2, 1, 2, 1], {}, "INVALID_DATA", /two distinct/],
    ["no values", [NaN, NaN], {}, "NO_VALID_DATA", /missing/],
    ["an infinite value", [...SAMPLE, Infinity], {}, "NOT_FINITE", /Value 11/],
    ["no exceedance", SAMPLE, { threshold: 50 }, "TOO_FEW_VALUES", /highest is 48/],
    ["a fit on the bound", gev({ shape: -1.5 }).quantile(evenly(30)), {}, "NOT_CONVERGED", /bound of -1/],
    ["peaks on the bound", evenly(30).map(Math.sqrt), { threshold: 0 }, "NOT_CONVERGED", /bound of -1/],
    ["a likelihood with no maximum", [...Array(20).fill(0), 1, 2, 5, 9], {}, "NOT_CONVERGED", /did not converge/],
    [
      "a threshold for a GEV",
      SAMPLE,
      { distribution: "gev", threshold: 20 },
      "INVALID_OPTION",
      /threshold does not apply/,
    ],
    ["an unknown parameter", SAMPLE, { fixed: { rate: 1 } }, "INVALID_OPTION", /"rate"/],
  ] as const)("%s is an error", (_, data, options, code, message) => {
    expect(() => fitExtremes(data, options)).toThrow(failure(code, message));
  });

  const sound = Array.from(gumbel().quantile(evenly(60)));
  test.each([
    ["a shape below -0.5", gev({ shape: -0.65 }).quantile(evenly(100)), /Below -0.5/],
    ["a code for missing values", [...sound, 9999, 9999], /heavy tail/],
    ["a capped instrument", sound.map((x) => Math.min(x, 2.8)), /most extreme values are equal/],
    ["a short sample", SAMPLE, /Only 10 values/],
    ["a missing value", [...sound, NaN], /1 of the 61/],
  ])("%s is a warning", (_, data, message) => {
    expect(fitExtremes(data).warnings.join()).toMatch(message);
  });

  test("an L-moment fit that excludes some of the data says so", () => {
    const data = [...evenly(40).map((p) => Math.log(p)), 1.5];
    expect(fitExtremes(data, { method: "lmoments" }).warnings.join()).toMatch(/impossible under this fit/);
  });

  test("a sound fit has no warning", () => {
    expect(fitExtremes(sound).warnings).toEqual([]);
  });
});
