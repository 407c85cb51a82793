import type { Field } from "@climodes/core";

/** Degrees. Latitudes rise from south to north, and longitudes from 0 east. */
export interface Grid {
  readonly lat: Float64Array;
  readonly lon: Float64Array;
}

export const DEGREE_TOLERANCE = 1e-3;

/** The grid of the published index: 20°S to 20°N and all longitudes, every 2.5°. */
export function originalGrid(): Grid {
  return {
    lat: Float64Array.from({ length: 17 }, (_, i) => -20 + 2.5 * i),
    lon: Float64Array.from({ length: 144 }, (_, i) => 2.5 * i),
  };
}

/** Tells whether a latitude lies within these two, ends included. */
export function latitudeTest(ends: readonly [number, number]): (degrees: number) => boolean {
  const [south, north] = [Math.min(...ends) - DEGREE_TOLERANCE, Math.max(...ends) + DEGREE_TOLERANCE];
  return (degrees) => degrees >= south && degrees <= north;
}

export function gridCoordinates({ lat, lon }: Grid): Field["coords"] {
  return {
    lat: { dims: ["lat"], values: lat, attrs: { standard_name: "latitude", units: "degrees_north" } },
    lon: { dims: ["lon"], values: lon, attrs: { standard_name: "longitude", units: "degrees_east" } },
  };
}

export function isSameGrid(a: Grid, b: Grid): boolean {
  const isSame = (x: Float64Array, y: Float64Array): boolean =>
    x.length === y.length && x.every((degrees, i) => Math.abs(degrees - y[i]) <= DEGREE_TOLERANCE);
  return isSame(a.lat, b.lat) && isSame(a.lon, b.lon);
}

/** "17 × 144 cells, 20°S to 20°N". */
export function describeGrid({ lat, lon }: Grid): string {
  return `${lat.length} × ${lon.length} cells, ${describeLatitudes(lat)}`;
}

export function describeLatitudes(lat: ArrayLike<number>): string {
  const name = (degrees: number): string => `${Number(Math.abs(degrees).toFixed(2))}°${degrees < 0 ? "S" : "N"}`;
  return `${name(lat[0])} to ${name(lat[lat.length - 1])}`;
}
