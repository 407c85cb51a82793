import type { ExtremesFit, GoodnessOfFit, ReturnLevels } from "@climodes/distributions";
import type { DisplayTable } from "../../../workflow";
import type { Quantity } from "../quantity";
import {
  DISTRIBUTION_NAMES,
  INTERVAL_NAMES,
  intervalName,
  levelSentence,
  levelsTable,
  rounded,
  SHAPE_CONVENTION,
} from "../wording";

/** "annual maxima", "peaks above 3.5". */
export function sampleName({ parameters, minima, n, years }: ExtremesFit): string {
  if (parameters.rate !== undefined)
    return `${minima ? "troughs below" : "peaks above"} ${rounded(parameters.location, 6)}`;
  return `${Math.abs(n / years - 1) < 0.01 ? "annual" : "block"} ${minima ? "minima" : "maxima"}`;
}

/** "a GEV fit to 65 annual maxima". */
export function fitName(fit: ExtremesFit): string {
  const span = fit.n === fit.years || Number.isNaN(fit.years) ? "" : ` in ${rounded(fit.years, 3)} years`;
  return `a ${DISTRIBUTION_NAMES[fit.distribution]} fit to ${fit.n} ${sampleName(fit)}${span}`;
}

export function fitHeadline(fit: ExtremesFit, { levels, confidence }: ReturnLevels, quantity: Quantity): string {
  if (levels.length === 0) return `There are no return levels from ${fitName(fit)}.`;
  return `The ${levelSentence(levels, quantity, confidence)}, from ${fitName(fit)}.`;
}

export function fitTables(
  fit: ExtremesFit,
  { levels, interval, confidence }: ReturnLevels,
  tests: GoodnessOfFit | undefined,
  quantity: Quantity,
): DisplayTable[] {
  const title = `Return levels with ${intervalName(confidence)}s (${INTERVAL_NAMES[interval]})`;
  return [
    ...(levels.length > 0 ? [levelsTable(title, levels, quantity)] : []),
    parametersTable(fit),
    ...(tests ? [testsTable(fit, tests)] : []),
  ];
}

function parametersTable({ parameters, standardErrors, fixed }: ExtremesFit): DisplayTable {
  const peaks = parameters.rate !== undefined;
  const labels = { location: peaks ? "threshold" : "location", scale: "scale", shape: "shape", rate: "peaks a year" };
  const names = Object.keys(parameters) as (keyof typeof parameters)[];
  const isHeld = (name: (typeof names)[number]): boolean => fixed.includes(name) || (peaks && name === "location");
  return {
    title: `Parameters (${SHAPE_CONVENTION.toLowerCase()})`,
    columns: ["Parameter", "Estimate", "Standard error"],
    rows: names.map((name) => [
      labels[name],
      parameters[name] ?? null,
      isHeld(name) ? "fixed" : (standardErrors[name] ?? null),
    ]),
  };
}

function testsTable({ logLikelihood, aic }: ExtremesFit, tests: GoodnessOfFit): DisplayTable {
  const named = {
    "Kolmogorov-Smirnov": tests.kolmogorovSmirnov,
    "Cramér-von Mises": tests.cramerVonMises,
    "Anderson-Darling": tests.andersonDarling,
  };
  return {
    title: `Goodness of fit (log-likelihood ${rounded(logLikelihood, 7)}, AIC ${rounded(aic, 7)})`,
    columns: ["Test", "Statistic", "p-value"],
    rows: Object.entries(named).map(([name, { statistic, pValue }]) => [
      name,
      statistic,
      Number(pValue.toPrecision(2)),
    ]),
  };
}
