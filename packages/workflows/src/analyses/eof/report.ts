import { counted, findAxis, listNames, type Field } from "@climodes/core";
import type { EofModel } from "@climodes/eof";
import type { ReportContent, ReportFigure } from "../../report/content";
import { eofFigures, firstModes, modeTitle } from "./figures";
import type { PreparingOptions } from "./options";
import { patternFigure, slice } from "./pattern-figure";
import type { EofRunOptions } from "./run";

const NORTH =
  "North, G. R., Bell, T. L., Cahalan, R. F. and Moeng, F. J. (1982). Sampling errors in the estimation of empirical orthogonal functions. Monthly Weather Review 110, 699–706.";
const KAISER =
  "Kaiser, H. F. (1958). The varimax criterion for analytic rotation in factor analysis. Psychometrika 23, 187–200.";
const PROMAX =
  "Hendrickson, A. E. and White, P. O. (1964). Promax: a quick method for rotation to oblique simple structure. British Journal of Statistical Psychology 17, 65–70.";
export const DINEOF =
  "Beckers, J.-M. and Rixen, M. (2003). EOF calculations and data filling from incomplete oceanographic datasets. Journal of Atmospheric and Oceanic Technology 20, 1839–1856.";

export function eofReport(model: EofModel, options: EofRunOptions, correlations?: Field): ReportContent {
  const { rotate = "none", effectiveSamples: count = model.samples } = options;
  const solved = {
    gram: "by forming the covariance matrix of the data's shorter side",
    krylov: `by block Lanczos iteration, to a relative residual of ${options.tolerance}`,
    svd: "by a full singular value decomposition",
  }[model.method];
  const lagged = options.lags ? " Each time was joined with its lagged copies (extended EOFs)." : "";
  const samples = count === "auto" ? "estimated from each PC's lag-1 autocorrelation" : `= ${count}`;
  const [variable] = model.variables;
  return {
    title: `EOF analysis of ${listNames(model.variables, 4)}`,
    figures: [...eofFigures(model, options), ...(correlations ? [correlationFigure(model, correlations)] : [])],
    method: [
      `The analysis covers ${counted(model.samples, "time step")}. ${describePreparation(options, model.weights({ variable }))}${lagged}`,
      `The EOFs are the leading eigenvectors of the covariance matrix (divisor n − ${options.ddof}), found ${solved}. Each is signed so that its largest loading is positive. North's error is λ√(2/n), with n ${samples}.`,
      ...(rotate === "none"
        ? []
        : [
            `The loadings, EOF × √λ, were rotated by ${rotate}, ${options.kaiser ? "with" : "without"} Kaiser's normalisation, and sorted by their variance.`,
          ]),
    ],
    references: [
      NORTH,
      ...(rotate === "none" ? [] : [KAISER]),
      ...(rotate === "promax" ? [PROMAX] : []),
      ...(options.missing === "fill" ? [DINEOF] : []),
    ],
  };
}

/** `grid` tells whether weights applied by default. */
export function describePreparation(options: PreparingOptions & { center?: boolean }, grid: Field): string {
  const removed = [
    options.anomalies && "seasonal cycle",
    options.detrend && "linear trend",
    options.center !== false && "mean",
  ].filter(Boolean);
  const [lat, lon] = [findAxis(grid, "lat"), findAxis(grid, "lon")];
  const isGrid = lat !== undefined && lat.dims.length > 0 && (lat.dims.length > 1 || lat.dims[0] !== lon?.dims[0]);
  const weights = options.weights ?? (isGrid ? "coslat" : "none");
  const weighting = new Map([
    ["coslat", "Anomalies were weighted by the square root of the cosine of latitude."],
    ["area", "Anomalies were weighted by the square root of each cell's share of the area."],
    ["none", "No weights were applied."],
  ]);
  return [
    removed.length > 0 &&
      `Each cell's ${removed.join(", ").replace(/, (?=[^,]*$)/, " and ")} ${removed.length > 1 ? "were" : "was"} removed.`,
    options.standardize && "Each cell was divided by its standard deviation.",
    options.scaleVariables && "Each variable was divided by its overall standard deviation.",
    weighting.get(weights) ?? "Anomalies were multiplied by the weights given.",
  ]
    .filter(Boolean)
    .join(" ");
}

function correlationFigure(model: EofModel, maps: Field): ReportFigure {
  const panels = firstModes(model.modes).map((mode) => ({
    title: modeTitle(model, mode, "PC"),
    field: slice(maps, mode),
  }));
  return {
    name: "correlation",
    caption: `The correlation of each principal component with ${maps.name.replace(/_correlation$/, "")}.`,
    figure: patternFigure(panels, { label: "Correlation", domain: [-1, 1] }),
  };
}
