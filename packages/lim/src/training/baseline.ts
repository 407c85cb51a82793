import { ClimodesError, findTimeAxis, type Field } from "@climodes/core";
import { fitClimatology } from "@climodes/filters";
import { rowOf } from "@climodes/linalg";
import { run } from "../dynamics/matrices";
import type { Baseline } from "../fields/anomalies";
import { insideOf } from "../fields/grid";
import { firstValues } from "../kernels/columns";
import type { Workspace } from "../kernels/workspace";
import type { Settings } from "../model/state";
import { pickDates, timeCoordinate } from "../time/dates";
import type { TrainingRecord } from "./inputs";

/**
 * The cells with values and the seasonal cycle, from these rows alone. The mean is only a first guess, close enough
 * that single precision loses nothing.
 */
export function fitBaseline(
  record: TrainingRecord,
  rows: readonly number[],
  settings: Settings,
  workspace: Workspace,
): Baseline {
  const { grid, values, recipe } = record;
  const first = firstValues(values, rows);
  let cells = Int32Array.from(run(0, values.cols)).filter((cell) => !Number.isNaN(first[cell]));
  if (cells.length === 0) {
    throw new ClimodesError("NO_VALID_DATA", `${grid.name} has no valid value to train on. Check the selection.`);
  }
  const inside = recipe.mask && insideOf({ grid, cells }, recipe.mask);
  if (inside) cells = cells.filter((_, i) => inside[i] > 0);
  if (!settings.anomalies) return { cells, mean: Float64Array.from(cells, (cell) => first[cell]) };
  const { harmonics, climatology: period } = settings;
  const climatology = fitClimatology(atRows(record, rows, workspace), { harmonics, period });
  return { cells, climatology, mean: new Float64Array(cells.length) };
}

function atRows({ field, values, dates, grid }: TrainingRecord, rows: readonly number[], workspace: Workspace): Field {
  const copy = rows.length < values.rows && workspace(rows.length, values.cols, values.data instanceof Float32Array);
  if (copy) rows.forEach((row, i) => copy.data.set(rowOf(values, row), i * values.cols));
  const time = findTimeAxis(field)?.name ?? "time";
  const coords = { ...grid.coords, [time]: { ...timeCoordinate(pickDates(dates, rows)), dims: [time] } };
  const shape = [rows.length, ...grid.shape];
  return { ...grid, dims: [time, ...grid.dims], shape, coords, data: (copy || values).data };
}
