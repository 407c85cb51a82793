import { DEGREE_TOLERANCE, eastward, shortestTurn } from "../degrees";

/** Degrees, ends included. Longitudes run from west to east in either convention, and may cross the seam. */
export interface Box {
  readonly lat?: readonly [number, number];
  readonly lon?: readonly [number, number];
}

/** Rings of [longitude, latitude], as in GeoJSON; a ring within another is a hole. The North Pole lies outside. */
export interface Outline {
  readonly name: string;
  readonly rings: readonly (readonly (readonly number[])[])[];
  /** The region is all that the rings leave out. */
  readonly outside?: boolean;
}

export type Region = Box | Outline;

type Contains = (lat: number, lon: number) => boolean;

export function regionTest(region: Region): Contains {
  return "rings" in region ? outlineTest(region) : boxTest(region);
}

function boxTest({ lat = [-90, 90], lon = [0, 360] }: Box): Contains {
  const [south, north] = [Math.min(...lat) - DEGREE_TOLERANCE, Math.max(...lat) + DEGREE_TOLERANCE];
  const width = (lon[1] - lon[0] >= 360 ? 360 : eastward(lon[0], lon[1])) + 2 * DEGREE_TOLERANCE;
  return (y, x) => y >= south && y <= north && eastward(lon[0] - DEGREE_TOLERANCE, x) <= width;
}

/** Counts the edges between a point and the North Pole, which also holds across the date line and in Antarctica. */
function outlineTest({ rings, outside = false }: Outline): Contains {
  const edgesByDegree = Array.from({ length: 360 }, (): number[][] => []);
  for (const ring of rings) {
    ring.forEach((a, k) => {
      const b = ring[(k + 1) % ring.length];
      const [from, to] = shortestTurn(a[0], b[0]) > 0 ? [a, b] : [b, a];
      const [west, east] = [eastward(0, from[0]), eastward(0, to[0])];
      const edge = [west, east, from[1], to[1]];
      const last = Math.floor(east) + (east < west ? 360 : 0);
      for (let degree = Math.floor(west); degree <= last; degree++) edgesByDegree[degree % 360].push(edge);
    });
  }
  return (lat, lon) => {
    if (!Number.isFinite(lat + lon)) return false;
    const x = eastward(0, lon) % 360;
    // The atlas closes Antarctica with a tiny ring around the pole.
    const y = Math.max(lat, -89.9);
    let inside = outside;
    for (const [west, east, westLat, eastLat] of edgesByDegree[Math.floor(x)]) {
      const spans = west <= east ? x >= west && x < east : x >= west || x < east;
      if (spans && westLat + ((eastLat - westLat) * eastward(west, x)) / eastward(west, east) > y) inside = !inside;
    }
    return inside;
  };
}
