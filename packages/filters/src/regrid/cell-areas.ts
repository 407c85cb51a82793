import { RADIANS, shortestTurn } from "../degrees";
import type { Mesh, Vector } from "./curvilinear";
import { overlapStencil } from "./line";
import type { Target } from "./target";
import type { AddWeight } from "./weights";

/** Longitude in degrees and the sine of latitude: areas in this plane are areas on the sphere. */
type Point = readonly [number, number];

/** A cell's side is straight in that plane only over a few degrees of longitude. */
const LONGEST_SIDE = 2;

/** The areas that a curvilinear grid's cells share with the target's. Corners lie midway between the centres. */
export function conservativeFromMesh(mesh: Mesh, target: Target, add: AddWeight): void {
  const { height, width } = mesh;
  const corners = Array.from({ length: (height + 1) * (width + 1) }, (_, i) =>
    cornerAt(mesh, Math.floor(i / (width + 1)), i % (width + 1)),
  );
  const [lats, lons] = [target.latLine, target.lonLine];
  const [latOrder, lonOrder] = [lats, lons].map(({ places }) => new Map(places.map((place, i) => [place, i])));
  const seen = new Set<string>();
  mesh.points.forEach((centre, cell) => {
    const [row, column] = [Math.floor(cell / width), cell % width];
    // Cells that an ocean model repeats along its edges count once.
    if (row >= height - 3 || column < 2 || column >= width - 2) {
      const key = centre.map((x) => Math.round(x * 1e6)).join();
      if (seen.size === seen.add(key).size) return;
    }
    const first = row * (width + 1) + column;
    const outline = outlineOf([first, first + 1, first + width + 2, first + width + 1].map((i) => corners[i]));
    const [xs, ys] = [outline.map(([x]) => x), outline.map(([, y]) => Math.asin(y) / RADIANS)];
    const [west, east] = [Math.min(...xs), Math.max(...xs)];
    if (!(east > west)) return;
    const columns = new Set(overlapStencil(lons, west, Math.min(east, west + 360)).map(([j]) => j));
    for (const [i] of overlapStencil(lats, Math.min(...ys), Math.max(...ys))) {
      const [south, north] = [lats.lower, lats.upper].map((edges) => Math.sin(edges[latOrder.get(i) ?? 0] * RADIANS));
      const strip = clip(clip(outline, 1, south, 1), 1, north, -1);
      for (const j of columns) {
        const [from, to] = [lons.lower, lons.upper].map((edges) => edges[lonOrder.get(j) ?? 0]);
        for (let turn = 360 * Math.ceil((west - to) / 360); from + turn < east; turn += 360) {
          add(i * target.lon.length + j, cell, area(clip(clip(strip, 0, from + turn, 1), 0, to + turn, -1)));
        }
      }
    }
  });
}

/** The corner before a cell's row and column. Centres beyond the grid's edge are extrapolated. */
function cornerAt({ height, width, points, wraps }: Mesh, row: number, column: number): Vector {
  const centre = (i: number, j: number): Vector => {
    if (i < 0) return blend(centre(0, j), centre(1, j), -1);
    if (i === height) return blend(centre(i - 1, j), centre(i - 2, j), -1);
    if (j < 0 && !wraps) return blend(centre(i, 0), centre(i, 1), -1);
    if (j === width && !wraps) return blend(centre(i, j - 1), centre(i, j - 2), -1);
    return points[i * width + ((j + width) % width)];
  };
  const midway = (i: number): Vector => blend(centre(i, column - 1), centre(i, column), 0.5);
  return blend(midway(row - 1), midway(row), 0.5);
}

function blend(a: Vector, b: Vector, share: number): Vector {
  return [a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1]), a[2] + share * (b[2] - a[2])];
}

/** A cell's outline with no jump in longitude. One that circles a pole is closed along it. */
function outlineOf(corners: readonly Vector[]): Point[] {
  const lonOf = (vector: Vector): number => Math.atan2(vector[1], vector[0]) / RADIANS;
  const sineOf = (vector: Vector): number => Math.max(-1, Math.min(vector[2] / Math.hypot(...vector), 1));
  const outline: Point[] = [[lonOf(corners[0]), sineOf(corners[0])]];
  const extend = (from: Vector, to: Vector, depth: number): void => {
    const last = outline[outline.length - 1][0];
    const turn = shortestTurn(last, lonOf(to));
    if (!(Math.abs(turn) > LONGEST_SIDE) || depth === 8) return void outline.push([last + turn, sineOf(to)]);
    const middle = blend(from, to, 0.5);
    extend(from, middle, depth + 1);
    extend(middle, to, depth + 1);
  };
  corners.forEach((corner, k) => extend(corner, corners[(k + 1) % corners.length], 0));
  const [[start, sine], [end]] = [outline[0], outline[outline.length - 1]];
  if (Math.abs(end - start) > 180) outline.push([end, Math.sign(sine)], [start, Math.sign(sine)]);
  return outline;
}

/** The part of a polygon on one side of a line (Sutherland and Hodgman 1974). */
function clip(polygon: readonly Point[], axis: number, limit: number, side: number): Point[] {
  const kept: Point[] = [];
  polygon.forEach((a, k) => {
    const b = polygon[(k + 1) % polygon.length];
    const [insideA, insideB] = [side * (a[axis] - limit) >= 0, side * (b[axis] - limit) >= 0];
    if (insideA) kept.push(a);
    const share = (limit - a[axis]) / (b[axis] - a[axis]);
    if (insideA !== insideB) kept.push([a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])]);
  });
  return kept;
}

function area(polygon: readonly Point[]): number {
  const twice = polygon.reduce((sum, [x, y], k) => {
    const [nextX, nextY] = polygon[(k + 1) % polygon.length];
    return sum + (nextX - x) * (y + nextY - 2 * polygon[0][1]);
  }, 0);
  return Math.abs(twice) / 2;
}
