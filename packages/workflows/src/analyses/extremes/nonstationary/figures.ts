import { gumbel, nonstationaryReturnLevels } from "@climodes/distributions";
import type { NonstationaryFit, NonstationaryLevelOptions } from "@climodes/distributions";
import type { ChartFigure, Layer } from "@climodes/plotting";
import type { ReportFigure } from "../../../report/content";
import { DIAGNOSTICS_CAPTION, diagnosticsFigure } from "../diagnostics";
import { curvePeriods } from "../plot-scales";
import { labelOf, type Quantity } from "../quantity";
import { INTERVAL_NAMES, intervalName, SHAPE_LABEL } from "../wording";
import { monthlyLevels } from "./monthly-levels";

const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
const MOST_YEARS_DRAWN = 200;

export function nonstationaryFigures(
  fit: NonstationaryFit,
  quantity: Quantity,
  options: NonstationaryLevelOptions,
): ReportFigure[] {
  return [
    returnLevelFigure(fit, quantity, options),
    levelsByYearFigure(fit, quantity, options),
    ...seasonFigure(fit, quantity, options),
    ...parametersFigure(fit, quantity),
    ...coefficientsFigure(fit),
    {
      name: "diagnostics",
      caption: `The residuals, which follow a standard Gumbel distribution if the model holds. ${DIAGNOSTICS_CAPTION}`,
      figure: diagnosticsFigure(fit.residuals, gumbel(), { name: "Residual" }, "Gumbel"),
    },
  ];
}

function returnLevelFigure(
  fit: NonstationaryFit,
  quantity: Quantity,
  options: NonstationaryLevelOptions,
): ReportFigure {
  const { confidence = 0.95, interval = "profile" } = options;
  const periods = curvePeriods(1.1, Math.max(100, ...(options.periods ?? [])), 10);
  const { levels, year } = nonstationaryReturnLevels(fit, { ...options, periods });
  const [level, lower, upper] = (["level", "lower", "upper"] as const).map((key) =>
    levels.map((entry) => (Number.isFinite(entry[key]) ? entry[key] : NaN)),
  );
  return {
    name: "return-levels",
    caption: `Return levels under the conditions of ${year}, with their ${intervalName(confidence)} (${INTERVAL_NAMES[interval]}).`,
    figure: {
      kind: "returnLevel",
      label: labelOf(quantity),
      bandName: intervalName(confidence),
      curves: [{ name: `Year ${year}`, periods, levels: level, lower, upper }],
    },
  };
}

function levelsByYearFigure(
  fit: NonstationaryFit,
  quantity: Quantity,
  { periods = [100], confidence = 0.95 }: NonstationaryLevelOptions,
): ReportFigure {
  const period = Math.max(...periods);
  const all = [...new Set(fit.time.map(Math.floor))];
  const years = all.filter((_, i) => i % Math.ceil(all.length / MOST_YEARS_DRAWN) === 0);
  const levels = years.map(
    (year) => nonstationaryReturnLevels(fit, { year, periods: [2, period], confidence, interval: "delta" }).levels,
  );
  const x = years.map((year) => year + (fit.time.every(Number.isInteger) ? 0 : 0.5));
  const layers: Layer[] = [
    {
      type: "band",
      x,
      lower: levels.map(([, { lower }]) => lower),
      upper: levels.map(([, { upper }]) => upper),
      name: intervalName(confidence),
      color: 1,
    },
    { type: "line", x, y: levels.map(([, { level }]) => level), name: `${period}-year level`, color: 1 },
    { type: "line", x, y: levels.map(([{ level }]) => level), name: "2-year level", color: 0 },
    { type: "points", x: fit.time, y: fit.sample, name: "Observed", color: "#555555" },
  ];
  return {
    name: "levels-by-year",
    caption: "Each year's levels under its own conditions. The band comes from the delta method, and so is symmetric.",
    figure: { kind: "chart", x: { label: "Year", type: "integer" }, y: { label: labelOf(quantity) }, layers },
  };
}

function seasonFigure(fit: NonstationaryFit, quantity: Quantity, options: NonstationaryLevelOptions): ReportFigure[] {
  const periods = [...new Set([2, 10, Math.max(...(options.periods ?? [100]))])];
  const monthly = monthlyLevels(fit, { ...options, periods });
  if (monthly.length === 0) return [];
  const lines = periods.map((period, color): Layer => {
    const y = MONTHS.map(
      (_, i) => monthly.find((entry) => entry.period === period && entry.month === i + 1)?.level ?? NaN,
    );
    return { type: "line", x: MONTHS.map((_, i) => i), y, name: `${period}-year level`, color, markers: true };
  });
  const observed: Layer = {
    type: "points",
    x: fit.time.map((year) => 12 * (year - Math.floor(year)) - 0.5),
    y: fit.sample,
    name: "Observed",
    color: "grey",
  };
  return [
    {
      name: "monthly-levels",
      caption:
        "The levels of each month by itself, for the same year as the annual ones, over the blocks of all years.",
      figure: {
        kind: "chart",
        x: { categories: MONTHS },
        y: { label: labelOf(quantity) },
        layers: [observed, ...lines],
      },
    },
  ];
}

function parametersFigure({ time, parameters, terms }: NonstationaryFit, quantity: Quantity): ReportFigure[] {
  const labels = { location: labelOf(quantity, "Location"), scale: labelOf(quantity, "Scale"), shape: SHAPE_LABEL };
  const varying = (["location", "scale", "shape"] as const).filter((name) => terms[name].length > 0);
  if (varying.length === 0) return [];
  const panels = varying.map((name): ChartFigure => {
    return {
      kind: "chart",
      aspect: 0.25,
      x: { label: "Year", type: "integer" },
      y: { label: labels[name] },
      layers: [{ type: "line", x: time, y: parameters[name], width: 1 }],
    };
  });
  return [
    {
      name: "parameters",
      caption: "The parameters that vary, at each block.",
      figure: { kind: "grid", columns: 1, panels },
    },
  ];
}

function coefficientsFigure({ coefficients }: NonstationaryFit): ReportFigure[] {
  const rows = [...new Set(coefficients.map(({ name }) => name))].filter((name) => name !== "intercept");
  if (rows.length === 0) return [];
  const values = rows.flatMap((row) =>
    ["location", "scale", "shape"].map((column) => {
      const found = coefficients.find(({ name, parameter }) => name === row && parameter === column);
      return found ? found.estimate / found.standardError : NaN;
    }),
  );
  return [
    {
      name: "coefficients",
      caption:
        "Each coefficient over its standard error. Beyond ±2 it is clearly not zero; a grey cell is not in the model.",
      figure: {
        kind: "heatMap",
        rows,
        columns: ["Location", "Log scale", "Shape"],
        values,
        color: { label: "Estimate / standard error", midpoint: 0 },
      },
    },
  ];
}
