import { fittedDistribution, returnLevels, returnPeriods } from "@climodes/distributions";
import type { ExtremesFit, ReturnLevelOptions } from "@climodes/distributions";
import type { ReturnLevelFigure } from "@climodes/plotting";
import type { ReportFigure } from "../../../report/content";
import { DIAGNOSTICS_CAPTION, diagnosticsFigure } from "../diagnostics";
import { bySeverity, curvePeriods, plottingPositions } from "../plot-scales";
import { labelOf, type Quantity } from "../quantity";

import { DISTRIBUTION_NAMES, INTERVAL_NAMES, intervalName } from "../wording";
import { sampleName } from "./describe";

export function fitFigures(fit: ExtremesFit, quantity: Quantity, options: ReturnLevelOptions): ReportFigure[] {
  const diagnostics = {
    name: "diagnostics",
    caption: `The ${sampleName(fit)} against the fitted distribution. ${DIAGNOSTICS_CAPTION}`,
    figure: diagnosticsFigure(fit.sample, fittedDistribution(fit), quantity, DISTRIBUTION_NAMES[fit.distribution]),
  };
  if (Number.isNaN(fit.years)) return [diagnostics];
  const { figure, note } = returnLevelPlot(fit, quantity, options);
  const caption = `Return levels, with the ${sampleName(fit)} at their plotting positions. ${note}`;
  return [{ name: "return-levels", caption, figure }, diagnostics];
}

export function returnLevelPlot(
  fit: ExtremesFit,
  quantity: Quantity,
  options: ReturnLevelOptions,
): { figure: ReturnLevelFigure; note: string } {
  const { distribution, parameters, minima } = fit;
  const mildest = parameters.rate === undefined ? 1 : returnPeriods(fit, [parameters.location])[0];
  const shortest = Math.max(1.05 * mildest, distribution === "gpd" ? 0.5 : 1.01);
  const longest = Math.max(2 * fit.years, 10 * shortest, ...(options.periods ?? [100]));
  const periods = curvePeriods(shortest, longest);
  const { levels, interval, confidence } = returnLevels(fit, { ...options, periods });

  const sample = bySeverity(fit.sample, minima);
  const positions = samplePeriods(fit);
  const first = positions.findIndex((period) => period >= shortest);
  const isDrawn = levels.map(({ lower, upper }) => Number.isFinite(upper - lower));
  const limits = (side: "lower" | "upper"): number[] => levels.map((level, i) => (isDrawn[i] ? level[side] : NaN));
  return {
    figure: {
      kind: "returnLevel",
      label: labelOf(quantity),
      bandName: intervalName(confidence),
      curves: [
        {
          name: DISTRIBUTION_NAMES[distribution],
          periods,
          levels: levels.map(({ level }) => level),
          lower: limits("lower"),
          upper: limits("upper"),
        },
      ],
      samples: [{ name: "Observed", periods: positions.subarray(first), levels: sample.subarray(first) }],
    },
    note: `The band is the ${intervalName(confidence)} (${INTERVAL_NAMES[interval]})${isDrawn.every(Boolean) ? "" : "; it stops where the data sets no limit"}.`,
  };
}

/** The return period that each ranked value's plotting position implies. */
function samplePeriods({ distribution, parameters, n, years }: ExtremesFit): Float64Array {
  return plottingPositions(n).map((position) => {
    const timesAYear =
      parameters.rate === undefined ? (-Math.log(position) * n) / years : parameters.rate * (1 - position);
    return 1 / (distribution === "gpd" ? timesAYear : -Math.expm1(-timesAYear));
  });
}
