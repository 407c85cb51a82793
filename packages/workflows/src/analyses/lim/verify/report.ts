import type { LimModel, Verification } from "@climodes/lim";
import type { ChartFigure, ColorScale, Layer } from "@climodes/plotting";
import type { ReportContent, ReportFigure } from "../../../report/content";
import { fileWord } from "../../eof/files";
import { MOST_PANELS, sideBySide, targetsShown } from "../panels";
import { scorePanels, skillChart } from "../skill-figures";
import { REFERENCES, withUnits } from "../wording";
import type { VerifyOptions } from "./run";

const MOST_FIELDS_DRAWN = 4;
const HIT_OR_MISS = [
  { label: "Miss", color: 1 },
  { label: "Hit", color: 0 },
];

export function verificationReport(verification: Verification, model: LimModel, options: VerifyOptions): ReportContent {
  const { hss, rpss, leads, maps, starts } = verification;
  const { categories, region, probabilityThreshold } = options;
  const names = Object.keys(hss).slice(0, MOST_PANELS);
  const charts = names.map((name) =>
    skillChart(name, "Skill score", { leads, step: model.step }, { Heidke: hss[name], RPSS: rpss[name] }),
  );
  const shown = targetsShown(verification, model.step, 4);
  const mapFigures = names.slice(0, MOST_FIELDS_DRAWN).flatMap((name) => {
    const figure = (score: string, caption: string, color: ColorScale): ReportFigure[] => {
      const panels = scorePanels(maps, name, score, shown);
      const file = `${score.replace("_", "-")}-${fileWord(name)}`;
      return panels.length > 0 ? [{ name: file, caption, figure: { kind: "map", panels, color } }] : [];
    };
    const variable = model.variables.find((one) => one.name === name) ?? { attrs: {} };
    const when = starts.length > 1 ? "the last start that each could verify" : `the start ${starts[0]}`;
    const overall = figure("hit_rate", `How often the likeliest category of ${name} came about.`, {
      label: "Hit rate",
      midpoint: 1 / categories,
    });
    return [
      ...(starts.length > 1 ? overall : []),
      ...figure("observed", `What was observed of ${name}, after ${when}.`, {
        label: withUnits(`${name} anomaly`, variable),
        midpoint: 0,
      }),
      ...figure("hit", `Hits and misses of ${name} from ${when}. Grey cells were not scored.`, {
        label: "",
        categories: HIT_OR_MISS,
      }),
    ];
  });
  const event = categories === 2 ? "a positive anomaly" : "the upper tercile";
  return {
    title: "Verification of a linear inverse model",
    figures: [
      {
        name: "scores",
        caption: "The Heidke and ranked probability skill scores. 1 is perfect, and 0 no better than climatology.",
        figure: sideBySide(charts),
      },
      {
        name: "reliability",
        caption: `How often ${event} came about, against the probability that it was given, over all leads.`,
        figure: reliabilityChart(verification, names),
      },
      ...mapFigures,
    ],
    method: [
      `Forecasts from ${starts[0]}${starts.length > 1 ? ` to ${starts.at(-1)}` : ""} were compared with the untruncated anomalies, in ${categories} equally likely categories.`,
      `The Heidke score is (H − 1/C)/(1 − 1/C), for the hit rate H by area and C categories. The ranked probability skill score is against climatology.${region ? ` Fields were scored within ${region}.` : ""}${probabilityThreshold ? ` Only forecasts whose likeliest category reached ${probabilityThreshold} were scored.` : ""}`,
    ],
    references: REFERENCES,
  };
}

function reliabilityChart({ reliability }: Verification, names: readonly string[]): ChartFigure {
  const curves = names.map((name): Layer => {
    const bins = reliability[name].filter(({ share }) => share > 0);
    const [x, y] = [bins.map(({ probability }) => probability), bins.map(({ frequency }) => frequency)];
    return { type: "line", name, x, y, markers: true };
  });
  return {
    kind: "chart",
    x: { label: "Forecast probability", domain: [0, 1] },
    y: { label: "Observed frequency", domain: [0, 1] },
    layers: [{ type: "line", x: [0, 1], y: [0, 1], color: "grey", dashed: true }, ...curves],
    aspect: 0.8,
  };
}
