import { checkChoice, ClimodesError, formatTime, timeStep, type FloatArray } from "@climodes/core";
import { observedColumns } from "../least-squares";
import type { TimeRecord } from "../record";
import { bridgeGaps, spreadRows } from "../time/fill-gaps";
import { advance } from "../time/steps";
import type { Band, BandOptions, EvenRows } from "./band";

/** Fills `output`, and returns the columns that came out NaN because they have missing values. */
export type RowFilter = (input: EvenRows, output: FloatArray) => readonly number[];

type MissingOptions = Pick<BandOptions, "missing">;

const WAY_OUT =
  'The filter needs an unbroken record: select one, or bridge the gaps with --missing fill (missing: "fill").';

/** Runs a filter that needs an unbroken record, and treats gaps as the options say. */
export function filterAcrossGaps(
  record: TimeRecord,
  band: Band,
  options: MissingOptions,
  filter: RowFilter,
): FloatArray {
  if (options.missing === "fill") return filterBridged(record, band.positions, filter);
  checkEveryStep(record, band);
  const result = record.blank();
  checkLostColumns(record, filter(record, result), options);
  return result;
}

export function checkEveryStep(record: TimeRecord, { positions }: Band): void {
  const { rows, time, field } = record;
  const step = time && timeStep(time);
  const jump = positions.findIndex((position, t) => position !== t);
  if (!step || jump < 0) return;
  const first = dateText(advance(time.values[jump - 1], 1, step, time.calendar), record);
  const message = `${field.name} lacks ${positions[rows - 1] + 1 - rows} of its time steps, first ${first}.`;
  throw new ClimodesError("MISSING_VALUES", `${message} ${WAY_OUT}`);
}

/** Columns may be lost where they are empty, or with "drop", but not all of them. */
export function checkLostColumns(record: TimeRecord, lost: readonly number[], options: MissingOptions): void {
  const missing = checkChoice("missing", options.missing ?? "error", ["error", "fill", "drop"]);
  const { cols, data, time, field } = record;
  const gappy = missing !== "drop" && lost.length > 0 ? observedColumns(record, lost) : [];
  if (gappy.length > 0) {
    const isGappy = new Set(gappy);
    const row = Math.floor(data.findIndex((value, i) => !Number.isFinite(value) && isGappy.has(i % cols)) / cols);
    const where = time && row >= 0 ? `on ${dateText(time.values[row], record)}` : `in row ${row + 1}`;
    const message = `${field.name} has missing values in ${gappy.length} of ${cols} series, first ${where}.`;
    throw new ClimodesError("MISSING_VALUES", `${message} ${WAY_OUT}`);
  }
  if (lost.length < cols) return;
  throw new ClimodesError("NO_VALID_DATA", `${field.name} has no series without missing values. ${WAY_OUT}`);
}

function filterBridged(record: TimeRecord, positions: Float64Array, filter: RowFilter): FloatArray {
  const { cols, data } = record;
  const bridged = spreadRows(record, positions);
  bridgeGaps(bridged, cols, Infinity, true);
  const rows = bridged.length / cols;
  const filtered = record.blank(rows);
  filter({ rows, cols, data: bridged }, filtered);
  const result = rows === record.rows ? filtered : record.blank();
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
