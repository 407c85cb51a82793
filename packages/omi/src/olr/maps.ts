import { ClimodesError, createField, formatTime, parseCalendar, parseTime, requireAxis } from "@climodes/core";
import { requireTimeAxis, SECONDS_PER_DAY, take, timeLatLon } from "@climodes/core";
import type { Attributes, Calendar, Field, FloatArray, TimeAxis, Variable } from "@climodes/core";
import { DEGREE_TOLERANCE, gridCoordinates, type Grid } from "./grid";

/** Daily maps as plain arrays, for data that comes from no file. */
export interface OlrArrays {
  /** Days × latitudes × longitudes. */
  readonly olr: readonly (readonly ArrayLike<number>[])[];
  /** The first day, such as "1979-01-01". */
  readonly start: string;
  readonly lat: ArrayLike<number>;
  readonly lon: ArrayLike<number>;
  readonly calendar?: Calendar;
}

/** A Field with time, latitude and longitude in any order and direction, or plain arrays. */
export type Olr = Field | OlrArrays;

/** The one layout that the code behind the public functions works on: time × latitude × longitude, all rising. */
export interface Maps extends Grid {
  readonly name: string;
  readonly attrs: Attributes;
  readonly time: TimeAxis;
  readonly data: FloatArray;
}

export function toMaps(olr: Olr): Maps {
  const field = timeLatLon(asField(olr));
  const { values, bounds, calendar } = requireTimeAxis(field);
  // A mean or a sum is often stamped with the end of its interval, which may be the next day.
  const stamps = bounds ? values.map((_, i) => (bounds[2 * i] + bounds[2 * i + 1]) / 2) : values;
  const [times, grid] = [risingOrder(stamps, 0), gridOrder(field)];
  if (times.length < stamps.length) {
    const kept = new Set(times);
    const repeated = formatTime(stamps[stamps.findIndex((_, i) => !kept.has(i))], calendar);
    const message = `${field.name} has the time ${repeated} more than once. Leave out the files or steps that overlap.`;
    throw new ClimodesError("INVALID_TIME", message);
  }
  const moved = [times, grid.rows, grid.columns].flatMap((order, axis) =>
    order.length === field.shape[axis] && order.every((position, i) => position === i)
      ? []
      : [[field.dims[axis], order] as const],
  );
  const time = { values: Float64Array.from(times, (i) => stamps[i]), calendar };
  const { name, attrs, data } = take(field, new Map(moved));
  return { name, attrs, time, lat: grid.lat, lon: grid.lon, data };
}

export function asField(olr: Olr): Field {
  return "olr" in olr ? fromArrays(olr) : olr;
}

/** False for a reduced, projected or curvilinear grid. */
export function isOnLatLonGrid(variable: Variable): boolean {
  const [lat, lon] = [requireAxis(variable, "lat").dims, requireAxis(variable, "lon").dims];
  return lat.length <= 1 && lon.length <= 1 && (lat.length === 0 || lat[0] !== lon[0]);
}

/** A variable's grid, and the positions along its own axes that each line of that grid has. */
export function gridOrder(variable: Variable): Grid & { rows: number[]; columns: number[] } {
  const [latAxis, lonAxis] = [requireAxis(variable, "lat"), requireAxis(variable, "lon")];
  const east = lonAxis.values.map((degrees) => degrees - 360 * Math.floor((degrees + DEGREE_TOLERANCE) / 360));
  const [rows, columns] = [latAxis.values, east].map((values) => risingOrder(values, DEGREE_TOLERANCE));
  const pick = (values: Float64Array, order: number[]): Float64Array => Float64Array.from(order, (i) => values[i]);
  return { lat: pick(latAxis.values, rows), lon: pick(east, columns), rows, columns };
}

export function toField(maps: Maps): Field {
  const { name, attrs, time, data } = maps;
  return createField({ name, attrs, data, dims: ["time", "lat", "lon"], coords: { time, ...gridCoordinates(maps) } });
}

export function cellCount({ lat, lon }: Grid): number {
  return lat.length * lon.length;
}

/** The map of a time step, as a view on the same memory. */
export function mapAt(maps: Maps, step: number): FloatArray {
  return maps.data.subarray(step * cellCount(maps), (step + 1) * cellCount(maps));
}

/** The plain mean of each map: NaN or infinite where any of its cells is. */
export function mapMeans(maps: Maps): Float64Array {
  const cells = cellCount(maps);
  return maps.time.values.map((_, step) => {
    const map = mapAt(maps, step);
    let [even, odd] = [cells % 2 === 1 ? map[cells - 1] : 0, 0];
    for (let cell = 0; cell + 1 < cells; cell += 2) {
      even += map[cell];
      odd += map[cell + 1];
    }
    return (even + odd) / cells;
  });
}

/** The maps of these steps. A run of them shares the memory of the whole. */
export function takeSteps(maps: Maps, steps: readonly number[]): Maps {
  const time = { ...maps.time, values: Float64Array.from(steps, (step) => maps.time.values[step]) };
  const [first = 0] = steps;
  const data = steps.every((step, i) => step === first + i)
    ? maps.data.subarray(first * cellCount(maps), (first + steps.length) * cellCount(maps))
    : take(toField(maps), new Map([["time", steps]])).data;
  return { ...maps, time, data };
}

/** The positions of the distinct values, from the lowest up. */
function risingOrder(values: Float64Array, tolerance: number): number[] {
  const order = [...values.keys()].sort((a, b) => values[a] - values[b]);
  return order.filter((position, i) => i === 0 || values[position] - values[order[i - 1]] > tolerance);
}

function fromArrays({ olr, start, lat, lon, ...given }: OlrArrays): Field {
  const calendar = parseCalendar(given.calendar);
  const first = parseTime(start, calendar);
  const odd = olr.findIndex((map) => map.length !== lat.length || map.some((row) => row.length !== lon.length));
  if (odd >= 0) {
    const message = `The map of day ${odd + 1} does not have ${lat.length} rows of ${lon.length} values, as lat and lon do.`;
    throw new ClimodesError("SHAPE_MISMATCH", message);
  }
  const data = new Float64Array(olr.length * lat.length * lon.length);
  olr.flat().forEach((row, i) => data.set(row, i * lon.length));
  const time = { values: Float64Array.from(olr, (_, day) => first + day * SECONDS_PER_DAY), calendar };
  const coords = { time, lat: Float64Array.from(lat), lon: Float64Array.from(lon) };
  return createField({ name: "olr", dims: ["time", "lat", "lon"], coords, data });
}
