import { listNames, type Field } from "@climodes/core";
import type { McaModel } from "@climodes/eof";
import type { ReportContent } from "../../report/content";
import { describePreparation, DINEOF } from "../eof/report";
import { mcaFigures } from "./figures";
import type { McaRunOptions } from "./run";

const BRETHERTON =
  "Bretherton, C. S., Smith, C. and Wallace, J. M. (1992). An intercomparison of methods for finding coupled patterns in climate data. Journal of Climate 5, 541–560.";

export function mcaReport(model: McaModel, options: McaRunOptions, grid: Field): ReportContent {
  return {
    title: `Maximum covariance analysis of ${listNames(model.left.variables, 4)} and ${listNames(model.right.variables, 4)}`,
    figures: mcaFigures(model),
    method: [
      `The fields share ${model.samples} time steps. ${describePreparation(options, grid)}`,
      `The modes are the leading singular vectors of the cross-covariance matrix (divisor n − ${options.ddof}). The first field's largest loading is positive, and so is each mode's covariance. Projecting each field on its vectors gives the expansion coefficients.`,
    ],
    references: [BRETHERTON, ...(options.missing === "fill" ? [DINEOF] : [])],
  };
}
