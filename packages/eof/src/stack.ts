import { ClimodesError, type Field } from "@climodes/core";
import { toMatrix, type InputMatrix, type Matrix } from "@climodes/linalg";
import { sequence } from "./data/grid";
import type { EofInput } from "./data/input";
import { samplesOf } from "./data/samples";
import { runNow } from "./data/work";
import { pickColumns, scaleColumns } from "./kernels/columns";
import { wholeMatrix } from "./stacking/anomaly-matrix";
import { newSamples, type NewData } from "./stacking/conform";
import type { StackOptions } from "./stacking/options";
import { prepare, restore } from "./stacking/prepare";
import { partOf } from "./stacking/stacking";
import { transform } from "./stacking/transform";

/** Fields as the matrix that `eof` decomposes, and the way back. */
export interface Stacked {
  /** One row for each time that was kept. Columns run by variable, then lag, then cell. */
  readonly matrix: Matrix;
  readonly warnings: readonly string[];
  /** New data as rows of the same kind. */
  transform(data: NewData): Matrix;
  /**
   * Rows back as maps of one variable in its own units, at the training times if there are as many.
   * The mean is added unless `addMean` is false. A cell of weight 0 has no anomaly.
   */
  restore(rows: InputMatrix | readonly ArrayLike<number>[], options?: { variable?: string; addMean?: boolean }): Field;
}

/** Masks, fills, centres, scales and weights the data, and joins its variables side by side. */
export function stack(data: EofInput, options: StackOptions = {}): Stacked {
  const { preparation, matrix, times, warnings } = runNow(prepare(samplesOf(data, options.sampleDim), options));
  const undo = matrix.factor.map((factor) => (factor > 0 ? 1 / factor : 0));
  return {
    matrix: wholeMatrix(matrix),
    warnings,
    transform: (other) => wholeMatrix(runNow(transform(newSamples(other, preparation), preparation, {})).matrix),
    restore(given, { variable, addMean = true } = {}) {
      const [rows, part] = [toMatrix(given), partOf(preparation.stacking, variable)];
      if (rows.cols !== undo.length) {
        throw new ClimodesError(
          "SHAPE_MISMATCH",
          `The rows have ${rows.cols} values. Give ${undo.length}, as the matrix has.`,
        );
      }
      const anomalies = pickColumns(scaleColumns(rows, undo), sequence(part.cells.length, part.firstColumn));
      const along = rows.rows === times.length ? times : { name: "row", length: rows.rows, coords: {} };
      return restore(preparation, part, anomalies, along, addMean);
    },
  };
}
