import { describeStep, findAxis, formatTime, textAttribute, timeStep } from "@climodes/core";
import type { AxisKind, Calendar, Coordinate, TimeAxis, Variable } from "@climodes/core";

export interface TimeSummary {
  readonly calendar: Calendar;
  /** The earliest and the latest, as `YYYY-MM-DDThh:mm:ss`. */
  readonly first: string;
  readonly last: string;
  readonly steps: number;
  /** The commonest distance between them: "6 hours". */
  readonly interval: string | null;
}

export interface CoordinateSummary {
  readonly name: string;
  readonly axis: AxisKind | null;
  readonly dims: readonly string[];
  readonly size: number;
  /** The ends of a coordinate along one dimension; the least and the greatest of one along several. */
  readonly first: number | string;
  readonly last: number | string;
  readonly units: string | null;
}

const KINDS: readonly AxisKind[] = ["time", "level", "lat", "lon"];

export function describeTime(variable: Variable): TimeSummary | undefined {
  const axis = findAxis(variable, "time");
  const calendar = axis?.calendar;
  const values = axis?.values.filter(Number.isFinite).sort();
  if (!calendar || !values?.length) return undefined;
  const [first, last] = [values[0], values[values.length - 1]].map((time) => formatTime(time, calendar));
  return { calendar, first, last, steps: axis.values.length, interval: intervalOf({ values, calendar }) };
}

function intervalOf(axis: TimeAxis): string | null {
  const step = timeStep(axis);
  return step ? describeStep(step) : null;
}

/** The variables' coordinates, each once. */
export function describeCoordinates(variables: readonly Variable[]): CoordinateSummary[] {
  const seen = new Set<Coordinate>();
  const summaries = new Map<string, CoordinateSummary>();
  for (const variable of variables) {
    for (const [name, coordinate] of Object.entries(variable.coords)) {
      if (seen.has(coordinate) || "grid_mapping_name" in coordinate.attrs) continue;
      seen.add(coordinate);
      const axis = KINDS.find((kind) => findAxis(variable, kind)?.name === name) ?? null;
      const [first, last] = endsOf(coordinate);
      const units = textAttribute(coordinate.attrs, "units") ?? null;
      const summary = { name, axis, dims: coordinate.dims, size: coordinate.values.length, first, last, units };
      summaries.set(JSON.stringify(summary), summary);
    }
  }
  return [...summaries.values()];
}

function endsOf({ dims, values, labels, calendar }: Coordinate): (number | string)[] {
  if (labels) return [labels[0] ?? "", labels.at(-1) ?? ""];
  const known = values.filter(Number.isFinite);
  if (known.length === 0) return [NaN, NaN];
  const ends =
    dims.length > 1
      ? [known.reduce((a, b) => Math.min(a, b)), known.reduce((a, b) => Math.max(a, b))]
      : [known[0], known[known.length - 1]];
  return calendar ? ends.map((time) => formatTime(time, calendar)) : ends;
}
