import { ClimodesError } from "./error";
import { textAttribute, type Coordinate, type Variable } from "./field";
import type { TimeAxis } from "./time/date";

export type AxisKind = "time" | "lat" | "lon" | "level";

/** A coordinate together with the name that it has in its variable. */
export interface Axis extends Coordinate {
  readonly name: string;
}

interface Signs {
  readonly words: string;
  readonly standardName: RegExp;
  readonly units?: RegExp;
  readonly letter: string;
  readonly name: RegExp;
}

const SIGNS: Record<AxisKind, Signs> = {
  time: { words: "time", standardName: /^time$/, letter: "T", name: /^(time|valid_time|t|time_counter|date|dates)$/i },
  lat: {
    words: "latitude",
    standardName: /^latitude$/,
    units: /^degrees?[_ ]?n(orth)?$/i,
    letter: "Y",
    name: /^(lat|lats|latitude|nav_lat|xlat|geolat|tlat|y)(_?\d+)?$/i,
  },
  lon: {
    words: "longitude",
    standardName: /^longitude$/,
    units: /^degrees?[_ ]?e(ast)?$/i,
    letter: "X",
    name: /^(lon|lons|long|longitude|nav_lon|xlong|geolon|tlong?|x)(_?\d+)?$/i,
  },
  level: {
    words: "level",
    standardName: /^(air_pressure|depth|height|altitude|model_level_number)$/,
    units: /^(hpa|pa|mb|mbar|millibars?|dbar)$/i,
    letter: "Z",
    name: /^(lev|level|levels|plev|zlev|pressure|pressure_level|isobaricInhPa|depth[tuvw]?|height|z|p)(_?\d+)?$/i,
  },
};

/** Finds an axis by its CF attributes first, and by its usual names second. */
export function findAxis(variable: Pick<Variable, "coords">, kind: AxisKind): Axis | undefined {
  let best: Axis | undefined;
  let bestScore = 0;
  for (const [name, coordinate] of Object.entries(variable.coords)) {
    const evidence = evidenceFor(kind, name, coordinate);
    // A date or level that varies beats a scalar one, such as a forecast's reference time.
    const varies = (kind === "time" || kind === "level") && coordinate.dims.length === 1;
    const score = evidence && evidence + (varies ? 16 : 0);
    if (score > bestScore) [best, bestScore] = [{ ...coordinate, name }, score];
  }
  return best;
}

/** As `findAxis`, but a variable without the axis is an error. */
export function requireAxis(variable: Variable, kind: AxisKind): Axis {
  const axis = findAxis(variable, kind);
  if (axis) return axis;
  throw missingAxis(variable, `${SIGNS[kind].words} axis`);
}

/** The dates along a variable's time dimension, if it has one with dates. */
export function findTimeAxis(variable: Pick<Variable, "coords">): (Axis & TimeAxis) | undefined {
  const axis = findAxis(variable, "time");
  return axis?.calendar && axis.dims.length === 1 ? { ...axis, calendar: axis.calendar } : undefined;
}

/** As `findTimeAxis`, but a variable without dates is an error. */
export function requireTimeAxis(variable: Variable): Axis & TimeAxis {
  const axis = findTimeAxis(variable);
  if (axis) return axis;
  throw missingAxis(variable, "time axis with dates");
}

/** The dimension along which the samples lie: the time axis's, or else one that is named like it. */
export function findTimeDimension(variable: Pick<Variable, "coords" | "dims">): string | undefined {
  const axis = findAxis(variable, "time");
  if (axis?.dims.length === 1) return axis.dims[0];
  return variable.dims.find((dim) => SIGNS.time.name.test(dim) || dim === "row");
}

function missingAxis(variable: Variable, what: string): ClimodesError {
  const has = variable.dims.length > 0 ? `its dimensions are ${variable.dims.join(", ")}` : "it is a single value";
  const message = `${variable.name} has no ${what}: ${has}. Use a variable that has one, marked by its CF units.`;
  return new ClimodesError("AXIS_NOT_FOUND", message);
}

function evidenceFor(kind: AxisKind, name: string, { attrs, calendar, values }: Coordinate): number {
  const signs = SIGNS[kind];
  const standardName = textAttribute(attrs, "standard_name") ?? "";
  const units = textAttribute(attrs, "units")?.trim() ?? "";
  if (calendar && kind !== "time") return 0;
  const byAttribute =
    signs.standardName.test(standardName) ||
    signs.units?.test(units) ||
    (kind === "time" && calendar !== undefined) ||
    (kind === "level" && "positive" in attrs);
  const byName = (textAttribute(attrs, "axis")?.toUpperCase() === signs.letter ? 2 : 0) + Number(signs.name.test(name));
  if (byAttribute) return 4 + byName + (standardName === "time" ? 4 : 0);
  if (kind !== "lat" && kind !== "lon") return byName;

  // The x and y of a projected or rotated grid are not longitude and latitude.
  const isProjected = /^(projection_|grid_)/.test(standardName) || !/^(deg.*|)$/i.test(units);
  const limit = kind === "lat" ? 90.001 : 720;
  if (byName === 0 || isProjected || values.some((value) => Math.abs(value) > limit)) return 0;
  return /^[xy]/i.test(name) && name.length < 3 ? byName / 4 : byName;
}
