import { checkChoice, ClimodesError, formatTime, timeStep, type FloatArray } from "@climodes/core";
import { observedColumns } from "../least-squares";
import type { TimeRecord } from "../record";
import { bridgeGaps, spreadRows } from "../time/fill-gaps";
import { advance } from "../time/steps";
import type { Band, BandOptions, EvenRows } from "./band";

/** Fills `output`, and returns the columns that came out NaN because they have missing values. */
export type RowFilter = (input: EvenRows, output: FloatArray) => readonly number[];

const WAY_OUT = 'The filter needs an unbroken record: select one, or bridge the gaps with --missing fill (missing: "fill").';

/** Runs a filter that needs an unbroken record, and treats gaps as the options say. */
export function filterAcrossGaps(
  record: TimeRecord,
  { positions }: Band,
  options: Pick<BandOptions, "missing" | "into">,
  filter: RowFilter,
): FloatArray {
  const missing = checkChoice("missing", options.missing ?? "error", ["error", "fill", "drop"]);
  const result = resultArray(record, options.into);
  if (missing === "fill") return filterBridged(record, positions, filter, result);
  const { rows, cols, data, time, field } = record;
  const step = time && timeStep(time);
  const jump = positions.findIndex((position, t) => position !== t);
  if (step && jump > 0) {
    const first = dateText(advance(time.values[jump - 1], 1, step, time.calendar), record);
    const message = `${field.name} lacks ${positions[rows - 1] + 1 - rows} of its time steps, first ${first}.`;
    throw new ClimodesError("MISSING_VALUES", `${message} ${WAY_OUT}`);
  }
  const lost = filter(record, result);
  const gappy = missing === "error" && lost.length > 0 ? observedColumns(record, lost) : [];
  if (gappy.length > 0) {
    const row = positions.findIndex((_, t) => gappy.some((cell) => !Number.isFinite(data[t * cols + cell])));
    const where = time && row >= 0 ? `on ${dateText(time.values[row], record)}` : `in row ${row + 1}`;
    const message = `${field.name} has missing values in ${gappy.length} of ${cols} series, first ${where}.`;
    throw new ClimodesError("MISSING_VALUES", `${message} ${WAY_OUT}`);
  }
  if (lost.length < cols) return result;
  throw new ClimodesError("NO_VALID_DATA", `${field.name} has no series without missing values. ${WAY_OUT}`);
}

function resultArray({ data, blank }: TimeRecord, into?: FloatArray): FloatArray {
  if (!into) return blank();
  if (into.length === data.length && into.buffer !== data.buffer) return into;
  const message = `"into" must hold ${data.length} values, apart from the input's own. Give such an array, or none.`;
  throw new ClimodesError("SHAPE_MISMATCH", message);
}

function filterBridged(record: TimeRecord, positions: Float64Array, filter: RowFilter, result: FloatArray): FloatArray {
  const { cols, data } = record;
  const bridged = spreadRows(record, positions);
  bridgeGaps(bridged, cols, Infinity, true);
  const rows = bridged.length / cols;
  const filtered = rows === record.rows ? result : record.blank(rows);
  filter({ rows, cols, data: bridged }, filtered);
  positions.forEach((position, t) => {
    for (let i = t * cols, j = position * cols; i < (t + 1) * cols; i++, j++) {
      result[i] = Number.isFinite(data[i]) ? filtered[j] : NaN;
    }
  });
  return result;
}

function dateText(date: number, { time }: TimeRecord): string {
  return formatTime(date, time?.calendar ?? "standard").replace("T00:00:00", "");
}
