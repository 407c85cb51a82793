import { findAxis, formatDate, formatTime, SECONDS_PER_DAY, shortNumber, textAttribute } from "@climodes/core";
import type { Coordinate, Selection, TimeAxis, Variable } from "@climodes/core";
import type { RunContext } from "../../workflow";
import { lengthAlong } from "./request";

/** The coordinate that names the positions along a dimension. */
export function coordinateAlong({ coords }: Variable, dim: string): Coordinate | undefined {
  const along = Object.values(coords).filter(({ dims }) => dims.length === 1 && dims[0] === dim);
  return (
    along.find(({ labels, calendar }) => labels ?? calendar) ?? (Object.hasOwn(coords, dim) ? coords[dim] : along[0])
  );
}

/** Such as "1998-01-15", "level 500 hPa" or a station's name. */
export function positionName(variable: Variable, dim: string, position: number): string {
  const coordinate = coordinateAlong(variable, dim);
  if (!coordinate) return `${dim} ${position + 1}`;
  const { values, labels, calendar, attrs } = coordinate;
  if (calendar) return timeName({ values, calendar }, position);
  const units = textAttribute(attrs, "units")?.replace(/^1$/, "") ?? "";
  return labels?.[position] ?? `${dim} ${shortNumber(values[position], 6)} ${units}`.trim();
}

/** As exact as the steps need: a month, a day, or a day and its time. */
export function timeName({ values, calendar }: TimeAxis, position: number): string {
  const step = Math.abs(values[1] - values[0]) / SECONDS_PER_DAY;
  if (step >= 28) return formatDate(values[position], calendar).slice(0, -3);
  const isDaily = step >= 1 || (values.length === 1 && values[0] % SECONDS_PER_DAY === 0);
  return isDaily
    ? formatDate(values[position], calendar)
    : formatTime(values[position], calendar).slice(0, -3).replace("T", " ");
}

/** Takes the first position along each of these dimensions, and says so. */
export function firstPositions(
  variable: Variable,
  dims: readonly string[],
  context: RunContext,
): NonNullable<Selection["indices"]> {
  for (const dim of dims.filter((name) => lengthAlong(variable, name) > 1)) {
    const wayOut = findAxis(variable, "level")?.dims[0] === dim ? " Choose another with --level." : "";
    const has = `${variable.name} has ${lengthAlong(variable, dim)} positions along ${dim}`;
    context.warn(`${has}, and only the first is drawn (${positionName(variable, dim, 0)}).${wayOut}`);
  }
  return Object.fromEntries(dims.map((dim) => [dim, [0]]));
}

/** At most `most` positions along a dimension, evenly spaced from the first, with a warning if any are left out. */
export function somePositions(variable: Variable, dim: string, most: number, context: RunContext): number[] {
  const length = lengthAlong(variable, dim);
  const every = Math.ceil(length / most);
  if (every > 1) {
    const has = `${variable.name} has ${length} positions along ${dim}`;
    context.warn(`${has}, and one in every ${every} is drawn. Select ${most} or fewer to see them all.`);
  }
  return Array.from({ length: Math.ceil(length / every) }, (_, i) => i * every);
}

/** The dimensions along which latitude or longitude vary. */
export function spaceDims(variable: Variable): string[] {
  return [...new Set((["lat", "lon"] as const).flatMap((kind) => findAxis(variable, kind)?.dims ?? []))];
}

/** Such as "5°S to 5°N", or nothing where the variable has no such axis. */
export function degreesCovered(variable: Variable, kind: "lat" | "lon"): string {
  const axis = findAxis(variable, kind);
  if (!axis) return "";
  const name = (degrees: number): string => {
    const signed = Number((kind === "lon" ? ((degrees + 540) % 360) - 180 : degrees).toFixed(2));
    const hemisphere = (kind === "lon" ? "WE" : "SN")[Number(signed > 0)];
    return `${Math.abs(signed)}°${signed % 180 === 0 ? "" : hemisphere}`;
  };
  const sorted = axis.values.filter(Number.isFinite).sort();
  return [...new Set([sorted[0], sorted[sorted.length - 1]].map(name))].join(" to ");
}
