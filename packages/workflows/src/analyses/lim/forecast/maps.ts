import type { Field } from "@climodes/core";
import type { LimVariable, Product } from "@climodes/lim";
import type { MapPanel } from "@climodes/plotting";
import type { ReportFigure } from "../../../report/content";
import { fileWord } from "../../eof/files";
import { mapAt, spreadOut, targetsShown } from "../panels";
import { duration, withUnits } from "../wording";
import type { Issue } from "./run";

const MOST_FRAMES = 28;
const LIKELY = [40, 45, 50, 60, 70, 80];

export function mapFigures({ forecast, model }: Issue, variable: LimVariable): ReportFigure[] {
  const { name } = variable;
  const { over, panels } = targetsShown(forecast, model.step, 5);
  const start = forecast.starts.length - 1;
  const product = (which: Product): Field => forecast.field(which, { variable: name, over, starts: [start] });
  const panelsOf = (field: Field): MapPanel[] =>
    panels.map(({ place, title }) => ({ title, field: mapAt(field, over, place) }));
  const analysis = mapAt(forecast.analysis({ variable: name, period: forecast.starts[start] }), "time", 0);
  const [anomaly, above, lower, upper] = (["anomaly", "above", "lower", "upper"] as const).map(product);
  const outer = upper.data.map((top, i) => 100 * (top >= lower.data[i] ? top : -lower.data[i]));
  const initial = { title: `Start, ${forecast.starts[start]}`, field: analysis };
  const spread = product("spread");
  return [
    {
      name: `forecast-${fileWord(name)}`,
      caption: `The forecast of ${name} from ${forecast.starts[start]}, and its start as the model sees it.`,
      figure: {
        kind: "map",
        panels: [...(panels.length % 2 === 1 ? [initial] : []), ...panelsOf(anomaly)],
        color: { midpoint: 0, label: withUnits(`${name} anomaly`, variable) },
      },
    },
    {
      name: `spread-${fileWord(name)}`,
      caption: `The standard deviation of the error of ${name}.`,
      figure: { kind: "map", panels: panelsOf(spread), color: { label: withUnits(`${name} spread`, variable) } },
    },
    {
      name: `probability-${fileWord(name)}`,
      caption: `The probability that ${name} is above normal.`,
      figure: {
        kind: "map",
        panels: panelsOf({ ...above, data: above.data.map((value) => 100 * value) }),
        color: {
          label: "Probability of above normal (%)",
          scheme: "blue-red",
          midpoint: 50,
          levels: [0, 10, 20, 30, 40, 45, 55, 60, 70, 80, 90, 100],
        },
      },
    },
    {
      name: `terciles-${fileWord(name)}`,
      caption: `The probability of the likelier outer tercile of ${name}, drawn as negative for the lower one. Climatology gives each 33%.`,
      figure: {
        kind: "map",
        panels: panelsOf({ ...upper, data: outer }),
        color: {
          label: "Probability of the lower (−) or upper (+) tercile (%)",
          scheme: "blue-red",
          midpoint: 0,
          levels: [...LIKELY.map((level) => -level).reverse(), ...LIKELY],
        },
      },
    },
  ];
}

export function loopFigure({ forecast, model }: Issue, variable: LimVariable): ReportFigure {
  const { name } = variable;
  const { leads, starts } = forecast;
  const field = forecast.field("anomaly", { variable: name, starts: [starts.length - 1] });
  const panels = spreadOut(leads.length, MOST_FRAMES).map((place) => {
    return { title: `After ${duration(leads[place], model.step)}`, field: mapAt(field, "lead", place) };
  });
  return {
    name: `loop-${fileWord(name)}`,
    caption: `The forecast of ${name}, lead after lead.`,
    figure: { kind: "map", loop: true, panels, color: { midpoint: 0, label: withUnits(`${name} anomaly`, variable) } },
  };
}
