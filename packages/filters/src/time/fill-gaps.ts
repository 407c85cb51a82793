import { checkInteger, ClimodesError, timeStep, type FloatArray, type TimeAxis } from "@climodes/core";
import { toRecord, type Like, type Series, type SeriesOptions, type TimeRecord } from "../record";
import { advance, wholePositions } from "./steps";

export interface FillGapsOptions extends SeriesOptions {
  /** The longest run of missing steps to fill; by default any. Longer ones stay NaN. */
  readonly maxGap?: number;
}

export interface Filled<Data> {
  readonly data: Data;
  /** Every step from the first date to the last, if the data has dates. */
  readonly time?: TimeAxis;
  /** How many values were filled. */
  readonly filled: number;
  readonly warnings: string[];
}

/** Beyond this many absent dates for each one present, a stray date is likelier than a gap. */
const SPARSEST = 50;

/** Inserts absent dates and bridges missing values with straight lines in time. Nothing is extrapolated. */
export function fillGaps<Data extends Series>(data: Data, options: FillGapsOptions = {}): Filled<Like<Data>> {
  const maxGap = options.maxGap === undefined ? Infinity : checkInteger("The longest gap", options.maxGap, 0);
  const record = toRecord(data, options);
  const positions = wholePositions(record);
  const values = spreadRows(record, positions);
  const filled = bridgeGaps(values, record.cols, maxGap, false);
  const time = record.time && everyStep(record.time, positions);
  const warnings = filled > 0 ? [`${filled} missing values of ${record.field.name} were filled linearly in time.`] : [];
  return { data: record.restore(values, time === record.time ? undefined : time), time, filled, warnings };
}

/** A copy with each row at its position, and NaN between. */
export function spreadRows({ data, cols, rows, blank, field }: TimeRecord, positions: Float64Array): FloatArray {
  const steps = positions[rows - 1] + 1;
  if (steps > SPARSEST * rows) {
    const cause = `has only ${rows} of the ${steps} time steps between its first date and its last`;
    throw new ClimodesError("MISSING_VALUES", `${field.name} ${cause}. Select a stretch with fewer gaps.`);
  }
  const values = blank(steps).fill(NaN);
  positions.forEach((position, t) => values.set(data.subarray(t * cols, (t + 1) * cols), position * cols));
  return values;
}

/** Fills in place and returns how many values it filled. `holdEnds` carries the first and last values outwards. */
export function bridgeGaps(values: FloatArray, cols: number, maxGap: number, holdEnds: boolean): number {
  const rows = values.length / cols;
  const lastSeen = new Int32Array(cols).fill(-1);
  let filled = 0;
  const bridge = (cell: number, before: number, after: number): void => {
    const isEnd = before < 0 || after === rows;
    if (after - before - 1 > maxGap || (isEnd && !holdEnds)) return;
    const from = values[(before < 0 ? after : before) * cols + cell];
    const slope = isEnd ? 0 : (values[after * cols + cell] - from) / (after - before);
    for (let t = before + 1; t < after; t++) values[t * cols + cell] = from + slope * (t - before);
    filled += after - before - 1;
  };
  for (let t = 0; t < rows; t++) {
    for (let cell = 0; cell < cols; cell++) {
      if (!Number.isFinite(values[t * cols + cell])) continue;
      if (lastSeen[cell] < t - 1) bridge(cell, lastSeen[cell], t);
      lastSeen[cell] = t;
    }
  }
  lastSeen.forEach((last, cell) => last >= 0 && bridge(cell, last, rows));
  return filled;
}

function everyStep(time: TimeAxis, positions: Float64Array): TimeAxis {
  const [step, length] = [timeStep(time), positions[positions.length - 1] + 1];
  if (!step || length === positions.length) return time;
  const values = Float64Array.from({ length }, (_, i) => advance(time.values[0], i, step, time.calendar));
  positions.forEach((position, t) => (values[position] = time.values[t]));
  return { values, calendar: time.calendar };
}
