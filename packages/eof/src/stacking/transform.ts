import { ClimodesError, counted, textAttribute, type ProgressOptions, type Variable } from "@climodes/core";
import { firstDimension, type Dimension } from "../data/grid";
import type { Samples } from "../data/samples";
import type { Work } from "../data/work";
import type { Moments } from "../kernels/moments";
import { anomalyMatrix, type AnomalyMatrix } from "./anomaly-matrix";
import { removeBaselines } from "./baseline";
import { conform } from "./conform";
import { skippedTimes } from "./fit-stacking";
import { fillGaps } from "./gap-filler";
import type { Preparation } from "./prepare";
import { laggedRows, stepsAt } from "./rows";
import type { Part } from "./stacking";
import { survey } from "./survey";

export interface Transformed {
  readonly matrix: AnomalyMatrix;
  readonly times: Dimension;
  readonly warnings: readonly string[];
}

/** New samples as a matrix, by the training climatology, trend, mask, means, scales and weights. */
export function* transform(given: Samples, preparation: Preparation, progress: ProgressOptions): Work<Transformed> {
  const { stacking, baselines, filler } = preparation;
  const { parts } = stacking;
  const conformed = conform(given, parts);
  const { present, moments } = yield* survey(conformed, progress);
  const warnings = [
    ...skippedTimes(given.steps - present.length),
    ...parts.flatMap((part, i) => checkUnits(given.variables[i], part)),
    ...parts.flatMap((part, i) => checkMask(part, moments[i], present.length, filler !== undefined)),
  ];
  const anomalies = removeBaselines(conformed, baselines);
  const samples = filler ? fillGaps(anomalies, filler) : anomalies;
  const rows = laggedRows(
    samples,
    present,
    parts.flatMap(({ lags }) => lags),
  );
  const times = firstDimension(samples.variables[0], stepsAt(rows));
  return { matrix: anomalyMatrix(samples, stacking, rows, false), times, warnings };
}

function checkUnits({ name, attrs }: Variable, { grid }: Part): string[] {
  const [has, wants] = [attrs, grid.attrs].map((own) => textAttribute(own, "units"));
  return has && wants && has !== wants ? [`${name} is in "${has}", but the model was fitted in "${wants}".`] : [];
}

function checkMask(part: Part, { missing }: Moments, steps: number, byModes: boolean): string[] {
  const { grid, cells, takesGaps, fillValue } = part;
  const absent = cells.filter((cell) => missing[cell] === steps).length;
  const gaps = cells.reduce((total, cell) => total + missing[cell], 0);
  const extra = missing.filter((count) => count < steps).length - (cells.length - absent);
  const wayOut = "Use data with the same mask, or fit the model with --missing mean, which fills gaps";
  if (absent > 0 && !takesGaps) {
    const message = `The mask of ${grid.name} differs from the model's: it has no value in ${absent} of the model's ${counted(cells.length, "cell")}. ${wayOut}.`;
    throw new ClimodesError("GRID_MISMATCH", message);
  }
  if (gaps > 0 && part.refusesGaps) {
    const message = `${grid.name} has ${counted(gaps, "missing value")}, and the model was fitted with --missing error. ${wayOut}.`;
    throw new ClimodesError("MISSING_VALUES", message);
  }
  const filling = fillValue ?? (byModes ? "estimates from the leading modes" : "the training mean");
  return [
    gaps > 0 && `Filled ${counted(gaps, "missing value")} of ${grid.name} with ${filling}.`,
    extra > 0 &&
      cells.length > 0 &&
      `Ignored the values of ${grid.name} in ${counted(extra, "cell")} outside the model's mask.`,
  ].filter((warning) => warning !== false);
}
