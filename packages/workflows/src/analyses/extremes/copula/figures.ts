import { copula, type CopulaFamily, type CopulaFit } from "@climodes/distributions";
import type { ChartFigure, Layer } from "@climodes/plotting";
import type { ReportFigure } from "../../../report/content";
import { evenlySpaced } from "../plot-scales";
import { labelOf, type Quantity } from "../quantity";
import { marginOf } from "./margins";

const CONTOUR_GRID = 50;
const MOST_DRAWN = 20_000;

export function familyName(family: CopulaFamily): string {
  return family[0].toUpperCase() + family.slice(1);
}

export function periodUnits(perYear: number): string {
  return Number.isNaN(perYear) ? "events" : "years";
}

export function copulaFigures(
  fit: CopulaFit,
  pair: readonly Quantity[],
  perYear: number,
  seed?: number,
): ReportFigure[] {
  const ranks = (title: string, { u, v }: { u: Float64Array; v: Float64Array }, color: number): ChartFigure => {
    const [x, y] = pair.map(({ name }) => ({ label: `Probability of ${name}`, domain: [0, 1] as const }));
    return { kind: "chart", title, aspect: 1, x, y, layers: [{ type: "points", x: u, y: v, color }] };
  };
  const drawn = copula(fit).random(Math.min(fit.n, MOST_DRAWN), { seed });
  return [
    {
      name: "joint-return-periods",
      caption: `The pairs, with lines of equal return period in ${periodUnits(perYear)}. The lines end with the record.`,
      figure: { kind: "grid", panels: (["and", "or"] as const).map((kind) => contours(fit, pair, perYear || 1, kind)) },
    },
    {
      name: "ranks",
      caption:
        "The ranks of the data, beside a sample from the fitted copula. They should look alike, above all in the upper right corner.",
      figure: { kind: "grid", panels: [ranks("Data", fit, 0), ranks(`${familyName(fit.family)} copula`, drawn, 1)] },
    },
    {
      name: "tail-dependence",
      caption: `The probability that ${pair[1].name} exceeds a quantile when ${pair[0].name} exceeds the same one. A family that lies below the data on the right underestimates joint extremes.`,
      figure: tailChart(fit),
    },
  ];
}

function contours(fit: CopulaFit, pair: readonly Quantity[], perYear: number, kind: "and" | "or"): ChartFigure {
  const model = copula(fit);
  const margins = [marginOf(fit.x, fit.u), marginOf(fit.y, fit.v)];
  const [x, y] = margins.map(({ lowest, highest }) =>
    evenlySpaced(1.02 * lowest - 0.02 * highest, 1.02 * highest - 0.02 * lowest, CONTOUR_GRID),
  );
  const values = y.flatMap((second) =>
    x.map((first) => model.returnPeriods(margins[0].cdf(first), margins[1].cdf(second), { perYear })[kind]),
  );
  const levels = [0.1, 0.3, 1, 3, 10, 30, 100, 300, 1000, 3000, 10_000].filter(
    (period) => period * perYear > 2 && period * perYear < fit.n,
  );
  return {
    kind: "chart",
    title: kind === "and" ? "Both are exceeded" : "Either is exceeded",
    aspect: 0.9,
    x: { label: labelOf(pair[0]), domain: [x[0], x[CONTOUR_GRID - 1]] },
    y: { label: labelOf(pair[1]), domain: [y[0], y[CONTOUR_GRID - 1]] },
    layers: [
      { type: "points", x: fit.x, y: fit.y, color: 0, opacity: 0.5 },
      { type: "contours", x, y, values, levels, color: "black" },
    ],
  };
}

function tailChart({ u, v, n, candidates }: CopulaFit): ChartFigure {
  const x = evenlySpaced(0.5, Math.min(0.99, Math.max(0.8, 1 - 15 / n)), 25);
  const count = (holds: (i: number) => boolean): number => u.reduce((sum, _, i) => sum + Number(holds(i)), 0);
  const observed = x.map((p) => count((i) => u[i] > p && v[i] > p) / count((i) => u[i] > p));
  const lines = candidates.map((candidate, i): Layer => {
    const model = copula(candidate);
    return {
      type: "line",
      x,
      y: x.map((p) => model.survival(p, p) / (1 - p)),
      name: familyName(candidate.family),
      dashed: i > 0,
    };
  });
  return {
    kind: "chart",
    x: { label: "Quantile" },
    y: { label: "Conditional probability", domain: [0, 1] },
    layers: [...lines, { type: "points", x, y: observed, name: "Data", color: "black" }],
  };
}
