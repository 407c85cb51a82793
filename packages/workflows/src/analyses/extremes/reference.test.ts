import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Coefficient, FitParameters, ReturnLevel } from "@climodes/distributions";
import { describeWithData, expectClose, readReference, sharedPath, temporaryFolder } from "@climodes/testing";
import { expect, test } from "vitest";
import { runWorkflow } from "../../index";

interface Stationary {
  file: string;
  column: string;
  distribution: string;
  threshold?: number;
  parameters: number[];
  standardErrors: number[];
  logLikelihood: number;
  returnLevels?: { period: number; level: number; standardError?: number; profile95?: number[] }[];
}

interface Reference {
  stationary: Stationary[];
  nonstationary: ({ file: string; logLikelihood: number } & Record<string, number & number[]>)[];
  copulas: { file: string; kendallTau: number; spearman: number } & Record<
    string,
    { parameter: number; logLikelihood: number }
  >;
  peaks: { file: string; variable: string } & Record<string, number & number[]>;
}

async function summaryOf<Summary>(command: string, file: string, options: object, out?: string): Promise<Summary> {
  return (
    await runWorkflow(
      `extremes ${command}`,
      { files: [sharedPath(`data/${file}`)], ...options },
      { out, report: false },
    )
  ).summary as Summary;
}

/** The references' optimisers stop early, so ours must be no less likely, and within a hundredth of a standard error. */
function expectSameMaximum(
  found: number[],
  errors: number[],
  logLikelihood: number,
  expected: number[],
  expectedLikelihood: number,
) {
  expectClose(
    expected.map((value, i) => (found[i] - value) / errors[i]),
    found.map(() => 0),
    { absolute: 0.01 },
  );
  // The slack is the rounding of the last decimal given.
  expect(logLikelihood).toBeGreaterThan(expectedLikelihood - 5.1e-6);
  expect(logLikelihood).toBeLessThan(expectedLikelihood + 2e-4);
}

describeWithData("the fits of R evd, SciPy and BlueMath on real records", () => {
  const reference = readReference<Reference>("extremes.json");

  test.each(reference.stationary)("$distribution of $file", async (expected) => {
    const { distribution, threshold } = expected;
    const options = {
      var: [expected.column],
      distribution,
      periods: [10, 100],
      resamples: 50,
      ...(threshold && { threshold, perYear: 365 }),
    };
    type Summary = {
      parameters: FitParameters;
      standardErrors: FitParameters;
      logLikelihood: number;
      returnLevels: ReturnLevel[];
    };
    const { parameters, standardErrors, logLikelihood, returnLevels } = await summaryOf<Summary>(
      "fit",
      expected.file,
      options,
    );
    const names = (["location", "scale", "shape"] as const).slice(threshold ? 1 : 0, distribution === "gumbel" ? 2 : 3);
    const [found, errors] = [parameters, standardErrors].map((values) => names.map((name) => values[name]));
    expectSameMaximum(found, errors, logLikelihood, expected.parameters, expected.logLikelihood);
    expectClose(errors, expected.standardErrors, { relative: 2e-3 });
    for (const { period, level, standardError, profile95 } of expected.returnLevels ?? []) {
      const ours = returnLevels.find((entry) => entry.period === period)!;
      expectClose(ours.level, level, { absolute: 0.01 * ours.standardError });
      if (profile95)
        expectClose([ours.standardError, ours.lower, ours.upper], [standardError!, ...profile95], { absolute: 5e-4 });
    }
  });

  const fremantle = { var: ["SeaLevel"], timeVar: "Year" };
  const waves = { timeVar: "t" };
  const [trend, soi, plain, seasonal, both] = reference.nonstationary;
  test.each([
    [{ ...fremantle, location: ["trend"] }, trend, [trend.intercept, trend.trend, Math.log(trend.scale), trend.shape]],
    [
      { ...fremantle, location: ["trend", "SOI"] },
      soi,
      [soi.intercept, soi.trend, soi.soi, Math.log(soi.scale), soi.shape],
    ],
    [waves, plain, [plain.parameters[0], Math.log(plain.parameters[1]), plain.parameters[2]]],
    [{ ...waves, location: ["harmonic1"] }, seasonal, [...seasonal.location, Math.log(seasonal.scale), seasonal.shape]],
    [
      { ...waves, location: ["harmonic1"], scale: ["harmonic1"] },
      both,
      [...both.location, ...both.logScale, both.shape],
    ],
  ])("non-stationary %j", async (options, { file, logLikelihood }, expected) => {
    const summary = await summaryOf<{ coefficients: Coefficient[]; logLikelihood: number }>("nonstationary", file, {
      ...options,
      interval: "delta",
    });
    const [found, errors] = (["estimate", "standardError"] as const).map((key) =>
      summary.coefficients.map((coefficient) => coefficient[key]),
    );
    expectSameMaximum(found, errors, summary.logLikelihood, expected, logLikelihood);
  });

  test("the copulas of wave and surge", async () => {
    const { copulas } = reference;
    type Candidate = { family: string; parameter: number; logLikelihood: number };
    const summary = await summaryOf<Candidate & { candidates: Candidate[]; kendallTau: number; spearman: number }>(
      "copula",
      copulas.file,
      {},
    );
    expect([summary.family, summary.candidates.length]).toEqual(["gumbel", 4]);
    expectClose([summary.kendallTau, summary.spearman], [copulas.kendallTau, copulas.spearman], { absolute: 1e-8 });
    for (const { family, parameter, logLikelihood } of summary.candidates) {
      expectClose([parameter, logLikelihood], [copulas[family].parameter, copulas[family].logLikelihood], {
        absolute: 1e-6,
      });
    }
  });

  test("the peaks and mean excesses of offshore waves", async () => {
    const { peaks: expected } = reference;
    const out = temporaryFolder();
    const options = { var: [expected.variable], start: expected.threshold, minDistance: expected.minDistance };
    const summary = await summaryOf<{ peaks: number; lagCorrelations: { r: number }[] }>(
      "threshold",
      expected.file,
      options,
      out,
    );
    const column = (file: string, index: number) =>
      readFileSync(join(out, file), "utf8")
        .trim()
        .split("\n")
        .slice(1)
        .map((line) => Number(line.split(",")[index]));
    expect([summary.peaks, column("peaks.csv", 1).slice(0, 5), column("mean-excess.csv", 0).length]).toEqual([
      expected.peaks,
      expected.firstRows,
      expected.candidateThresholds,
    ]);
    expectClose(
      column("peaks.csv", 2).reduce((a, b) => a + b),
      expected.sumOfPeaks,
      { absolute: 1e-6 },
    );
    const found = [
      ...column("mean-excess.csv", 1).slice(0, 3),
      ...column("mean-excess.csv", 2).slice(0, 3),
      ...summary.lagCorrelations.map(({ r }) => r),
    ];
    expectClose(found, [...expected.firstMeanExcess, ...expected.firstWeights, ...expected.lagCorrelations], {
      relative: 1e-8,
    });
  });
});
