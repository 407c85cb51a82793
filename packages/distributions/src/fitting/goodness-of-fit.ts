import { bootstrap, type BootstrapOptions } from "./bootstrap";
import type { ExtremesFit } from "./fit";
import { DISTANCES, distancesFromFit } from "./refit.task";
import { standardModel } from "./standard-model";

export interface TestResult {
  readonly statistic: number;
  readonly pValue: number;
}

export interface GoodnessOfFit {
  readonly kolmogorovSmirnov: TestResult;
  readonly cramerVonMises: TestResult;
  readonly andersonDarling: TestResult;
  readonly warnings: readonly string[];
}

/** Tests a fit against its own sample. The p-values allow for the fitted parameters: every resample is fitted anew. */
export function goodnessOfFit(fit: ExtremesFit, options: BootstrapOptions = {}): GoodnessOfFit {
  const model = standardModel(fit);
  const { rows, warnings } = bootstrap(model, { ...options, testing: true });
  const tests = distancesFromFit(model.values, model.peaks, model.theta).map((statistic, i) => {
    const asFar = rows.filter((row) => row[DISTANCES + i] >= statistic).length;
    return { statistic, pValue: (asFar + 1) / (rows.length + 1) };
  });
  const [kolmogorovSmirnov, cramerVonMises, andersonDarling] = tests;
  // Three tests share one level of 5 %.
  const smallest = Math.min(...tests.map(({ pValue }) => pValue));
  if (andersonDarling.pValue < 0.05 || smallest < 0.05 / 3) {
    warnings.push(
      `The data contradicts the fitted distribution (p = ${smallest.toPrecision(2)}). Look at the quantile plot for ` +
        "outliers, a trend, a threshold that is too low or storms of several kinds before you use the levels.",
    );
  }
  return { kolmogorovSmirnov, cramerVonMises, andersonDarling, warnings };
}
