import { createRandom } from "@climodes/core";
import { expectClose, failure } from "@climodes/testing";
import { expect, test } from "vitest";
import { fitExtremes, fitNonstationary, gev, nonstationaryFromDataset, nonstationaryReturnLevels } from "../index";
import { nonstationaryReturnPeriods, nonstationaryToDataset, returnLevels } from "../index";

const time = Float64Array.from({ length: 480 }, (_, month) => 1981 + (month + 0.5) / 12);
const { normal } = createRandom(5);
const covariates = { index: time.map(normal), noise: time.map(normal) };
const season = time.map((year) => Math.cos(2 * Math.PI * year));
const values = gev({ shape: -0.1 })
  .random(480, { seed: 2 })
  .map(
    (y, i) => 10 + 2 * season[i] + 0.05 * (time[i] - 1981) + 0.5 * covariates.index[i] + Math.exp(0.3 * season[i]) * y,
  );
const terms = { location: ["harmonic1", "trend", "index"], scale: ["harmonic1"] };
const fit = fitNonstationary(values, { time, covariates, ...terms });

test("the coefficients that made the data are found", () => {
  const truth = [10, 2, 0, 0.05, 0.5, 0, 0.3, 0, -0.1];
  expectClose(
    fit.coefficients.map(({ estimate, standardError }, i) => (estimate - truth[i]) / standardError),
    truth.map(() => 0),
    { absolute: 3 },
  );
  const { location, scale, shape } = fit.parameters;
  expectClose(
    fit.logLikelihood,
    values.reduce((sum, x, i) => sum + gev({ location: location[i], scale: scale[i], shape: shape[i] }).logPdf(x), 0),
    { relative: 1e-12 },
  );
});

test("the automatic selection finds those terms, the strongest first", () => {
  const { steps, aic } = fitNonstationary(values, {
    time,
    covariates,
    auto: true,
    constantShape: true,
    maxHarmonics: 2,
  });
  const chosen = steps.map(({ parameter, term }) => `${parameter} ${term}`);
  expect(chosen[0]).toBe("location harmonic1");
  expect(chosen.slice(1, 4).sort()).toEqual(["location index", "location trend", "scale harmonic1"]);
  expect(aic).toBeLessThanOrEqual(fit.aic + 1e-8);
});

test("the annual level solves Σ log F = log(1 − 1/T), and a month's is its own quantile", () => {
  const { location, scale, shape } = fit.parameters;
  const block = (i: number) => gev({ location: location[i], scale: scale[i], shape: shape[i] });
  const levelOf = (month?: number) =>
    nonstationaryReturnLevels(fit, { year: 1982, periods: [50], month, interval: "delta" }).levels[0].level;
  const level = levelOf();
  expectClose(
    Array.from({ length: 12 }, (_, month) => block(12 + month).cdf(level)).reduce((a, b) => a * b),
    0.98,
    { relative: 1e-10 },
  );
  expectClose(levelOf(3), block(14).quantile(0.98), { relative: 1e-10 });
  const held = nonstationaryReturnLevels(fit, { year: 2030, periods: [50], at: { index: 1 }, interval: "delta" });
  expect(held.warnings).toEqual([expect.stringMatching(/extrapolated/)]);
  expectClose(
    nonstationaryReturnPeriods(fit, [held.levels[0].level], { time: [2030.2], covariates: { index: [1] } }),
    [50],
    { relative: 1e-9 },
  );
});

test("a month's level does not depend on where in the month its maximum is stamped", () => {
  const april = (data: Parameters<typeof fitNonstationary>[0], time?: Float64Array) =>
    nonstationaryReturnLevels(fitNonstationary(data, { time, location: ["harmonic1"] }), {
      periods: [10],
      month: 4,
      interval: "delta",
    }).levels[0].level;
  const stamped = (day: number) => ({
    values,
    time: { calendar: "360_day" as const, values: time.map((_, month) => (30 * month + day) * 86400) },
  });
  const found = [
    april(stamped(0)),
    april(stamped(29.9)),
    april(
      values,
      time.map((year) => year - 0.4999 / 12),
    ),
  ];
  expectClose(found, Array(3).fill(april(values, time)), { relative: 1e-7 });
});

test("a year that lacks months still has the level of a whole year", () => {
  const gappy = fitNonstationary(
    values.map((x, i) => (i >= 12 && i < 16 ? NaN : x)),
    { time, location: ["harmonic1"] },
  );
  const [lacking, whole] = [1982, 1990].map(
    (year) => nonstationaryReturnLevels(gappy, { year, periods: [50], interval: "delta" }).levels[0].level,
  );
  expectClose(lacking, whole, { relative: 1e-10 });
});

test("with no terms, levels and intervals are those of the stationary fit", () => {
  const sample = gev({ location: 5, shape: 0.1 }).random(120);
  for (const minima of [false, true]) {
    const data = sample.map((x) => (minima ? -x : x));
    const plain = fitNonstationary(data, { time: time.subarray(0, 120), minima });
    const [found] = nonstationaryReturnLevels(plain, { periods: [20] }).levels;
    expectClose(
      Object.values(found),
      Object.values(returnLevels(fitExtremes(data, { perYear: 12, minima }), { periods: [20] }).levels[0]),
      { relative: 1e-5 },
    );
  }
});

test("the delta method and the profile agree where the likelihood is nearly quadratic", () => {
  const [delta, profile] = (["delta", "profile"] as const).map(
    (interval) => nonstationaryReturnLevels(fit, { periods: [20], interval, confidence: 0.1 }).levels[0],
  );
  expectClose(profile.upper - profile.lower, delta.upper - delta.lower, { relative: 2e-3 });
});

test("blocks of weight k have the distribution function Fᵏ", () => {
  // Max-stability: Fᵏ is a GEV of the same shape, with the scale σ·k^ξ.
  const [once, twice] = [1, 2].map((weight) => fitNonstationary(values, { time, weights: time.map(() => weight) }));
  const { scale, shape } = twice.parameters;
  expectClose(
    [scale[0] * 2 ** shape[0], twice.logLikelihood, ...twice.residuals],
    [once.parameters.scale[0], once.logLikelihood, ...once.residuals],
    { absolute: 1e-5 },
  );
});

test("the units of the data and of the covariates change nothing else", () => {
  const other = fitNonstationary(
    values.map((x) => 1000 * x + 1e7),
    { time, covariates: { index: covariates.index.map((x) => 1e5 + x / 100) }, ...terms },
  );
  expectClose(other.residuals, fit.residuals, { absolute: 1e-6 });
});

test("a fit survives its storage", () => {
  expect(nonstationaryFromDataset(nonstationaryToDataset(fit))).toEqual(fit);
});

test("terms that cannot be fitted are named", () => {
  expect(() => fitNonstationary(values, { time, location: ["SOI"] })).toThrow(
    failure("INVALID_OPTION", /unknown term "SOI"/),
  );
  expect(() => fitNonstationary(values, { time: time.map(Math.floor), scale: ["harmonic1"] })).toThrow(
    failure("SINGULAR_MATRIX", /harmonic1.cos of the scale/),
  );
  expect(() => fitNonstationary(values, { time, covariates: { year: time }, location: ["trend", "year"] })).toThrow(
    failure("SINGULAR_MATRIX", /year/),
  );
  expect(() => fitNonstationary(values.slice(0, 10), { time: time.slice(0, 10), location: ["trend"] })).toThrow(
    failure("TOO_FEW_VALUES", /4 coefficients/),
  );
  expect(() => fitNonstationary(gev({ shape: -1.6 }).random(60), { time: time.slice(0, 60) })).toThrow(
    failure("NOT_CONVERGED", /bound/),
  );
  expect(() => fitNonstationary(values)).toThrow(failure("AXIS_NOT_FOUND", /time-var/));
});
