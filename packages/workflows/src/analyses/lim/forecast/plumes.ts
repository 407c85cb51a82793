import type { Field } from "@climodes/core";
import type { Numbers, PlumeFigure } from "@climodes/plotting";
import type { ReportFigure } from "../../../report/content";
import { columnOf } from "../../eof/files";
import { isSeries, MOST_PANELS, sideBySide } from "../panels";
import { withUnits } from "../wording";
import type { Issue } from "./run";

interface Series {
  readonly title: string;
  readonly label: string;
  /** By lead. */
  readonly mean: Numbers;
  readonly spread: Numbers;
  /** At every time of the analysis. */
  readonly observed: Numbers;
}

const BANDS = [
  ["90%", 1.6449],
  ["50%", 0.6745],
] as const;

export function plumeFigures(issue: Issue, data: readonly Field[]): ReportFigure[] {
  const { model, forecast, variables, indices } = issue;
  const states = model.project(data);
  const outlooks = forecast.leads.map((lead) => forecast.state(lead));
  const shown = variables.filter(({ regressOn }) => regressOn === undefined);
  const firstStates = shown.filter(({ states: [first] }, i) => shown.findIndex((one) => one.states[0] === first) === i);
  const ofStates = firstStates.map((variable): Series => {
    const [state] = variable.states;
    const title = model.stateNames[state];
    return {
      title,
      label: isSeries(variable) && title === variable.name ? withUnits("Anomaly", variable) : "Principal component",
      mean: outlooks.map(({ mean }) => mean[state]),
      spread: outlooks.map(({ error }) => Math.sqrt(Math.max(0, error.data[state * (error.cols + 1)]))),
      observed: columnOf(states, state),
    };
  });
  const ofIndices = indices("lead").map(({ name, mean, spread, analysis }): Series => {
    const last = ({ data: all }: Field): Numbers => all.subarray(-forecast.leads.length);
    return {
      title: name,
      label: "Standard deviations",
      mean: last(mean),
      spread: last(spread),
      observed: analysis.data,
    };
  });
  const figure = (name: string, what: string, series: readonly Series[]): ReportFigure[] => {
    const panels = series.map((one) => plumeOf(issue, one, states));
    const caption = `${what}: the forecast with the ranges that hold 50% and 90% of its outcomes, and what was observed.`;
    return panels.length > 0 ? [{ name, caption, figure: sideBySide(panels) }] : [];
  };
  return [
    ...figure("teleconnections", "Teleconnection indices", ofIndices.slice(0, 2 * MOST_PANELS)),
    ...figure("plumes", "Each variable's leading state", ofStates.slice(0, MOST_PANELS)),
  ];
}

function plumeOf({ forecast, history }: Issue, series: Series, states: Field): PlumeFigure {
  const { values: analysed, calendar } = states.coords.time;
  const { coords } = forecast.expectedSkill({ starts: [forecast.starts.length - 1] });
  const start = analysed.indexOf(coords.time.values[0]);
  const valid = coords.valid_time.values;
  const order = forecast.leads.flatMap((lead, i) => (lead > 0 ? [i] : [])).sort((a, b) => valid[a] - valid[b]);
  const fromStart = (first: number, at: (i: number) => number): number[] => [first, ...order.map(at)];
  const times = fromStart(analysed[start], (i) => valid[i]);
  const edge = (sigmas: number): number[] =>
    fromStart(series.observed[start], (i) => series.mean[i] + sigmas * series.spread[i]);
  const rows = Array.from(analysed.keys()).filter(
    (row) => row >= start - history && analysed[row] <= times[order.length],
  );
  return {
    kind: "plume",
    title: series.title,
    label: series.label,
    x: calendar ? { calendar } : { label: "Step" },
    times,
    mean: edge(0),
    bands: BANDS.map(([name, sigmas]) => ({ name, lower: edge(-sigmas), upper: edge(sigmas) })),
    observed: { times: rows.map((row) => analysed[row]), values: rows.map((row) => series.observed[row]) },
  };
}
