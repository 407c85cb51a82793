import { shortNumber } from "@climodes/core";
import type { ReturnLevel } from "@climodes/distributions";
import type { DisplayTable } from "../../workflow";
import { labelOf, type Quantity } from "./quantity";

export const SHAPE_CONVENTION = "A positive shape is a heavy tail";
export const SHAPE_LABEL = "Shape (positive: heavy tail)";

export const DISTRIBUTION_NAMES = { gev: "GEV", gumbel: "Gumbel", gpd: "GPD", "gpd-poisson": "GPD-Poisson" };
export const INTERVAL_NAMES = {
  delta: "delta method, too mild at long periods",
  profile: "profile likelihood",
  bootstrap: "bootstrap",
};

export const INTERVAL_METHODS = {
  delta:
    "Intervals come from the delta method. They are symmetric, and for long periods their severe end is too mild: use profile intervals for design.",
  profile: "Each interval holds the levels that a likelihood-ratio test does not reject (profile likelihood).",
  bootstrap: "Intervals come from a studentised parametric bootstrap.",
};

export const REFERENCES = {
  coles: "Coles, S. (2001). An Introduction to Statistical Modeling of Extreme Values. Springer.",
  hosking: "Hosking, J. R. M. (1990). L-moments. Journal of the Royal Statistical Society B 52, 105–124.",
  threshold:
    "Mínguez, R. (2025). Automatic threshold selection for generalized Pareto and Pareto–Poisson distributions in rainfall analysis. Atmosphere 16, 61.",
  selection:
    "Mínguez, R. et al. (2010). Pseudooptimal parameter selection of non-stationary generalized extreme value models for environmental variables. Environmental Modelling & Software 25, 1592–1607.",
  genest:
    "Genest, C., Ghoudi, K. and Rivest, L.-P. (1995). A semiparametric estimation procedure of dependence parameters in multivariate families of distributions. Biometrika 82, 543–552.",
};

export function rounded(value: number, digits: number = 4): string {
  return Number.isNaN(value) ? "unknown" : shortNumber(value, digits).replace("Infinity", "∞");
}

export function intervalName(confidence: number): string {
  return `${rounded(100 * confidence)} % interval`;
}

/** The longest period's level with its interval, to the digits that its standard error supports. */
export function levelSentence(levels: readonly ReturnLevel[], { name, units }: Quantity, confidence: number): string {
  const { period, level, lower, upper, standardError } = levels.reduce((a, b) => (b.period > a.period ? b : a));
  const digits = Math.floor(Math.log10(Math.abs(level))) - Math.floor(Math.log10(standardError)) + 2;
  const show = (value: number): string => rounded(value, Math.min(15, Math.max(3, digits || 3)));
  return `${period}-year level of ${name} is ${show(level)}${units ? ` ${units}` : ""} (${intervalName(confidence)} ${show(lower)} to ${show(upper)})`;
}

export function levelsTable(title: string, levels: readonly ReturnLevel[], quantity: Quantity): DisplayTable {
  return {
    title,
    columns: ["Period (years)", labelOf(quantity, "Level"), "Lower", "Upper", "Standard error"],
    rows: levels.map(({ period, level, lower, upper, standardError }) => [period, level, lower, upper, standardError]),
  };
}
