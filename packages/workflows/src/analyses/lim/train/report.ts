import type { LimModel, TauFit } from "@climodes/lim";
import type { ReportContent } from "../../../report/content";
import { isSeries } from "../panels";
import type { TrainingOptions } from "../read";
import { duration, REFERENCES } from "../wording";
import { modelFigures } from "./figures";

export function trainingReport(
  model: LimModel,
  options: TrainingOptions & { readonly optimalLead?: number },
  fits: readonly TauFit[] | undefined,
): ReportContent {
  const { tau, pairs } = model.dynamics;
  const cut = model.variables.filter((variable) => !isSeries(variable) && variable.regressOn === undefined);
  const kept = cut.map(({ name, states }) => {
    const share = states.reduce((sum, state) => sum + model.varianceFraction[state], 0);
    return `${name}, ${states.length} (${(100 * share).toFixed(0)}% of the variance)`;
  });
  const eofs = `Fields were weighted by √cos(latitude), divided by their overall standard deviation, and cut to their leading EOFs: ${kept.join("; ")}.`;
  return {
    title: "A linear inverse model",
    figures: modelFigures(model, fits, options.optimalLead),
    method: [
      [preparation(options), ...(cut.length > 0 ? [eofs] : [])].join(" "),
      `G is the regression of the state on itself ${duration(tau, model.step)} earlier, over ${pairs} pairs that were matched by date. L is log(G)/τ, and Q follows from the balance LC₀ + C₀Lᵀ + Q = 0.`,
      ...(model.monthly
        ? [
            "Each month has its own L and Q, from its 1st to the 28th of the next. The figures show those of the whole year.",
          ]
        : []),
    ],
    references: REFERENCES,
  };
}

export function preparation({
  anomalies,
  climatology,
  harmonics,
  runningMean,
  resample,
  season,
}: TrainingOptions): string {
  const cycle = `The seasonal cycle${climatology ? ` of ${climatology.join(" to ")}` : ""} was removed.`;
  return [
    anomalies || climatology || harmonics ? cycle : "The time mean was removed.",
    runningMean && `Each value is the mean of ${runningMean} steps, dated at the last.`,
    resample && `Values were averaged over periods of ${resample}.`,
    season && `Only the days from ${season.join(" to ")} were used.`,
  ]
    .filter(Boolean)
    .join(" ");
}
