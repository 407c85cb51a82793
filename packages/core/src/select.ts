import { findAxis, requireAxis, requireTimeAxis, type Axis } from "./axes";
import { checkInteger } from "./checks";
import { ClimodesError } from "./error";
import { textAttribute, type Field, type Variable } from "./field";
import { stridesOf, takeCoordinates, takeValues, type Picks } from "./reshape";
import { dateOf, formatDate } from "./time/date";
import { parsePeriod } from "./time/parse";
import { listNames, shortNumber } from "./wording";

/** What to keep of a variable. Ends are included, and no dimension is dropped. */
export interface Selection {
  /** South and north, in degrees. */
  readonly lat?: readonly [number, number];
  /** West and east, in either convention; the box may cross the grid's seam. Longitudes come back rising from west. */
  readonly lon?: readonly [number, number];
  /** In the file's units; hPa also finds a level that is stored in Pa. */
  readonly level?: number;
  /** ISO dates, whole or partial: ["1980", "2010"] means whole years. An empty end is open. */
  readonly time?: readonly [string, string];
  /** 1 to 12. */
  readonly months?: readonly number[];
  /** Positions from 0 along any dimension, by its name, counted after the other selections. */
  readonly indices?: Readonly<Record<string, ArrayLike<number>>>;
}

export interface SelectionPlan {
  /** The positions to read, for the dimensions that are not kept whole. */
  readonly picks: Picks;
  /** The shape and coordinates of the result. */
  readonly variable: Variable;
}

/** Coordinates are often stored as Float32, where 0.1 is not 0.1. */
const DEGREE_TOLERANCE = 1e-4;

/** The part of a Field within a selection, with its coordinates cut to match. */
export function select(field: Field, selection: Selection): Field {
  const { picks, variable } = planSelection(field, selection);
  return { ...variable, data: takeValues(field.data, field.dims, field.shape, picks) };
}

/** Works a selection out from the coordinates alone, so that a reader fetches only what it must. */
export function planSelection(variable: Variable, selection: Selection): SelectionPlan {
  const picks = new Map<string, number[]>();
  const narrow = (dim: string, positions: number[]): void => {
    const allowed = picks.has(dim) ? new Set(picks.get(dim)) : undefined;
    picks.set(dim, allowed ? positions.filter((position) => allowed.has(position)) : positions);
  };
  if (selection.time || selection.months) narrow(...pickTimes(variable, selection));
  if (selection.level !== undefined) pickLevel(variable, selection.level).forEach((pick) => narrow(...pick));
  if (selection.lat || selection.lon) pickBox(variable, selection).forEach((pick) => narrow(...pick));
  for (const [dim, positions] of Object.entries(selection.indices ?? {})) {
    picks.set(dim, pickIndices(variable, dim, positions, picks.get(dim)));
  }
  for (const [dim, positions] of picks) {
    const length = variable.shape[variable.dims.indexOf(dim)];
    if (positions.length === length && positions.every((position, i) => position === i)) picks.delete(dim);
  }
  const selected = takeCoordinates(variable, picks);
  return { picks, variable: selection.lon ? unwrapLongitudes(selected, selection.lon[0]) : selected };
}

type DimensionPick = [dim: string, positions: number[]];

function pickTimes(variable: Variable, { time: [from, to] = ["", ""], months }: Selection): DimensionPick {
  const { dims, values, calendar } = requireTimeAxis(variable);
  months?.forEach((month) => checkInteger("A month", month, 1, 12));
  // The 31st that ends a period means the month's end on a 360-day calendar too.
  const lastDay = calendar === "360_day" ? to.replace(/^(\d+-\d+)-31$/, "$1") : to;
  const start = from === "" ? -Infinity : parsePeriod(from, calendar)[0];
  const end = to === "" ? Infinity : parsePeriod(lastDay, calendar)[1];
  const inSeason = (time: number): boolean => !months || months.includes(dateOf(time, calendar).month);
  const positions = positionsWhere(values, (time) => time >= start && time < end && inSeason(time));
  if (positions.length > 0) return [dims[0], positions];
  const asked = [
    (from || to) && `from ${from || "the start"} to ${to || "the end"}`,
    months && `in the months ${months}`,
  ];
  const [first, last] = extent(values).map((time) => formatDate(time, calendar));
  throw nothingSelected(variable, `time ${asked.filter(Boolean).join(" ")}`, `it runs from ${first} to ${last}`);
}

function pickLevel(variable: Variable, level: number): DimensionPick[] {
  const { dims, values, attrs } = requireAxis(variable, "level");
  const near = (target: number): number[] =>
    positionsWhere(values, (value) => Math.abs(value - target) <= 1e-5 * Math.abs(target));
  const exact = near(level);
  const found = exact.length === 0 && textAttribute(attrs, "units") === "Pa" ? near(level * 100) : exact;
  if (found.length > 0) return dims.length === 1 ? [[dims[0], found.slice(0, 1)]] : [];
  const levels = Array.from(values, (value) => shortNumber(value, 6));
  throw nothingSelected(variable, `level ${level}`, `its levels are ${listNames(levels, 40)}`);
}

function pickBox(variable: Variable, { lat, lon }: Selection): DimensionPick[] {
  const tests: [Axis, (degrees: number) => boolean][] = [];
  if (lat) {
    const [south, north] = [Math.min(...lat) - DEGREE_TOLERANCE, Math.max(...lat) + DEGREE_TOLERANCE];
    tests.push([requireAxis(variable, "lat"), (degrees) => degrees >= south && degrees <= north]);
  }
  if (lon) {
    const width = lon[1] - lon[0] >= 360 ? 360 : eastOf(lon[0], lon[1]);
    tests.push([requireAxis(variable, "lon"), (degrees) => eastOf(lon[0], degrees) <= width + DEGREE_TOLERANCE]);
  }
  const refuse = (): ClimodesError => {
    const asked = [lat && `latitudes ${lat.join(" to ")}`, lon && `longitudes ${lon.join(" to ")}`].filter(Boolean);
    const covered = tests.map(([axis]) => {
      const [low, high] = extent(axis.values).map((end) => shortNumber(end, 6));
      return `${axis.name} runs from ${low} to ${high}`;
    });
    return nothingSelected(variable, `cell within ${asked.join(" and ")}`, covered.join(" and "));
  };

  if (tests.length === 2 && tests[0][0].dims.length > 0 && String(tests[0][0].dims) === String(tests[1][0].dims)) {
    const [[latAxis, latTest], [lonAxis, lonTest]] = tests;
    const cells = positionsWhere(latAxis.values, (degrees, cell) => latTest(degrees) && lonTest(lonAxis.values[cell]));
    if (cells.length === 0) throw refuse();
    return linesThrough(variable, latAxis.dims, cells);
  }
  return tests.flatMap(([axis, test], index) => {
    const cells = positionsWhere(axis.values, test);
    if (cells.length === 0) throw refuse();
    if (!lon || index < tests.length - 1 || !isGridAxis(variable, axis)) {
      return linesThrough(variable, axis.dims, cells);
    }
    const distance = (cell: number): number => eastOf(lon[0], axis.values[cell]);
    cells.sort((a, b) => distance(a) - distance(b));
    // Some grids repeat their first longitude at the end.
    const distinct = cells.filter((cell, i) => i === 0 || distance(cell) - distance(cells[i - 1]) > DEGREE_TOLERANCE);
    return [[axis.dims[0], distinct]];
  });
}

/** Whether a longitude is a grid's own axis, not a list of stations or a curvilinear array. */
function isGridAxis(variable: Variable, lon: Axis): boolean {
  const shared = findAxis(variable, "lat")?.dims.includes(lon.dims[0]);
  return lon.dims.length === 1 && !shared;
}

/** A box on a curvilinear grid keeps every row and column that has a cell inside it. */
function linesThrough(variable: Variable, dims: readonly string[], cells: readonly number[]): DimensionPick[] {
  const shape = dims.map((dim) => variable.shape[variable.dims.indexOf(dim)]);
  return stridesOf(shape).map((stride, axis) => {
    const lines = new Set(cells.map((cell) => Math.floor(cell / stride) % shape[axis]));
    return [dims[axis], [...lines].sort((a, b) => a - b)];
  });
}

function pickIndices(variable: Variable, dim: string, positions: ArrayLike<number>, earlier?: number[]): number[] {
  if (!variable.dims.includes(dim)) {
    const message = `${variable.name} has no dimension "${dim}". Choose from ${listNames(variable.dims)}.`;
    throw new ClimodesError("AXIS_NOT_FOUND", message);
  }
  const last = (earlier?.length ?? variable.shape[variable.dims.indexOf(dim)]) - 1;
  return Array.from(positions, (position) => {
    checkInteger(`A position along ${dim}`, position, 0, last);
    return earlier ? earlier[position] : position;
  });
}

function unwrapLongitudes(variable: Variable, west: number): Variable {
  const axis = requireAxis(variable, "lon");
  if (!isGridAxis(variable, axis)) return variable;
  const { name, ...coordinate } = axis;
  const turn = (degrees: number): number => 360 * Math.round((west + eastOf(west, degrees) - degrees) / 360);
  const values = axis.values.map((degrees) => degrees + turn(degrees));
  const bounds = axis.bounds?.map((edge, i) => edge + turn(axis.values[i >> 1]));
  return { ...variable, coords: { ...variable.coords, [name]: { ...coordinate, values, ...(bounds && { bounds }) } } };
}

/** Degrees to go east from `west` to reach `degrees`. */
function eastOf(west: number, degrees: number): number {
  return ((((degrees - west + DEGREE_TOLERANCE) % 360) + 360) % 360) - DEGREE_TOLERANCE;
}

function positionsWhere(values: Float64Array, test: (value: number, position: number) => boolean): number[] {
  const positions: number[] = [];
  for (let i = 0; i < values.length; i++) if (test(values[i], i)) positions.push(i);
  return positions;
}

function extent(values: Float64Array): number[] {
  const known = values.filter(Number.isFinite);
  return [known.reduce((a, b) => Math.min(a, b), Infinity), known.reduce((a, b) => Math.max(a, b), -Infinity)];
}

function nothingSelected(variable: Variable, asked: string, has: string): ClimodesError {
  return new ClimodesError("EMPTY_SELECTION", `${variable.name} has no ${asked}: ${has}. Select within that.`);
}
