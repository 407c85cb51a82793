import { setThreads, startThreads } from "@climodes/linalg";
import { expectClose, failure } from "@climodes/testing";
import { expect, onTestFinished, test } from "vitest";
import { fitExtremes, gev, goodnessOfFit, gpd, gpdPoisson, gumbel, returnLevels, returnPeriods } from "../index";
import type { ReturnLevelOptions } from "../index";

const maxima = gev({ location: 5, shape: 0.1 }).random(60, { seed: 3 });
const peaks = gpd({ location: 2, shape: 0.1 }).random(120, { seed: 3 });
const peakOptions = { threshold: 2, years: 40 };

test("levels follow their definitions, and return periods invert them", () => {
  const monthly = fitExtremes(maxima, { perYear: 12 });
  const [counted, annual] = (["gpd", "gpd-poisson"] as const).map((distribution) =>
    fitExtremes(peaks, { ...peakOptions, distribution }),
  );
  const { scale, shape } = counted.parameters;
  const expected = [
    gev(monthly.parameters).quantile(0.9 ** (1 / 12)),
    2 + (scale * (30 ** shape - 1)) / shape,
    gpdPoisson(annual.parameters).quantile(0.9),
  ];
  [monthly, counted, annual].forEach((fit, i) => {
    expectClose(returnLevels(fit, { periods: [10] }).levels[0].level, expected[i], { relative: 1e-12 });
    expectClose(returnPeriods(fit, [expected[i], NaN]), [10, NaN], { relative: 1e-10 });
  });
  expect(returnPeriods(counted, [1.9])[0]).toBeNaN();
});

test("a period that has no level is an error, and one far beyond the record a warning", () => {
  expect(() => returnLevels(fitExtremes(maxima), { periods: [1] })).toThrow(
    failure("INVALID_OPTION", /1 year has no level/),
  );
  expect(() => returnLevels(fitExtremes(peaks, peakOptions), { periods: [0.2] })).toThrow(
    failure("INVALID_OPTION", /does not pass the threshold/),
  );
  expect(() => returnLevels(fitExtremes(peaks, { threshold: 2 }))).toThrow(failure("INVALID_OPTION", /per-year/));
  expect(returnLevels(fitExtremes(maxima), { periods: [100] }).warnings).toEqual([]);
  expect(returnLevels(fitExtremes(maxima), { periods: [100, 10_000] }).warnings.join()).toMatch(/60 years \(10000\)/);
});

test("a profile interval ends where the deviance is 3.84", () => {
  // With a known rate, an exponential's level fixes its scale, and the deviance is 2n(r − 1 − log r) for r = σ̂/σ.
  const fit = fitExtremes(peaks, { ...peakOptions, fixed: { shape: 0, rate: 3 } });
  const [{ level, lower, upper }] = returnLevels(fit, { periods: [100] }).levels;
  const deviances = [lower, upper].map((limit) => (level - 2) / (limit - 2)).map((r) => 240 * (r - 1 - Math.log(r)));
  expectClose(deviances, [3.841459, 3.841459], { absolute: 1e-5 });
});

// Of 400 intervals that cover at 95 %, 20 ± 4.4 miss; the limits allow 2.75 of those deviations.
test.each<[ReturnLevelOptions["interval"], "gev" | "gpd", "mle" | "lmoments", number, number]>([
  ["profile", "gev", "mle", 50, 100],
  ["profile", "gpd", "mle", 30, 100],
  ["bootstrap", "gev", "mle", 50, 100],
  ["bootstrap", "gpd", "mle", 30, 100],
  ["delta", "gev", "mle", 300, 10],
])(
  "%s intervals of the %s by %s cover at their stated rate, with %d years",
  (interval, distribution, method, years, period) => {
    const truth =
      distribution === "gev"
        ? gev({ shape: 0.1 }).quantile(1 - 1 / period)
        : gpd({ shape: 0.1 }).inverseSurvival(1 / (3 * period));
    let misses = 0;
    for (let seed = 0; seed < 400; seed++) {
      // Three peaks a year, as a Poisson process.
      let elapsed = 0;
      const count = gpd()
        .random(400, { seed: seed + 1000 })
        .filter((wait) => (elapsed += wait) < 3 * years).length;
      const fit =
        distribution === "gev"
          ? fitExtremes(gev({ shape: 0.1 }).random(years, { seed }), { method })
          : fitExtremes(gpd({ shape: 0.1 }).random(count, { seed }), { threshold: 0, years, method });
      const [{ lower, upper }] = returnLevels(fit, { periods: [period], interval, resamples: 79, seed }).levels;
      if (truth < lower || truth > upper) misses++;
    }
    expect(misses).toBeGreaterThanOrEqual(8);
    expect(misses).toBeLessThanOrEqual(32);
  },
);

test("a bootstrap depends on its seed, and not on the threads", async () => {
  const levels = (seed: number) =>
    returnLevels(fitExtremes(maxima), { interval: "bootstrap", resamples: 400, seed }).levels;
  onTestFinished(() => void setThreads());
  setThreads(1);
  const alone = levels(7);
  setThreads(3);
  await startThreads();
  expect(levels(7)).toEqual(alone);
  expect(levels(8)).not.toEqual(alone);
});

test("p-values allow for the fitted parameters", () => {
  // Stephens (1977): for a Gumbel with both parameters fitted, A²(1 + 0.2/√n) passes 0.757 with probability 0.05 and 0.474 with 0.25.
  const tests = Array.from(
    { length: 60 },
    (_, seed) =>
      goodnessOfFit(fitExtremes(gumbel().random(40, { seed }), { distribution: "gumbel" }), { resamples: 300 })
        .andersonDarling,
  );
  for (const [critical, probability] of [
    [0.757, 0.05],
    [0.474, 0.25],
  ]) {
    const beyond = tests
      .filter(({ statistic }) => statistic * (1 + 0.2 / Math.sqrt(40)) > critical)
      .map(({ pValue }) => pValue);
    const within = tests
      .filter(({ statistic }) => statistic * (1 + 0.2 / Math.sqrt(40)) <= critical)
      .map(({ pValue }) => pValue);
    const allowed = 3 * Math.sqrt((probability * (1 - probability)) / 300);
    expect(Math.max(...beyond)).toBeLessThan(probability + allowed);
    expect(Math.min(...within)).toBeGreaterThan(probability - allowed);
  }
  const twoKinds = maxima.map((x, i) => x + 12 * (i % 2));
  expect(goodnessOfFit(fitExtremes(twoKinds, { distribution: "gumbel" })).warnings.join()).toMatch(/contradicts/);
});
