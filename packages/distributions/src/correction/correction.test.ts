import { expectClose, failure } from "@climodes/testing";
import { expect, test } from "vitest";
import { blockMaxima, correctExtremes, gev, gpd, gpdPoisson } from "../index";
import { cramerVonMises } from "./cramer-von-mises";

const perYear = 50;
const historical = gpd({ shape: 0.05 }).random(60 * perYear, { seed: 1 });
const tooMild = gpd({ scale: 0.7, shape: -0.05 }).random(80 * perYear, { seed: 2 });
const positions = Array.from({ length: 80 }, (_, i) => (i + 1) / 81);
const sortedMaxima = (values: Float64Array) => blockMaxima(values, { perYear }).values.sort();

test.each([
  [1.15, 0.08796945555765046, 0.6487911954547516],
  [1.3, 0.30441986236109875, 0.1312278231339431],
  [1.5, 0.7156750849424576, 0.011393875459483893],
])("the test agrees with SciPy's cramervonmises on u^%d", (power, statistic, pValue) => {
  const found = cramerVonMises(Float64Array.from({ length: 60 }, (_, i) => ((i + 0.5) / 60) ** power));
  expectClose(found.statistic, statistic, { relative: 1e-12 });
  // The two allow for the sample's size in different ways.
  expectClose(found.pValue, pValue, { relative: 0.01 });
});

test("the maxima go to the fitted quantiles, and order and minimum are kept", () => {
  const { values, corrected, groups, correlations } = correctExtremes(historical, tooMild, { perYear });
  expect(corrected).toBe(true);
  expectClose(sortedMaxima(values), gev(groups[0].fit.parameters).quantile(positions), { relative: 1e-12 });
  expect([Math.min(...values), correlations.spearman, correlations.kendall]).toEqual([Math.min(...tooMild), 1, 1]);
  expect(correctExtremes(historical, values, { perYear })).toMatchObject({ corrected: false, values });
});

test("with peaks, years that stay below the threshold are left to the interpolation", () => {
  const { values, groups, correlations } = correctExtremes(historical, tooMild, { perYear, threshold: 4 });
  const targets = gpdPoisson(groups[0].fit.parameters).quantile(positions);
  const calm = targets.lastIndexOf(4) + 1;
  expect(calm).toBeGreaterThan(10);
  expectClose(sortedMaxima(values).subarray(calm), targets.subarray(calm), { relative: 1e-12 });
  expect(correlations.kendall).toBe(1);
});

test("uniform probabilities follow the seed; minima mirror maxima; missing values stay", () => {
  const drawn = (seed: number) =>
    correctExtremes(historical, tooMild, { perYear, probabilities: "uniform", seed }).values;
  expect(drawn(1)).toEqual(drawn(1));
  expect(drawn(1)).not.toEqual(drawn(2));
  const gappy = tooMild.map((x, i) => (i === 7 ? NaN : x));
  const negated = (values: Float64Array) => values.map((x) => -x);
  const { values } = correctExtremes(historical, gappy, { perYear });
  expect(values[7]).toBeNaN();
  expectClose(negated(correctExtremes(negated(historical), negated(gappy), { perYear, minima: true }).values), values, {
    relative: 1e-12,
  });
});

test("a simulation far above the record keeps its order, with a warning", () => {
  const { correlations, warnings } = correctExtremes(
    historical,
    tooMild.map((x) => x + 100),
    { perYear },
  );
  expect([correlations.kendall, warnings]).toEqual([1, [expect.stringMatching(/datum/)]]);
});

test("each weather type is corrected by itself, and one with no history is named", () => {
  const typesOf = (values: Float64Array) => Array.from(values, (_, i): string => (i % 2 === 0 ? "west" : "east"));
  const simulated = historical.map((x, i) => (i % 2 === 0 ? x / 2 : x));
  const types = { historical: typesOf(historical), simulated: typesOf(simulated).with(0, "north") };
  const { values, groups, warnings } = correctExtremes(historical, simulated, { perYear, types });
  expect(groups.map(({ type, corrected }) => [type, corrected])).toEqual([
    ["east", false],
    ["west", true],
  ]);
  expect([values[0], values[1], values[2] > simulated[2]]).toEqual([simulated[0], simulated[1], true]);
  expect(warnings.join()).toMatch(/Type north is left uncorrected/);
  expect(() => correctExtremes(historical, tooMild, { perYear, types })).toThrow(
    failure("SHAPE_MISMATCH", /weather types/),
  );
});
