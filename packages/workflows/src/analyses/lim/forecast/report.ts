import type { Field } from "@climodes/core";
import type { Layer } from "@climodes/plotting";
import type { ReportContent, ReportFigure } from "../../../report/content";
import { isMap, MOST_PANELS } from "../panels";
import { REFERENCES, unitOf } from "../wording";
import { hovmollerFigure } from "./hovmoller";
import { loopFigure, mapFigures } from "./maps";
import { plumeFigures } from "./plumes";
import type { ForecastRunOptions, Issue } from "./run";
import type { Latest } from "./summary";

/** Unless `--var` names more. */
const MOST_FIELDS_DRAWN = 4;

export function forecastReport(
  issue: Issue,
  options: ForecastRunOptions,
  latest: Latest,
  data: readonly Field[],
): ReportContent {
  const { forecast, variables, model } = issue;
  const fields = variables.filter((one) => isMap(one)).slice(0, options.var ? undefined : MOST_FIELDS_DRAWN);
  const isSequence = forecast.leads.length > 2 && forecast.leads.every((lead, i, all) => i === 0 || lead > all[i - 1]);
  const figures = fields.flatMap((variable, i) => [
    ...mapFigures(issue, variable),
    ...(isSequence ? hovmollerFigure(issue, variable, options.hovmoller) : []),
    ...(isSequence && (i === 0 || options.var) ? [loopFigure(issue, variable)] : []),
  ]);
  return {
    title: `Forecast from ${forecast.starts.at(-1)}`,
    figures: [...figures, ...plumeFigures(issue, data), skillFigure(issue, latest)],
    method: [
      "The data was put on the model's grids, and prepared with its climatology, running mean and EOFs. All values are anomalies.",
      `The forecast is exp(Ls)x, and its error is Gaussian with the covariance C₀ − G(s)C₀G(s)ᵀ. That of a mean over leads includes the covariances between them.${options.fullVariance ? " Each cell's spread was widened by its full ÷ truncated standard deviation." : ""}`,
      ...(model.monthly ? ["Within a week of a month's ends, the models of the two months are blended."] : []),
    ],
    references: REFERENCES,
  };
}

function skillFigure({ forecast, model }: Issue, { expectedSkill }: Latest): ReportFigure {
  const order = forecast.leads.map((_, i) => i).sort((a, b) => forecast.leads[a] - forecast.leads[b]);
  const layers = Object.entries(expectedSkill)
    .slice(0, MOST_PANELS)
    .map(([name, skill]): Layer => {
      const [x, y] = [forecast.leads, skill].map((values) => order.map((i) => values[i]));
      return { type: "line", name, x, y, markers: x.length < 15 };
    });
  return {
    name: "expected-skill",
    caption: "The correlation that a perfect model would reach from this start (ρ∞), by its ratio of signal to noise.",
    figure: {
      kind: "chart",
      x: { label: `Lead (${unitOf(model.step)})`, type: "integer" },
      y: { label: "Expected correlation", domain: [0, 1] },
      layers,
      aspect: 0.45,
    },
  };
}
