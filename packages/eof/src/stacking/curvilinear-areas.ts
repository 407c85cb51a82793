import type { Axis } from "@climodes/core";

type Vector = readonly number[];

const RADIANS = Math.PI / 180;

/** A neighbour this many times as far as the opposite one lies beyond a seam, or has made-up coordinates. */
const SUSPECT_RATIO = 3;

/** Areas on the unit sphere of cells whose centres form rows of `columns`: the parallelogram of the two spacings. */
export function curvilinearAreas(lat: Axis, lon: Axis, columns: number): Float64Array {
  const centres = Array.from(lat.values, (degrees, i): Vector => {
    const [north, east] = [degrees * RADIANS, lon.values[i] * RADIANS];
    return [Math.cos(north) * Math.cos(east), Math.cos(north) * Math.sin(east), Math.sin(north)];
  });
  return lat.values.map((_, i) => {
    const [left, right] = [i % columns > 0 ? i - 1 : -1, (i + 1) % columns > 0 ? i + 1 : -1];
    const [a, b, c] = spacing(centres[left], centres[i], centres[right]);
    const [x, y, z] = spacing(centres[i - columns], centres[i], centres[i + columns]);
    return Math.hypot(b * z - c * y, c * x - a * z, a * y - b * x) || 0;
  });
}

function spacing(before: Vector | undefined, centre: Vector, after: Vector | undefined): Vector {
  const [short = [0, 0, 0], long = short] = [
    before && centre.map((value, axis) => value - before[axis]),
    after && centre.map((value, axis) => after[axis] - value),
  ]
    .filter((step): step is number[] => step !== undefined && Math.hypot(...step) > 0)
    .sort((a, b) => Math.hypot(...a) - Math.hypot(...b));
  if (Math.hypot(...long) > SUSPECT_RATIO * Math.hypot(...short)) return short;
  return short.map((value, axis) => (value + long[axis]) / 2);
}
