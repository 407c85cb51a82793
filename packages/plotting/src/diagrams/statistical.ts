import { range } from "d3-array";
import type { Chart } from "../chart/draw-chart";
import type { Layer } from "../figure/chart";
import type { EigenvaluesFigure, PlumeFigure, ProbabilityFigure, ReturnLevelFigure } from "../figure/diagrams";
import { extentOf } from "../scale/extent";
import { tint } from "../scale/palette";
import { INK } from "../svg/text";

const USUAL_BAND = "95 % interval";

export function eigenvaluesChart({ values, errors, degenerate = [], label = "Eigenvalue" }: EigenvaluesFigure): Chart {
  const x = range(1, values.length + 1);
  const [lower, upper] = [-1, 1].map((sign) => x.map((_, i) => values[i] + sign * (errors?.[i] ?? 0)));
  const layers: Layer[] = degenerate.map(([first, last]) => ({
    type: "rule",
    x: [first - 0.35, last + 0.35],
    name: "Not separated",
    color: 4,
    opacity: 0.22,
  }));
  if (errors) layers.push({ type: "errorBars", x, lower, upper, name: "Sampling error" });
  layers.push({ type: "line", x, y: values, markers: true, color: 0, width: 1.1 });
  return {
    x: { label: "Mode", type: "integer", domain: [0.5, values.length + 0.5] },
    y: { label, domain: [0, 1.06 * (extentOf([upper, values])?.[1] ?? 1)] },
    layers,
  };
}

export function probabilityChart(figure: ProbabilityFigure): Chart {
  const { model, empirical, lower, upper, bandName = USUAL_BAND, units } = figure;
  const [low, high] = figure.kind === "pp" ? [0, 1] : (extentOf([model, empirical]) ?? [0, 1]);
  const margin = (high - low) * (figure.kind === "pp" ? 0.02 : 0.05);
  const domain = [low - margin, high + margin] as const;
  const quantity = figure.kind === "pp" ? "probability" : `quantile${units ? ` (${units})` : ""}`;
  const band: Layer[] = lower && upper ? [{ type: "band", x: model, lower, upper, name: bandName, color: 0 }] : [];
  return {
    x: { label: `Model ${quantity}`, domain },
    y: { label: `Empirical ${quantity}`, domain },
    aspect: 1,
    layers: [
      ...band,
      { type: "line", x: domain, y: domain, color: 0, width: 1.2 },
      { type: "points", x: model, y: empirical, color: INK },
    ],
  };
}

export function returnLevelChart(figure: ReturnLevelFigure): Chart {
  const { curves, samples = [], bandName = USUAL_BAND, label = "Return level", periodUnits = "years" } = figure;
  const bands = curves.flatMap(({ periods, lower, upper, name }, color): Layer[] => {
    const shownName = curves.length > 1 ? `${name}, ${bandName}` : bandName;
    return lower && upper ? [{ type: "band", x: periods, lower, upper, color, name: shownName }] : [];
  });
  const lines = curves.map(({ name, periods, levels }, color): Layer => ({
    type: "line",
    x: periods,
    y: levels,
    name,
    color,
  }));
  const points = samples.map(({ name, periods, levels }, i): Layer => {
    const symbol = (["circle", "triangle", "square", "diamond"] as const)[i % 4];
    return { type: "points", x: periods, y: levels, name, symbol, color: i === 0 ? INK : curves.length + i - 1 };
  });
  // The interval of a heavy tail may reach so far that it would flatten the curve itself.
  const central = [...curves, ...samples].map(({ levels }) => levels);
  const [low, high] = extentOf(central) ?? [0, 1];
  const [least, most] = extentOf([...central, ...curves.flatMap(({ lower = [], upper = [] }) => [lower, upper])]) ?? [
    0, 1,
  ];
  const [from, to] = [Math.max(least, low - (high - low) / 2), Math.min(most, high + (high - low))];
  return {
    x: { label: `Return period (${periodUnits})`, type: "log" },
    y: { label, domain: [from - (to - from) / 25, to + (to - from) / 25] },
    layers: [...bands, ...lines, ...points],
  };
}

export function plumeChart({ x, label, times, mean, bands = [], members = [], observed }: PlumeFigure): Chart {
  const layers: Layer[] = [
    ...bands.map((band, i): Layer => ({
      type: "band",
      x: times,
      ...band,
      color: tint(0, (0.42 * (i + 1)) / Math.max(2, bands.length)),
      opacity: 1,
    })),
    ...members.map((y): Layer => ({
      type: "line",
      x: times,
      y,
      name: "Members",
      color: "#5b7f99",
      width: 0.6,
      opacity: 0.45,
    })),
    { type: "line", x: times, y: mean, name: "Forecast", color: 0, width: 2.2 },
  ];
  if (observed) layers.push({ type: "line", x: observed.times, y: observed.values, name: "Observed", color: INK });
  const [low, high] = extentOf([
    mean,
    observed?.values ?? [],
    ...bands.flatMap(({ lower, upper }) => [lower, upper]),
  ]) ?? [0, 0];
  if (low < 0 && high > 0) layers.splice(bands.length, 0, { type: "rule", y: 0, color: "#888888", width: 0.7 });
  return { x, y: { label }, layers };
}
