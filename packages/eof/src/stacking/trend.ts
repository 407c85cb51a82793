import { allocate, ClimodesError, dateOf, daysInYear, findTimeAxis, SECONDS_PER_DAY, timeStep } from "@climodes/core";
import type { Calendar, Field, Variable } from "@climodes/core";
import { sequence } from "../data/grid";

/** Positions are years since 1970, exact or in equal months; or without dates, the samples' own coordinate or count. */
export type Clock = "time" | "month" | "index";

/** Each cell's least-squares line: level + slope · (position − origin). */
export interface Trend {
  readonly clock: Clock;
  readonly origin: number;
  readonly level: Float64Array;
  readonly slope: Float64Array;
}

function clockOf(variable: Variable): Clock {
  const axis = findTimeAxis(variable);
  if (axis?.dims[0] !== variable.dims[0]) return "index";
  return timeStep(axis)?.unit === "month" ? "month" : "time";
}

function meanYearSeconds(calendar: Calendar): number {
  return (sequence(400, 2000).reduce((days, year) => days + daysInYear(year, calendar), 0) / 400) * SECONDS_PER_DAY;
}

/** Missing values are left out. */
export function fitTrend(field: Field): Trend {
  const clock = clockOf(field);
  const positions = positionsFor(field, { clock });
  const origin = positions.reduce((a, b) => a + b) / positions.length;
  const { data } = field;
  const cells = data.length / positions.length;
  const [count, sumT, sumTT, sumX, sumTX] = Array.from({ length: 5 }, () => new Float64Array(cells));
  positions.forEach((position, row) => {
    const t = position - origin;
    for (let cell = 0; cell < cells; cell++) {
      const x = data[row * cells + cell];
      if (Number.isNaN(x)) continue;
      count[cell]++;
      sumT[cell] += t;
      sumTT[cell] += t * t;
      sumX[cell] += x;
      sumTX[cell] += t * x;
    }
  });
  const slope = count.map((n, cell) => {
    const spread = sumTT[cell] - sumT[cell] ** 2 / n;
    return spread > 1e-12 * sumTT[cell] ? (sumTX[cell] - (sumT[cell] * sumX[cell]) / n) / spread : 0;
  });
  return { clock, origin, slope, level: count.map((n, cell) => (sumX[cell] - slope[cell] * sumT[cell]) / n) };
}

/** Where the trend's line is to be read for each of a variable's samples. */
export function positionsFor(variable: Variable, { clock }: Pick<Trend, "clock">): Float64Array {
  const [dim] = variable.dims;
  const axis = findTimeAxis(variable);
  const dates = axis?.dims[0] === dim ? axis : undefined;
  if (!dates && clock === "index")
    return variable.coords[dim]?.values ?? Float64Array.from(sequence(variable.shape[0]));
  if (!dates || clock === "index") {
    const cause = dates
      ? "has dates, but the model's trend has none"
      : "has no dates, but the model's trend goes by date";
    throw new ClimodesError("INVALID_TIME", `${variable.name} ${cause}. Give data with the same kind of time axis.`);
  }
  const yearSeconds = meanYearSeconds(dates.calendar);
  return dates.values.map((time) => {
    if (clock === "time") return time / yearSeconds;
    const { year, month } = dateOf(time, dates.calendar);
    return year - 1970 + (month - 1) / 12;
  });
}

/** The field plus `sign` times the line, in double precision. */
export function shiftByTrend(
  field: Field,
  { origin, level, slope }: Trend,
  positions: Float64Array,
  sign: number,
): Field {
  const [source, data] = [field.data, allocate(Float64Array, field.data.length)];
  for (let row = 0; row < field.shape[0]; row++) {
    const t = positions[row] - origin;
    for (let cell = 0, i = row * level.length; cell < level.length; cell++, i++) {
      data[i] = source[i] + sign * (level[cell] + slope[cell] * t);
    }
  }
  return { ...field, data };
}
