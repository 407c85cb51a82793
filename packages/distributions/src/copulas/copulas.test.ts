import { expectClose, failure } from "@climodes/testing";
import { describe, expect, test } from "vitest";
import { copula, copulaFromDataset, copulaToDataset, fitCopula, type CopulaParameters } from "../index";
import { mean } from "../numerics/order-statistics";

// With C(0.3, 0.8) from the textbook formula, or for the Gaussian from SciPy's quadrature.
const frank = (theta: number) =>
  -Math.log(1 + ((Math.exp(-0.3 * theta) - 1) * (Math.exp(-0.8 * theta) - 1)) / (Math.exp(-theta) - 1)) / theta;
const CASES: [CopulaParameters, number][] = [
  [{ family: "gumbel", parameter: 2 }, Math.exp(-Math.hypot(Math.log(0.3), Math.log(0.8)))],
  [{ family: "clayton", parameter: 2 }, (0.3 ** -2 + 0.8 ** -2 - 1) ** -0.5],
  [{ family: "frank", parameter: 8 }, frank(8)],
  [{ family: "frank", parameter: -8 }, frank(-8)],
  [{ family: "gaussian", parameter: 0.6 }, 0.28952069964924787],
  [{ family: "gaussian", parameter: -0.7 }, 0.156685458099129],
];

describe.each(CASES)("%o", (parameters, expected) => {
  const model = copula(parameters);

  test("has the known distribution function, and its derivative as density", () => {
    expectClose([model.cdf(0.3, 0.8), model.survival(0.3, 0.8), model.cdf(0.3, 1)], [expected, expected - 0.1, 0.3], {
      absolute: 1e-10,
    });
    const corner = (a: number, b: number) => a * b * model.cdf(0.3 + a * 1e-4, 0.8 + b * 1e-4);
    expectClose(model.pdf(0.3, 0.8), (corner(1, 1) + corner(1, -1) + corner(-1, 1) + corner(-1, -1)) / 4e-8, {
      relative: 1e-5,
    });
  });

  test("is found again from its draws, whatever the margins", () => {
    const { u, v } = model.random(1500, { seed: 2 });
    const fit = fitCopula(
      u.map(Math.log),
      v.map((p) => p ** 3),
    );
    expect(fit.family).toBe(parameters.family);
    expectClose(fit.parameter, parameters.parameter, { absolute: 3 * fit.standardError });
    expectClose([fit.kendallTau, mean(u), mean(v)], [model.kendallTau, 0.5, 0.5], { absolute: 0.035 });
    expectClose(copula(fitCopula(u, v, { family: fit.family, method: "tau" })).kendallTau, fit.kendallTau, {
      absolute: 1e-10,
    });
  });
});

test("the Gaussian's standard error is (1 − ρ²)/√n (Klaassen and Wellner 1997)", () => {
  const { u, v } = copula({ family: "gaussian", parameter: 0.6 }).random(5000);
  expectClose(fitCopula(u, v, { family: "gaussian" }).standardError, 0.64 / Math.sqrt(5000), { relative: 0.06 });
});

test("joint return periods run from independence to the tail dependence", () => {
  const independent = copula({ family: "gumbel", parameter: 1 }).returnPeriods(0.99, 0.9, { perYear: 2 });
  expectClose([independent.and, independent.or], [500, 0.5 / (1 - 0.99 * 0.9)], { relative: 1e-10 });
  const model = copula({ family: "gumbel", parameter: 2 });
  expectClose(
    [1e8 / model.returnPeriods(1 - 1e-8, 1 - 1e-8).and, model.tailDependence.upper],
    [2 - Math.SQRT2, 2 - Math.SQRT2],
    { relative: 1e-6 },
  );
});

test("strong dependence does not overflow", () => {
  for (const family of ["gumbel", "clayton", "frank"] as const) {
    const model = copula({ family, parameter: 750 });
    expectClose(model.cdf(0.01, 0.9), 0.01, { relative: 1e-4 });
    expect(Number.isFinite(model.logPdf(0.01, 0.9))).toBe(true);
  }
});

test("a family that cannot describe the data says so, and bad data is refused", () => {
  const { u, v } = copula({ family: "gaussian", parameter: -0.5 }).random(200);
  expect(fitCopula(u, v, { family: "gumbel" })).toMatchObject({
    parameter: 1,
    warnings: [expect.stringMatching(/bound/)],
  });
  expect(() => fitCopula(u, u)).toThrow(failure("INVALID_DATA", /τ is 1/));
  expect(() =>
    fitCopula(
      u,
      u.map(() => 3),
    ),
  ).toThrow(failure("INVALID_DATA", /3 throughout/));
  expect(() => fitCopula(u, v.subarray(1))).toThrow(failure("SHAPE_MISMATCH"));
  expect(() => copula({ family: "gumbel", parameter: 0.5 })).toThrow(failure("INVALID_OPTION", /at least 1/));
  const fit = fitCopula(u.with(3, NaN), v);
  expect(fit.n).toBe(199);
  expect(copulaFromDataset(copulaToDataset(fit))).toEqual(fit);
});
