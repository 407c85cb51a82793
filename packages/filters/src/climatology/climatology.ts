import { ClimodesError, dateOf, SECONDS_PER_DAY, textAttribute } from "@climodes/core";
import type { Calendar, Field, TimeAxis } from "@climodes/core";
import { zeros, type Matrix } from "@climodes/linalg";
import { meanYear } from "../time/steps";

export const CLIMATOLOGY_KINDS = ["harmonics", "daily", "monthly", "mean"] as const;
export type ClimatologyKind = (typeof CLIMATOLOGY_KINDS)[number];

/** A fitted annual cycle. It is plain data, and applies to any dates on any calendar. */
export interface Climatology {
  readonly kind: ClimatologyKind;
  /**
   * Float64, in the data's units, with a first dimension in place of time. Its coordinate holds the month
   * (1 to 12), the day as 100 · month + day, or the term: 0 is the mean, 2k − 1 and 2k are the cosine and sine
   * of k cycles in the calendar's mean year, with phase 0 on 1970-01-01.
   */
  readonly values: Field;
  /** The months in which it had data, and so holds. */
  readonly months: readonly number[];
}

/** The climatology as one Field called `name`, to be stored beside others. Its first dimension is `name_cycle`. */
export function climatologyToField({ kind, values, months }: Climatology, name: string = values.name): Field {
  const [old, ...dims] = values.dims;
  const dim = `${name}_cycle`;
  const { [old]: cycle, ...coords } = values.coords;
  return {
    ...values,
    name,
    dims: [dim, ...dims],
    coords: { [dim]: { ...cycle, dims: [dim] }, ...coords },
    attrs: { ...values.attrs, climatology_kind: kind, climatology_months: months.join(" ") },
  };
}

/** The climatology that `climatologyToField` stored. */
export function climatologyFromField(field: Field): Climatology {
  const kind = CLIMATOLOGY_KINDS.find((candidate) => candidate === field.attrs.climatology_kind);
  const months = textAttribute(field.attrs, "climatology_months")?.split(" ").map(Number);
  if (kind && months && field.coords[field.dims[0]]) return { kind, values: field, months };
  const message = `${field.name} is not a stored climatology. Give the variable that climatologyToField made.`;
  throw new ClimodesError("MODEL_INVALID", message);
}

/** Which of a climatology's means a date belongs to. */
export function cycleKey(kind: ClimatologyKind, time: number, calendar: Calendar): number {
  if (kind === "mean") return 0;
  const { month, day } = dateOf(time, calendar);
  return kind === "monthly" ? month : 100 * month + day;
}

/** Times × terms. The phase runs evenly through leap years, as the seasons do. */
export function harmonicDesign({ values, calendar }: TimeAxis, terms: number): Matrix {
  const design = zeros(values.length, terms);
  const year = meanYear(calendar) * SECONDS_PER_DAY;
  values.forEach((time, t) => {
    const phase = (2 * Math.PI * (time % year)) / year;
    design.data[t * terms] = 1;
    for (let k = 1; 2 * k < terms; k++) {
      design.data[t * terms + 2 * k - 1] = Math.cos(k * phase);
      design.data[t * terms + 2 * k] = Math.sin(k * phase);
    }
  });
  return design;
}
