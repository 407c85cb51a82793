import { countBelow, eastward, RADIANS, shortestTurn } from "../degrees";
import { cellPositions, type Horizontal } from "../horizontal";
import type { Target } from "./target";
import type { AddWeight } from "./weights";

export type Vector = readonly [number, number, number];

/** A grid with two-dimensional latitudes and longitudes, as points on the unit sphere. */
export interface Mesh {
  readonly height: number;
  readonly width: number;
  readonly points: readonly Vector[];
  /** Whether the last column neighbours the first. */
  readonly wraps: boolean;
}

/** How far outside a quadrilateral, as a share of its side, a point still counts as inside. */
const SLACK = 1e-6;

export function meshOf(grid: Horizontal): Mesh {
  const [height, width] = grid.shape;
  const { lats, lons } = cellPositions(grid);
  const points = Array.from(lats, (lat, cell) => toVector(Math.abs(lat) <= 90.001 ? lat : NaN, lons[cell]));
  const apart = (a: number, b: number): number => Math.hypot(...points[a].map((x, k) => x - points[b][k]));
  const middle = (height >> 1) * width;
  const [seam, spacing] = [apart(middle, middle + width - 1), apart(middle, middle + Math.min(1, width - 1))];
  // Ocean models repeat one or two columns at the seam, and need no further quadrilateral there.
  const repeats = width > 3 && [1, 2].some((back) => apart(middle, middle + width - back) < 0.1 * spacing);
  return { height, width, points, wraps: width > 3 && !repeats && seam < 1.5 * spacing };
}

function toVector(lat: number, lon: number): Vector {
  const radius = Math.cos(lat * RADIANS);
  return [radius * Math.cos(lon * RADIANS), radius * Math.sin(lon * RADIANS), Math.sin(lat * RADIANS)];
}

/** Bilinear within the quadrilateral of four neighbouring centres, on the plane that touches the sphere there. */
export function bilinearFromMesh({ height, width, points, wraps }: Mesh, target: Target, add: AddWeight): void {
  const found = new Uint8Array(target.lat.length * target.lon.length);
  for (let row = 0; row < height - 1; row++) {
    for (let column = 0; column < (wraps ? width : width - 1); column++) {
      const [first, second] = [row * width + column, row * width + ((column + 1) % width)];
      const cells = [first, second, second + width, first + width];
      const corners = cells.map((cell) => points[cell]);
      forTargetsNear(corners, target, (i, j) => {
        const place = i * target.lon.length + j;
        const at = found[place] ? undefined : locate(corners, target.lat[i], target.lon[j]);
        if (!at) return;
        found[place] = 1;
        const [u, v] = at;
        [(1 - u) * (1 - v), u * (1 - v), u * v, (1 - u) * v].forEach((weight, k) => add(place, cells[k], weight));
      });
    }
  }
}

/** Visits the targets within a cap that holds all the corners. */
function forTargetsNear(corners: readonly Vector[], target: Target, visit: (i: number, j: number) => void): void {
  const [a, b, c, d] = corners;
  const [x, y, z] = [a[0] + b[0] + c[0] + d[0], a[1] + b[1] + c[1] + d[1], a[2] + b[2] + c[2] + d[2]];
  const length = Math.sqrt(x * x + y * y + z * z);
  const nearest = Math.min(...corners.map((corner) => dot(corner, [x, y, z]))) / length;
  if (!(nearest > 0.5)) return;
  const radius = Math.acos(Math.min(nearest, 1)) / RADIANS + 1e-5;
  const [lat, lon] = [Math.asin(Math.max(-1, Math.min(z / length, 1))) / RADIANS, Math.atan2(y, x) / RADIANS];
  const holdsPole = Math.abs(lat) + radius >= 90;
  const reach = holdsPole ? 180 : Math.asin(Math.sin(radius * RADIANS) / Math.cos(lat * RADIANS)) / RADIANS;
  const [lats, lons] = [target.latLine, target.lonLine];
  const start = countBelow(lons.centres, lons.centres[0] + eastward(lons.centres[0], lon - reach));
  for (let i = countBelow(lats.centres, lat - radius); lats.centres[i] <= lat + radius; i++) {
    for (let k = 0; k < lons.centres.length; k++) {
      const j = (start + k) % lons.centres.length;
      if (Math.abs(shortestTurn(lon, lons.centres[j])) > reach) break;
      visit(lats.places[i], lons.places[j]);
    }
  }
}

/** Where a point lies within a quadrilateral, by Newton's method: both from 0 to 1, or undefined if outside. */
function locate(corners: readonly Vector[], lat: number, lon: number): [number, number] | undefined {
  const [up, east, north] = [toVector(lat, lon), toVector(0, lon + 90), toVector(lat + 90, lon)];
  const [x, y] = [east, north].map((axis) => {
    const [a, b, c, d] = corners.map((corner) => dot(corner, axis) / dot(corner, up));
    return { origin: a, alongU: b - a, alongV: d - a, twist: a - b + c - d };
  });
  let [u, v] = [0.5, 0.5];
  for (let iteration = 0; iteration < 20; iteration++) {
    const [missX, missY] = [x, y].map((f) => f.origin + f.alongU * u + f.alongV * v + f.twist * u * v);
    const [xu, xv, yu, yv] = [
      x.alongU + x.twist * v,
      x.alongV + x.twist * u,
      y.alongU + y.twist * v,
      y.alongV + y.twist * u,
    ];
    const determinant = xu * yv - xv * yu;
    const [du, dv] = [(missX * yv - missY * xv) / determinant, (missY * xu - missX * yu) / determinant];
    [u, v] = [u - du, v - dv];
    if (Math.abs(du) + Math.abs(dv) > 1e-9) continue;
    const isInside = Math.max(Math.abs(u - 0.5), Math.abs(v - 0.5)) <= 0.5 + SLACK;
    return isInside ? [Math.min(Math.max(u, 0), 1), Math.min(Math.max(v, 0), 1)] : undefined;
  }
  return undefined;
}

function dot(a: Vector, b: Vector): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}
