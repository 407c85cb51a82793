import type { Dynamics, LimModel, TauFit } from "@climodes/lim";
import type { ChartFigure, Figure, Layer } from "@climodes/plotting";
import type { ReportFigure } from "../../../report/content";
import { fileWord } from "../../eof/files";
import { isMap, isSeries, mapAt, MOST_PANELS } from "../panels";
import { duration, unitOf, withUnits } from "../wording";

/** States to draw, with a title each. */
type Patterns = readonly (readonly [title: string, state: ArrayLike<number>])[];

const MOST_LEADS = 120;

export function modelFigures(model: LimModel, fits?: readonly TauFit[], optimalLead?: number): ReportFigure[] {
  const { dynamics, step } = model;
  const slowest = dynamics.modes()[0].decay;
  const reach = Math.min(MOST_LEADS, Math.max(4 * dynamics.tau, Math.ceil(1.5 * slowest), optimalLead ?? 6));
  const leads = [...new Set(Array.from({ length: 31 }, (_, i) => Math.round((i * reach) / 30)))];
  const growth = leads.map((lead) => dynamics.optimal(lead).growth);
  const lead = optimalLead ?? leads[growth.indexOf(Math.max(...growth.slice(1)), 1)];
  const { initial, final } = dynamics.optimal(lead);
  const scale = typicalScale(dynamics, final);
  const optimal: Patterns = [
    ["Optimal initial state", initial.map((value) => scale * value)],
    [`After ${duration(lead, step)}`, final.map((value) => scale * value)],
  ];
  const growthChart: ChartFigure = {
    kind: "chart",
    title: "The most that a state can grow",
    x: { label: `Lead (${unitOf(step)})` },
    y: { label: "Ratio of squared lengths" },
    layers: [
      { type: "rule", y: 1, color: "grey", dashed: true },
      { type: "line", x: leads, y: growth, markers: true },
    ],
  };
  return [
    ...patternFigures(
      model,
      "modes",
      modePatterns(model),
      "The slowest modes of L. One that oscillates is shown at its peak and a quarter period later.",
    ),
    {
      name: "spectrum",
      caption:
        "Left: each mode's decay time and frequency, a complex pair once. Right: the largest growth without noise, against lead.",
      figure: { kind: "grid", panels: [spectrumChart(model), growthChart] },
    },
    ...patternFigures(model, "optimal", optimal, "The initial state that grows most, and what it becomes."),
    {
      name: "tau-test",
      caption:
        "The tau test. If the dynamics are linear, fits at different lags agree: their expected errors coincide, and L stays the same.",
      figure: tauFigure(model, fits ?? model.tauTest(), leads),
    },
    ...eofFigures(model),
  ];
}

/** A mode has no size of its own. This factor gives its strongest state one standard deviation, and a positive sign. */
function typicalScale({ C0 }: Dynamics, state: Float64Array): number {
  const standardised = state.map((value, i) => value / Math.sqrt(C0.data[i * (C0.rows + 1)]));
  return 1 / standardised.reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a));
}

function modePatterns({ dynamics, step }: LimModel): Patterns {
  const patterns = dynamics.modes().map(({ decay, period, nyquist, real, imaginary }, i): Patterns => {
    const scale = typicalScale(dynamics, real);
    const peak = [`Mode ${i + 1}: decay ${duration(decay, step)}`, real.map((value) => scale * value)] as const;
    if (period === null || nyquist) return [peak];
    return [peak, [`Mode ${i + 1}, later: period ${duration(period, step)}`, imaginary.map((value) => -scale * value)]];
  });
  return patterns.reduce((all, own) => (all.length < 4 ? [...all, ...own] : all));
}

/** As maps of the first fields, or as bars where there are none. */
function patternFigures(model: LimModel, name: string, patterns: Patterns, caption: string): ReportFigure[] {
  const mapped = model.variables.filter((variable) => isMap(variable)).slice(0, 2);
  const maps = mapped.map((variable, i) => ({
    name: i === 0 ? name : `${name}-${fileWord(variable.name)}`,
    caption: `${caption} The maps are of ${variable.name}.`,
    figure: mapsOf(model, variable.name, patterns),
  }));
  if (mapped.length > 0 && !model.variables.some(isSeries)) return maps;
  const { C0 } = model.dynamics;
  const x = model.stateNames.map((_, i) => i);
  const bars = ([title, state]: Patterns[number]): ChartFigure => ({
    kind: "chart",
    title,
    x: { categories: model.stateNames },
    y: { label: "Standard deviations", domain: [-largest, largest] },
    layers: [{ type: "bars", x, y: standardised(state), color: 0, negativeColor: 1 }],
    aspect: 0.22,
  });
  const standardised = (state: ArrayLike<number>): number[] =>
    x.map((i) => state[i] / Math.sqrt(C0.data[i * (C0.rows + 1)]));
  const largest = 1.05 * Math.max(...patterns.flatMap(([, state]) => standardised(state).map(Math.abs)));
  const figure: Figure = { kind: "grid", columns: 1, panels: patterns.map(bars) };
  return [...maps, { name: mapped.length > 0 ? `${name}-states` : name, caption, figure }];
}

function mapsOf(model: LimModel, variable: string, patterns: Patterns): Figure {
  const maps = model.toGrid(
    patterns.map(([, state]) => state),
    { variable },
  );
  const panels = patterns.map(([title], i) => ({ title, field: mapAt(maps, "row", i) }));
  return { kind: "map", panels, color: { midpoint: 0, label: withUnits(`${variable} anomaly`, maps) } };
}

function spectrumChart({ dynamics, step }: LimModel): ChartFigure {
  const modes = dynamics.modes().filter(({ decay }) => decay > 0);
  const [x, y] = [modes.map(({ period }) => (period === null ? 0 : 1 / period)), modes.map(({ decay }) => decay)];
  const numbers = modes.slice(0, 8).map((mode) => String(dynamics.modes().indexOf(mode) + 1));
  return {
    kind: "chart",
    title: "The modes",
    x: { label: `Frequency (cycles per ${step.replace(/^1 /, "")})` },
    y: { label: `Decay time (${unitOf(step)})` },
    layers: [
      { type: "points", x, y, radius: 4 },
      { type: "labels", x: x.slice(0, 8), y: y.slice(0, 8), text: numbers },
    ],
  };
}

function tauFigure({ dynamics, step }: LimModel, fits: readonly TauFit[], leads: readonly number[]): Figure {
  const errorShare = (own: Dynamics, lead: number): number => {
    const [{ data, rows }, C0] = [own.errorCovariance(lead), own.C0.data];
    return data.reduce((sum, value, i) => sum + (i % (rows + 1) === 0 ? value / C0[i] : 0), 0) / rows;
  };
  const curves = fits.slice(0, 8).map(({ tau, dynamics: own }): Layer => {
    const y = leads.map((lead) => errorShare(own, lead));
    return { type: "line", name: `τ = ${tau}`, x: leads, y, width: tau === dynamics.tau ? 3 : 1.2 };
  });
  const faulty = fits.filter((fit) => fit.dynamics.modes().some(({ nyquist }) => nyquist));
  const norms = (some: readonly TauFit[]): { x: number[]; y: number[] } => ({
    x: some.map(({ tau }) => tau),
    y: some.map(({ norm }) => norm),
  });
  const marks: Layer = {
    type: "points",
    name: "With a Nyquist mode",
    ...norms(faulty),
    symbol: "cross",
    radius: 6,
    color: 1,
  };
  const errors: ChartFigure = {
    kind: "chart",
    title: "Expected error",
    x: { label: `Lead (${unitOf(step)})` },
    y: { label: "Share of the variance" },
    layers: curves,
  };
  const sizes: ChartFigure = {
    kind: "chart",
    title: "The size of L",
    x: { label: `Training lag τ (${unitOf(step)})`, type: "integer" },
    y: { label: "Norm", domain: [0, 1.15 * Math.max(...norms(fits).y)] },
    layers: [{ type: "line", ...norms(fits), markers: true, color: 0 }, ...(faulty.length > 0 ? [marks] : [])],
  };
  return { kind: "grid", panels: [errors, sizes] };
}

function eofFigures(model: LimModel): ReportFigure[] {
  const { stateNames, varianceFraction, dynamics } = model;
  const fields = model.variables.filter((variable) => isMap(variable) && variable.regressOn === undefined);
  return fields.slice(0, MOST_PANELS).map(({ name, states }) => {
    const patterns = states.slice(0, 4).map((state, mode): Patterns[number] => {
      const deviation = Math.sqrt(dynamics.C0.data[state * (stateNames.length + 1)]);
      const title = `EOF ${mode + 1} (${(100 * varianceFraction[state]).toFixed(1)}%)`;
      return [title, stateNames.map((_, i) => (i === state ? deviation : 0))];
    });
    const caption = `The leading EOFs of ${name}, for one standard deviation of each PC.`;
    return { name: `eofs-${fileWord(name)}`, caption, figure: mapsOf(model, name, patterns) };
  });
}
