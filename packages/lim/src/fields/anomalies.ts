import { createField, dateOf } from "@climodes/core";
import { addClimatology, type Climatology } from "@climodes/filters";
import { identity, toMatrix, zeros, type Matrix } from "@climodes/linalg";
import { mapElements, pickColumns, run } from "../dynamics/matrices";
import { smooth, type Destination, type Moments, type Spans } from "../kernels/smooth";
import type { Clock, Dates } from "../time/dates";
import type { RawRecord } from "./record";

/** What is taken from a variable's raw values. */
export interface Baseline {
  readonly cells: Int32Array;
  /** On the whole grid. */
  readonly climatology?: Climatology;
  /** At the cells. It goes after the climatology. */
  readonly mean: Float64Array;
}

/**
 * Writes the smoothed anomalies at the cells, and returns their moments. Every step is linear, so the
 * climatology's few terms are smoothed apart from the data, and subtracted last.
 */
export function writeAnomalies(
  record: RawRecord,
  { cells, climatology, mean }: Baseline,
  spans: Spans,
  destination: Destination,
): Moments[] {
  const terms = climatology?.values.shape[0] ?? 0;
  const design = mapElements(zeros(spans.first.length, terms + 1), (_, row, term) => Number(term === terms));
  const coefficients = zeros(terms + 1, cells.length);
  coefficients.data.set(mean, terms * cells.length);
  if (climatology) {
    const cycle = toMatrix({ rows: terms, cols: record.values.cols, data: climatology.values.data });
    coefficients.data.set(pickColumns(cycle, cells).data);
    const nothing = { design: zeros(design.rows, 1), coefficients: zeros(1, terms) };
    const source = termsAt(record.dates, climatology);
    smooth(source, Int32Array.from(run(0, terms)), spans, nothing, { target: design });
  }
  return smooth(record.values, cells, spans, { design, coefficients }, destination);
}

/** A climatology that was fitted on some months holds in those alone. */
export function holdsAt(climatology: Climatology | undefined, time: number, { calendar }: Clock): boolean {
  if (!climatology || !calendar || climatology.months.length === 12) return true;
  return climatology.months.includes(dateOf(time, calendar).month);
}

/** Times × terms: what a climatology gives whose cells each have one term alone. */
function termsAt(dates: Dates, climatology: Climatology): Matrix {
  const { dims, shape, coords } = climatology.values;
  const unit = createField({
    dims: [dims[0], "term"],
    shape: [shape[0], shape[0]],
    coords: { [dims[0]]: coords[dims[0]] },
    data: identity(shape[0]).data,
  });
  // No span reaches the other times, so any date will do for them.
  const standIn = dates.values.find((time) => holdsAt(climatology, time, dates)) ?? dates.values[0];
  const values = dates.values.map((time) => (holdsAt(climatology, time, dates) ? time : standIn));
  const blank = zeros(values.length, shape[0]);
  const field = createField({
    dims: ["time", "term"],
    shape: [blank.rows, blank.cols],
    coords: { time: { values, calendar: dates.calendar ?? "standard" } },
    data: blank.data,
  });
  return toMatrix({ ...blank, data: addClimatology(field, { ...climatology, values: unit }).data });
}
