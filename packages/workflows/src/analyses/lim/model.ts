import { counted, ClimodesError, listNames, type Dataset, type Field } from "@climodes/core";
import { limFromDataset, readForModel, type LimModel } from "@climodes/lim";
import type { ReportFigure } from "../../report/content";
import type { ApplyOptions, Outcome, RunContext } from "../../workflow";
import { columnOf } from "../eof/files";
import { seriesChart } from "./series-chart";
import { MOST_PANELS } from "./panels";
import { progressOf } from "./read";
import { modelFigures } from "./train/figures";
import { statesTable } from "./train/run";
import { REFERENCES } from "./wording";

export function figures(dataset: Dataset): ReportFigure[] {
  return modelFigures(limFromDataset(dataset));
}

export const reconstructs = true;

/** The states of new data. `--var` gives the data's names for the model's variables, in their order. */
export async function apply(dataset: Dataset, options: ApplyOptions, context: RunContext): Promise<Outcome> {
  const model = limFromDataset(dataset);
  const { stateNames } = model;
  const source = await context.open(options.files);
  const { time, months } = options;
  const rename = renamed(model, options.var);
  const fields = await readForModel(source, model, { time, months, rename, ...progressOf(context) });
  const states = model.project(fields);
  states.warnings.forEach(context.warn);
  const [samples] = states.shape;
  const latest = states.data.slice(-stateNames.length);
  const rebuilt = (): Field[] => {
    const forecast = model.forecast(fields, { leads: [0] });
    return model.variables.map(({ name }) => forecast.analysis({ variable: name }));
  };
  const panels = (): ReturnType<typeof seriesChart>[] =>
    stateNames.slice(0, MOST_PANELS).map((name, i) => seriesChart(name, states.coords.time, [columnOf(states, i)]));
  return {
    headline: `Projected ${counted(samples, "time step")} on the model's ${counted(stateNames.length, "state")}. For a forecast, use lim forecast.`,
    summary: { states: stateNames.length, stateNames, samples, latest },
    tables: [
      {
        title: "The last time step",
        columns: ["state", "value"],
        rows: stateNames.slice(0, 12).map((name, i) => [name, latest[i]]),
      },
    ],
    files: () => ({
      "states.csv": statesTable(model, states),
      ...(options.reconstruct && { "reconstruction.nc": { fields: rebuilt(), attrs: {} } }),
    }),
    report: () => ({
      title: "New data as the states of a linear inverse model",
      figures: [
        { name: "states", caption: "The first states.", figure: { kind: "grid", columns: 1, panels: panels() } },
      ],
      method: ["The data was put on the model's grids, and prepared with its climatology, running mean and EOFs."],
      references: REFERENCES,
    }),
  };
}

function renamed({ variables }: LimModel, given: readonly string[] | undefined): Record<string, string> | undefined {
  const names = variables.filter(({ regressOn }) => regressOn === undefined).map(({ name }) => name);
  if (!given || given.every((name) => names.includes(name))) return undefined;
  if (given.length === names.length) return Object.fromEntries(names.map((name, i) => [name, given[i]]));
  const message = `--var names ${counted(given.length, "variable")}, but the model needs ${listNames(names)}. Give one for each, in that order.`;
  throw new ClimodesError("INVALID_OPTION", message);
}
