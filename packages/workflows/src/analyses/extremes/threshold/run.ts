import { createTable } from "@climodes/core";
import { selectThreshold } from "@climodes/distributions";
import type { OptionsOf, Outcome, RunContext } from "../../../workflow";
import { labelOf } from "../quantity";
import { readSeries, recordsTable } from "../read-series";
import type { thresholdSchema } from "../schemas";
import { rounded, SHAPE_CONVENTION } from "../wording";
import { thresholdReport } from "./report";

export async function run(options: OptionsOf<typeof thresholdSchema>, context: RunContext): Promise<Outcome> {
  const series = await readSeries(await context.open(options.files), options);
  const selection = selectThreshold(series, options);
  const { threshold, accepted, trials, peaks, meanExcess, stability, warnings } = selection;
  warnings.forEach(context.warn);
  const { rate, years, lagCorrelations } = peaks;
  const count = peaks.values.length;
  const verdict = accepted
    ? "is the first threshold that passes the tests"
    : "is the last threshold tried; none passed the tests";
  return {
    headline: `${rounded(threshold, 6)}${series.units ? ` ${series.units}` : ""} ${verdict}. It leaves ${count} peaks${rate > 0 ? `, ${rounded(rate, 3)} a year` : ""}.`,
    summary: {
      threshold,
      peaks: count,
      accepted,
      rate,
      years,
      trials,
      lagCorrelations,
      stability,
      shapeConvention: SHAPE_CONVENTION,
    },
    tables: [
      {
        title: "Thresholds tried",
        columns: [labelOf(series, "Threshold"), "Slope of the mean excess", "p of χ²", "p of the first residual"],
        rows: trials.map((trial) => [trial.threshold, trial.slope, trial.chiSquarePValue, trial.firstResidualPValue]),
      },
      {
        title: "Correlation between peaks",
        columns: ["Lag", "Pearson's r", "p-value"],
        rows: lagCorrelations.map(({ lag, r, pValue }) => [lag, r, pValue]),
      },
    ],
    files: () => ({
      "peaks.csv": createTable({ row: peaks.rows, [series.name]: peaks.values }, peaks.time),
      "mean-excess.csv": createTable({
        threshold: meanExcess.thresholds,
        meanExcess: meanExcess.means,
        weight: meanExcess.weights,
      }),
      "stability.csv": recordsTable(stability, [
        "threshold",
        "peaks",
        "shape",
        "shapeError",
        "modifiedScale",
        "modifiedScaleError",
      ]),
    }),
    report: () => thresholdReport(selection, series),
  };
}
