import {
  ClimodesError,
  createField,
  findTimeAxis,
  findTimeDimension,
  select,
  timeFirst,
  type Dataset,
  type Field,
  type TimeAxis,
} from "@climodes/core";
import { runningMean } from "@climodes/filters";
import { toMatrix, type InputMatrix } from "@climodes/linalg";

/** One Field, several on the same times, or plain rows with one time step in each. */
export type WeatherData = Field | readonly Field[] | Dataset | InputMatrix | readonly ArrayLike<number>[];

export interface SeasonOptions {
  /** The months to keep, 1 to 12. */
  readonly months?: readonly number[];
  /** Smooths over this many time steps first, before the months are chosen. Windows shrink at the ends and at gaps. */
  readonly runningMean?: number;
}

/** A coordinate that goes with the times through the EOFs, and so shows which of them were left out. */
const STEP = "input_step";

/** The data smoothed and cut to the season, with time first. A single map is left as it is. */
export function seasonOf(data: WeatherData, { months, runningMean: window = 1 }: SeasonOptions): Field[] {
  return toFields(data).map((given) => {
    if (!findTimeDimension(given) && !months) return given;
    const smooth = window === 1 ? timeFirst(given) : runningMean(timeFirst(given), { window, minValid: 1 });
    const field = months ? select(smooth, { months }) : smooth;
    const values = Float64Array.from({ length: field.shape[0] }, (_, step) => step);
    return { ...field, coords: { ...field.coords, [STEP]: { dims: [field.dims[0]], values, attrs: {} } } };
  });
}

/** PCs with a row for each time step of `field`, and NaN in the rows of wholly missing steps. */
export function onAllSteps(pcs: Field, field: Field): InputMatrix {
  const cols = pcs.shape[pcs.shape.length - 1];
  const steps = pcs.coords[STEP]?.values;
  if (!steps || !field.coords[STEP]) return { rows: pcs.data.length / cols, cols, data: pcs.data };
  const data = new Float64Array(field.shape[0] * cols).fill(NaN);
  steps.forEach((step, row) => data.set(pcs.data.subarray(row * cols, (row + 1) * cols), step * cols));
  return { rows: field.shape[0], cols, data };
}

export function datesOf(field: Field): TimeAxis | undefined {
  const axis = findTimeAxis(field);
  return axis && { values: axis.values, calendar: axis.calendar };
}

function toFields(data: WeatherData): readonly Field[] {
  const items: readonly unknown[] = Array.isArray(data) ? data : ((data as Dataset)?.fields ?? [data]);
  const [first] = items;
  if (typeof first !== "object" || first === null) {
    throw new ClimodesError(
      "NO_VALID_DATA",
      "The data holds no maps. Give a Field, or a list of rows with one time step in each.",
    );
  }
  if ("dims" in first) return items as Field[];
  const { rows, cols, data: values } = toMatrix(data as InputMatrix);
  return [createField({ dims: ["row", "column"], shape: [rows, cols], data: values })];
}
