import { clamp, extentOf, quantile, sortedSample } from "../scale/extent";
import { eastOf, widestGap, type Extent } from "./extent";
import type { Geometry } from "./geo-grid";
import { createNearestSearch } from "./nearest-point";

const RADIANS = Math.PI / 180;

/**
 * A grid with a latitude and longitude for each cell; in one row, they are loose points. Cells are compared as unit
 * vectors, to which neither the date line nor a pole is special.
 */
export function curvilinearGeometry(lat: Float64Array, lon: Float64Array, columns: number): Geometry {
  const rows = lat.length / columns;
  const nodes = new Float64Array(3 * lat.length).fill(NaN);
  lat.forEach((latitude, k) => Math.abs(latitude) <= 90.001 && nodes.set(unitVector(lon[k], latitude), 3 * k));
  const nearest = createNearestSearch(nodes);
  const centres = extentOfPoints(lat, lon);

  if (rows === 1 || columns === 1) {
    const area = (centres.east - centres.west) * (centres.north - centres.south);
    const reach = Math.max(0.25, 1.2 * Math.sqrt(area / lat.length));
    const locate: Geometry["locate"] = (longitude, latitude, position) => {
      const node = nearest(unitVector(longitude, latitude), reach * RADIANS);
      position.row = node < 0 ? NaN : Math.floor(node / columns);
      position.column = node % columns;
    };
    return { centres, edges: widen(centres, reach), isScattered: true, locate };
  }

  const across = stepsBetween(nodes, 1, (node) => node % columns, columns);
  const down = stepsBetween(nodes, columns, (node) => Math.floor(node / columns), rows);
  const diagonals = sortedSample([lat.map((_, k) => Math.sqrt(dot(across, across, k) + dot(down, down, k)))]);
  const reach = 1.5 * quantile(diagonals, 0.98);
  const locate: Geometry["locate"] = (longitude, latitude, position) => {
    const target = unitVector(longitude, latitude);
    const node = nearest(target, reach);
    position.row = position.column = NaN;
    if (node < 0) return;
    // Least squares for: target − node = i · across + j · down.
    let [alongAcross, alongDown] = [0, 0];
    for (let axis = 0; axis < 3; axis++) {
      alongAcross += (target[axis] - nodes[3 * node + axis]) * across[3 * node + axis];
      alongDown += (target[axis] - nodes[3 * node + axis]) * down[3 * node + axis];
    }
    const [aa, ad, dd] = [dot(across, across, node), dot(across, down, node), dot(down, down, node)];
    const i = (alongAcross * dd - alongDown * ad) / (aa * dd - ad * ad);
    const j = (alongDown * aa - alongAcross * ad) / (aa * dd - ad * ad);
    const [row, column] = [Math.floor(node / columns) + j, (node % columns) + i];
    const isOnGrid = row > -0.6 && row < rows - 0.4 && column > -0.6 && column < columns - 0.4;
    if (isOnGrid && Math.abs(i) < 1.5 && Math.abs(j) < 1.5) Object.assign(position, { row, column });
  };
  return { centres, edges: widen(centres, quantile(diagonals, 0.5) / 2 / RADIANS), locate };
}

function unitVector(lon: number, lat: number): number[] {
  const radius = Math.cos(lat * RADIANS);
  return [radius * Math.cos(lon * RADIANS), radius * Math.sin(lon * RADIANS), Math.sin(lat * RADIANS)];
}

function dot(a: Float64Array, b: Float64Array, node: number): number {
  return a[3 * node] * b[3 * node] + a[3 * node + 1] * b[3 * node + 1] + a[3 * node + 2] * b[3 * node + 2];
}

/** The step to the next node, or from the last if that is far shorter: ocean models put dummy positions over land. */
function stepsBetween(
  nodes: Float64Array,
  stride: number,
  indexOf: (node: number) => number,
  count: number,
): Float64Array {
  const steps = new Float64Array(nodes.length);
  const distance = (a: number, b: number): number =>
    Math.hypot(nodes[3 * a] - nodes[3 * b], nodes[3 * a + 1] - nodes[3 * b + 1], nodes[3 * a + 2] - nodes[3 * b + 2]);
  for (let node = 0; node < nodes.length / 3; node++) {
    const ahead = (indexOf(node) < count - 1 && distance(node, node + stride)) || Infinity;
    const behind = (indexOf(node) > 0 && distance(node, node - stride)) || Infinity;
    if (Math.min(ahead, behind) === Infinity) continue;
    const from = ahead < 2 * behind ? node : node - stride;
    for (let axis = 0; axis < 3; axis++) {
      steps[3 * node + axis] = nodes[3 * (from + stride) + axis] - nodes[3 * from + axis];
    }
  }
  return steps;
}

function extentOfPoints(lat: Float64Array, lon: Float64Array): Extent {
  const isValid = (_: number, k: number): boolean => Math.abs(lat[k]) <= 90.001 && Math.abs(lon[k]) <= 720;
  const [south, north] = extentOf([lat.filter(isValid)]) ?? [-90, 90];
  const longitudes = lon.filter(isValid);
  const { west, gap } = widestGap(longitudes);
  if (gap > 20) return { west: eastOf(-180, west), east: eastOf(-180, west) + 360 - gap, south, north };
  const start = longitudes.some((longitude) => longitude < -90) ? -180 : 0;
  return { west: start, east: start + 360, south, north };
}

function widen({ west, east, south, north }: Extent, degrees: number): Extent {
  const sideways = Math.min(degrees, (360 - east + west) / 2);
  const [low, high] = [south - degrees, north + degrees].map((latitude) => clamp(latitude, -90, 90));
  return { west: west - sideways, east: east + sideways, south: low, north: high };
}
