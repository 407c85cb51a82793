import { ClimodesError, dateOf, findAxis, formatDate, squeeze, transposeField } from "@climodes/core";
import type { Field, TimeAxis } from "@climodes/core";
import { toMatrix } from "@climodes/linalg";
import { addFit } from "../least-squares";
import { requireDates, toRecord, type Like, type Series, type SeriesOptions, type TimeRecord } from "../record";
import { cycleKey, harmonicDesign, type Climatology } from "./climatology";
import { fitClimatology, type ClimatologyOptions } from "./fit";

/** The data less its own annual cycle. */
export function anomalies<Data extends Series>(
  data: Data,
  options: ClimatologyOptions & SeriesOptions = {},
): Like<Data> {
  return subtractClimatology(data, fitClimatology(data, options), options);
}

/** Anomalies from a climatology that was fitted on the same grid, in any years and on any calendar. */
export function subtractClimatology<Data extends Series>(
  data: Data,
  climatology: Climatology,
  options: SeriesOptions = {},
): Like<Data> {
  return shift(toRecord(data, options), climatology, -1);
}

/** Full values from anomalies. */
export function addClimatology<Data extends Series>(
  data: Data,
  climatology: Climatology,
  options: SeriesOptions = {},
): Like<Data> {
  return shift(toRecord(data, options), climatology, 1);
}

function shift<Data extends Series>(record: TimeRecord<Data>, climatology: Climatology, sign: number): Like<Data> {
  const { cols, data } = record;
  const time = requireDates(record, "a climatology");
  const cycle = onGridOf(record, climatology.values);
  const result = record.blank();
  if (climatology.kind === "harmonics") {
    const outside = time.values.find((each) => !climatology.months.includes(dateOf(each, time.calendar).month));
    if (outside !== undefined) throw notCovered(outside, time, climatology);
    const fit = toMatrix({ rows: cycle.shape[0], cols, data: cycle.data });
    addFit(record, harmonicDesign(time, fit.rows), fit, sign, result);
  } else {
    const means = cycle.data;
    meanRows(time, climatology).forEach((row, t) => {
      for (let i = t * cols, j = row * cols; i < (t + 1) * cols; i++, j++) result[i] = data[i] + sign * means[j];
    });
  }
  return record.restore(result);
}

function meanRows(time: TimeAxis, climatology: Climatology): number[] {
  const { kind, values } = climatology;
  const rows = new Map(Array.from(values.coords[values.dims[0]].values, (key, row) => [key, row]));
  return Array.from(time.values, (each) => {
    const key = cycleKey(kind, each, time.calendar);
    // A day that the fitted calendar lacks, such as 29 February, takes the month's last.
    const candidates = kind === "daily" && key % 100 > 28 ? [key, key - 1, key - 2] : [key];
    const row = candidates.map((candidate) => rows.get(candidate)).find((found) => found !== undefined);
    if (row === undefined) throw notCovered(each, time, climatology);
    return row;
  });
}

function notCovered(date: number, { calendar }: TimeAxis, { months }: Climatology): ClimodesError {
  const cause = `had no data at that time of the year (it was fitted on the months ${months.join(", ")})`;
  const message = `The climatology does not hold on ${formatDate(date, calendar)}: it ${cause}.`;
  return new ClimodesError("EMPTY_SELECTION", `${message} Fit it on whole years, or select the same season.`);
}

/** The climatology with its cells in the data's order, if they are the same cells. */
function onGridOf({ field, cols }: TimeRecord, values: Field): Field {
  const [own, cycle] = [field, values].map((each) => squeeze(each, [each.dims[0]]));
  const dims = own.dims.slice(1);
  const sameNames = dims.length === cycle.dims.length - 1 && dims.every((dim) => cycle.dims.includes(dim));
  const ordered = sameNames ? transposeField(cycle, [cycle.dims[0], ...dims]) : cycle;
  const agrees = (kind: "lat" | "lon"): boolean => {
    const [a, b] = [findAxis(own, kind), findAxis(ordered, kind)];
    if (!a || !b) return true;
    const apart = (degrees: number, i: number): boolean =>
      Math.abs(Math.sin(((degrees - b.values[i]) * Math.PI) / 360)) > 1e-5;
    const sameAxis = own.dims.indexOf(a.dims[0]) === ordered.dims.indexOf(b.dims[0]);
    return sameAxis && a.values.length === b.values.length && !a.values.some(apart);
  };
  if (ordered.data.length === ordered.shape[0] * cols && agrees("lat") && agrees("lon")) return ordered;
  const [has, wants] = [own, ordered].map(({ shape }) => shape.slice(1).join(" × ") || "1");
  const message = `${field.name} (${has} cells) is not on the climatology's grid (${wants} cells). Regrid it first.`;
  throw new ClimodesError("GRID_MISMATCH", message);
}
