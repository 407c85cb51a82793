import { allocate, type Attributes, type Coordinate, type Variable } from "@climodes/core";
import { conformalMap } from "./conformal";
import { SCANNING, type Graticule, type GridDefinition, type Projection } from "./definition";
import { gaussianLatitudes } from "./gaussian";
import { evenRow, reducedRows, type Row } from "./reduced";
import { unrotate } from "./rotation";

/** The horizontal dimensions of a field, with their coordinates. */
export type Plane = Pick<Variable, "dims" | "shape" | "coords">;

const LATITUDE = { standard_name: "latitude", units: "degrees_north" };
const LONGITUDE = { standard_name: "longitude", units: "degrees_east" };

/** Rows and columns run in the direction in which the message begins them. */
export function planeOf(grid: GridDefinition): Plane {
  const { geometry, points } = grid;
  if (geometry.kind === "unknown") return { dims: ["cell"], shape: [points], coords: {} };
  return geometry.kind === "graticule" ? graticulePlane(grid, geometry) : projectedPlane(grid, geometry);
}

/** For each point in row order, its place in the message; undefined where the two agree. */
export function scanOrder({ geometry, scanning, rows, columns, points }: GridDefinition): Int32Array | undefined {
  if (!(scanning & (SCANNING.byColumn | SCANNING.alternating)) || ("rowCounts" in geometry && geometry.rowCounts))
    return undefined;
  const length = scanning & SCANNING.byColumn ? rows : columns;
  const place = (line: number, along: number): number =>
    line * length + (scanning & SCANNING.alternating && line % 2 === 1 ? length - 1 - along : along);
  return allocate(Int32Array, points).map((_, point) => {
    const row = Math.floor(point / columns);
    return scanning & SCANNING.byColumn ? place(point % columns, row) : place(row, point % columns);
  });
}

/** The lengths of the lines in which a message gives its points. */
export function scanLines({ geometry, scanning, rows, columns }: GridDefinition): number[] {
  if (geometry.kind === "graticule" && geometry.rowCounts)
    return reducedRows(geometry, scanning).map(({ count }) => count);
  return scanning & SCANNING.byColumn ? Array<number>(columns).fill(rows) : Array<number>(rows).fill(columns);
}

function graticulePlane(grid: GridDefinition, geometry: Graticule): Plane {
  const { rows, columns, points, scanning } = grid;
  const { first, last, gaussian, rowCounts, southPole } = geometry;
  const rowLats = gaussian
    ? gaussianLatitudes(gaussian, first.lat, rows, first.lat >= last.lat)
    : evenDegrees({ first: first.lat, step: (last.lat - first.lat) / Math.max(1, rows - 1), count: rows });
  const rowLons = rowCounts ? undefined : evenDegrees(evenRow(geometry, scanning, columns));
  if (rowLons && !southPole) {
    const coords = { lat: along("lat", rowLats, LATITUDE), lon: along("lon", rowLons, LONGITUDE) };
    return { dims: ["lat", "lon"], shape: [rows, columns], coords };
  }

  const [lats, lons] = [allocate(Float64Array, points), allocate(Float64Array, points)];
  const reduced = reducedRows(geometry, scanning);
  for (let row = 0, at = 0; row < rows; row++) {
    const line = rowLons ?? evenDegrees(reduced[row]);
    lons.set(!rowLons && scanning & SCANNING.alternating && row % 2 === 1 ? line.reverse() : line, at);
    lats.fill(rowLats[row], at, (at += line.length));
  }
  if (southPole) unrotate(lats, lons, southPole);
  if (!rowLons) return { dims: ["cell"], shape: [points], coords: positions(["cell"], lats, lons) };
  const rlat = along("rlat", rowLats, { standard_name: "grid_latitude", units: "degrees" });
  const rlon = along("rlon", rowLons, { standard_name: "grid_longitude", units: "degrees" });
  const dims = ["rlat", "rlon"];
  return { dims, shape: [rows, columns], coords: { rlat, rlon, ...positions(dims, lats, lons) } };
}

function projectedPlane({ rows, columns, points, scanning }: GridDefinition, geometry: Projection): Plane {
  const map = conformalMap(geometry);
  const [x0, y0] = map.project(geometry.first);
  const xs = allocate(Float64Array, columns).map(
    (_, i) => x0 + i * geometry.dx * (scanning & SCANNING.westward ? -1 : 1),
  );
  const ys = allocate(Float64Array, rows).map(
    (_, j) => y0 + j * geometry.dy * (scanning & SCANNING.northward ? 1 : -1),
  );
  if (geometry.kind === "mercator") {
    const lat = along(
      "lat",
      ys.map((y) => map.latitude(0, y)),
      LATITUDE,
    );
    const lon = along(
      "lon",
      xs.map((x) => map.longitude(x, 0)),
      LONGITUDE,
    );
    return { dims: ["lat", "lon"], shape: [rows, columns], coords: { lat, lon } };
  }
  const [lats, lons] = [allocate(Float64Array, points), allocate(Float64Array, points)];
  // A map of Europe should not be cut at Greenwich, nor one of Alaska at the date line.
  const middle = Math.abs(geometry.meridian - 360 * Math.round(geometry.meridian / 360)) > 120 ? 180 : 0;
  for (let point = 0; point < points; point++) {
    const x = xs[point % columns];
    const y = ys[Math.floor(point / columns)];
    const east = map.longitude(x, y);
    lats[point] = map.latitude(x, y);
    lons[point] = east - 360 * Math.round((east - middle) / 360);
  }
  const x = along("x", xs, { standard_name: "projection_x_coordinate", units: "m" });
  const y = along("y", ys, { standard_name: "projection_y_coordinate", units: "m" });
  return { dims: ["y", "x"], shape: [rows, columns], coords: { y, x, ...positions(["y", "x"], lats, lons) } };
}

/** Rounded, so that the third of 0.1, 0.2, … is 0.3. */
function evenDegrees({ first, step, count }: Row): Float64Array {
  return allocate(Float64Array, count).map((_, i) => Math.round((first + i * step) * 1e9) / 1e9 + 0);
}

function along(dim: string, values: Float64Array, attrs: Attributes): Coordinate {
  return { dims: [dim], values, attrs };
}

function positions(dims: readonly string[], lats: Float64Array, lons: Float64Array): Record<string, Coordinate> {
  return { lat: { dims, values: lats, attrs: LATITUDE }, lon: { dims, values: lons, attrs: LONGITUDE } };
}
