import { allocate, ClimodesError, daysInYear, findTimeAxis, SECONDS_PER_DAY } from "@climodes/core";
import type { Calendar, Field, Variable } from "@climodes/core";
import { sequence } from "../data/grid";

/** Each cell's least-squares line: level + slope · (position − origin). */
export interface Trend {
  /** Positions are years since 1970 if so, and otherwise the samples' own coordinate or their count from 0. */
  readonly dated: boolean;
  readonly origin: number;
  readonly level: Float64Array;
  readonly slope: Float64Array;
}

export function positionsOf(variable: Variable): { dated: boolean; positions: Float64Array } {
  const axis = findTimeAxis(variable);
  const [dim] = variable.dims;
  if (axis?.dims[0] !== dim) {
    return { dated: false, positions: variable.coords[dim]?.values ?? Float64Array.from(sequence(variable.shape[0])) };
  }
  const year = meanYearSeconds(axis.calendar);
  return { dated: true, positions: axis.values.map((time) => time / year) };
}

function meanYearSeconds(calendar: Calendar): number {
  return (sequence(400, 2000).reduce((days, year) => days + daysInYear(year, calendar), 0) / 400) * SECONDS_PER_DAY;
}

/** Missing values are left out. */
export function fitTrend(field: Field): Trend {
  const { dated, positions } = positionsOf(field);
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
  return { dated, origin, slope, level: count.map((n, cell) => (sumX[cell] - slope[cell] * sumT[cell]) / n) };
}

/** Where the trend's line is to be read for each of a variable's samples. */
export function positionsFor(variable: Variable, trend: Trend): Float64Array {
  const { dated, positions } = positionsOf(variable);
  if (dated === trend.dated) return positions;
  const cause = trend.dated
    ? "has no dates, but the model's trend goes by date"
    : "has dates, but the model's trend has none";
  throw new ClimodesError("INVALID_TIME", `${variable.name} ${cause}. Give data with the same kind of time axis.`);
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
