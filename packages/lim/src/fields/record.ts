import { ClimodesError, createField, createTable, findTimeAxis, tableToDataset } from "@climodes/core";
import type { Field, TimeAxis, Variable } from "@climodes/core";
import { toMatrix, type InputMatrix } from "@climodes/linalg";
import { pickColumns, run } from "../dynamics/matrices";
import type { LimInput } from "../options";
import { describeStep, evenStep, type Clock, type Dates } from "../time/dates";

/** One variable's raw values on the model's grid. */
export interface RawRecord {
  readonly grid: Variable;
  /** Time first. */
  readonly field: Field;
  /** Times × cells, on the field's memory. */
  readonly values: InputMatrix;
  readonly dates: Dates;
}

export function toFields(input: LimInput, time?: TimeAxis): readonly Field[] {
  if (typeof input !== "object" || input === null) return [];
  if ("dims" in input) return [input];
  if ("fields" in input) return input.fields;
  if ("columns" in input) return tableToDataset(time ? { ...input, time } : input).fields;
  if ("rows" in input) return columnsOf(input, time);
  const [first] = Array.prototype.slice.call(input, 0, 1) as (number | Field | ArrayLike<number>)[];
  if (typeof first === "number") return tableToDataset(createTable({ x1: input as ArrayLike<number> }, time)).fields;
  if (typeof first !== "object") return [];
  return "dims" in first ? (input as Field[]) : columnsOf(toMatrix(input as ArrayLike<number>[]), time);
}

function columnsOf(rows: InputMatrix, time?: TimeAxis): Field[] {
  const layout = time ? { dims: ["time"], coords: { time } } : { dims: ["row"], shape: [rows.rows] };
  return run(0, rows.cols).map((j) => createField({ name: `x${j + 1}`, ...layout, data: pickColumns(rows, [j]).data }));
}

export function recordOf(field: Field, grid: Variable): RawRecord {
  const [rows] = field.shape;
  if (field.data.length === 0) throw new ClimodesError("NO_VALID_DATA", `${field.name} is empty. Give some values.`);
  const axis = findTimeAxis(field);
  const dates = axis
    ? { values: axis.values, calendar: axis.calendar, step: evenStep(field.name, axis.values, axis.calendar) }
    : { values: Float64Array.from(run(0, rows)) };
  return { grid, field, values: { rows, cols: field.data.length / rows, data: field.data }, dates };
}

/** The real-world calendars share one count of days. */
function yearOf({ calendar }: Clock): string {
  return calendar === "proleptic_gregorian" ? "standard" : String(calendar);
}

export function checkSameClock([first, ...others]: readonly RawRecord[]): void {
  const describe = ({ grid, dates }: RawRecord): string =>
    dates.calendar
      ? `${grid.name} has steps of ${describeStep(dates.step)} on the ${dates.calendar} calendar`
      : `${grid.name} has ${dates.values.length} rows without dates`;
  const traits = ({ dates }: RawRecord): string =>
    dates.calendar
      ? `${describeStep(dates.step)} ${dates.step?.unit === "month" || yearOf(dates)}`
      : String(dates.values.length);
  const odd = others.find((other) => traits(other) !== traits(first));
  if (!odd) return;
  const message = `${describe(first)}, but ${describe(odd)}. Give them the same times first, as climodes filter --resample does.`;
  throw new ClimodesError("INVALID_TIME", message);
}
