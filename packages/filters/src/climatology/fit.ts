import { allocate, checkChoice, checkInteger, ClimodesError, createField, dateOf } from "@climodes/core";
import { planSelection, timeStep, type TimeAxis } from "@climodes/core";
import { transpose } from "@climodes/linalg";
import { fitTerms } from "../least-squares";
import { coordinatesWithout, requireDates, toRecord, type Series, type TimeRecord } from "../record";
import { addRow, clearRowSums, createRowSums, groupRows, writeMeans } from "../time/row-sums";
import { CLIMATOLOGY_KINDS, cycleKey, harmonicDesign, type Climatology, type ClimatologyKind } from "./climatology";

export interface ClimatologyOptions {
  /** "auto", the default, takes harmonics for steps under a month, the mean for yearly data, and else monthly means. */
  readonly kind?: ClimatologyKind | "auto";
  /** How many annual harmonics go with the mean; 4 by default. Giving it makes "auto" take harmonics. */
  readonly harmonics?: number;
  /** The dates to fit on, ends included: ["1991", "2020"] means whole years. By default all. */
  readonly period?: readonly [string, string];
  /** The dates of a plain array. */
  readonly time?: TimeAxis;
}

interface Cycle {
  readonly keys: readonly number[];
  readonly data: Float64Array;
}

/** Each cell's annual cycle. Missing values are left out, and a cell with none at all stays missing. */
export function fitClimatology(data: Series, options: ClimatologyOptions = {}): Climatology {
  const harmonics = checkInteger("The number of harmonics", options.harmonics ?? 4, 1, 30);
  const asked = checkChoice("The climatology", options.kind ?? "auto", ["auto", ...CLIMATOLOGY_KINDS]);
  const record = withinPeriod(toRecord(data, { time: options.time, precision: "double" }), options.period);
  const time = requireDates(record, "a climatology");
  const kind = asked === "auto" ? usualKind(time, options) : asked;
  const cycle = kind === "harmonics" ? fitHarmonics(record, time, harmonics) : fitMeans(record, time, kind);

  const { field } = record;
  const values = createField({
    name: field.name,
    dims: ["annual_cycle", ...field.dims.slice(1)],
    shape: [cycle.keys.length, ...field.shape.slice(1)],
    coords: { annual_cycle: cycle.keys, ...coordinatesWithout(field, [field.dims[0]]) },
    attrs: "units" in field.attrs ? { units: field.attrs.units } : {},
    data: cycle.data,
  });
  const months = groupRows(time.values.map((each) => dateOf(each, time.calendar).month)).map(([month]) => month);
  return { kind, values, months };
}

function usualKind(time: TimeAxis, { harmonics }: ClimatologyOptions): ClimatologyKind {
  const step = timeStep(time);
  if (harmonics !== undefined || step?.unit === "second") return "harmonics";
  return step && step.size < 12 ? "monthly" : "mean";
}

function withinPeriod(record: TimeRecord, period: ClimatologyOptions["period"]): TimeRecord {
  if (!period) return record;
  const { values, calendar } = requireDates(record, "a climatology");
  const dates = createField({
    name: record.field.name,
    dims: ["time"],
    coords: { time: { values, calendar } },
    data: values,
  });
  const { picks, variable } = planSelection(dates, { time: period });
  const rows = Array.from(picks.get("time") ?? []);
  if (rows.length === 0) return record;
  const { cols } = record;
  const isRun = rows[rows.length - 1] - rows[0] === rows.length - 1;
  const data = isRun ? record.data.subarray(rows[0] * cols, (rows[0] + rows.length) * cols) : record.blank(rows.length);
  if (!isRun) rows.forEach((row, t) => data.set(record.data.subarray(row * cols, (row + 1) * cols), t * cols));
  return { ...record, rows: rows.length, data, time: { values: variable.coords.time.values, calendar } };
}

function fitHarmonics(record: TimeRecord, time: TimeAxis, harmonics: number): Cycle {
  const terms = 2 * harmonics + 1;
  const slot = timeStep(time)?.unit === "month" ? "monthly" : "daily";
  const distinct = new Set(time.values.map((each) => cycleKey(slot, each, time.calendar))).size;
  if (distinct < terms) {
    const cause = `need data at ${terms} or more times of the year, but ${record.field.name} has ${distinct}`;
    const wayOut = "Use a longer record, fewer harmonics, or the mean as the climatology.";
    throw new ClimodesError("TOO_FEW_VALUES", `The mean and ${harmonics} annual harmonics ${cause}. ${wayOut}`);
  }
  const { data } = fitTerms(transpose(harmonicDesign(time, terms)), record);
  return { keys: Array.from({ length: terms }, (_, term) => term), data };
}

function fitMeans(record: TimeRecord, { values, calendar }: TimeAxis, kind: ClimatologyKind): Cycle {
  const groups = groupRows(values.map((time) => cycleKey(kind, time, calendar)));
  const data = allocate(Float64Array, groups.length * record.cols);
  const sums = createRowSums(record.cols);
  groups.forEach(([, rows], group) => {
    clearRowSums(sums);
    for (const row of rows) addRow(sums, record.data, row);
    writeMeans(sums, data, group);
  });
  return { keys: groups.map(([key]) => key), data };
}
