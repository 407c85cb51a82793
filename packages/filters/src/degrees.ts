export const RADIANS = 0.017453292519943295;
/** Coordinates are often stored as Float32, where 0.1 is not 0.1. */
export const DEGREE_TOLERANCE = 1e-4;

/** Degrees to go east from `west` to reach `lon`: from 0 up to 360. */
export function eastward(west: number, lon: number): number {
  return lon - west - 360 * Math.floor((lon - west) / 360);
}

/** The shorter way from one longitude to another: from −180 up to 180, east positive. */
export function shortestTurn(from: number, to: number): number {
  return eastward(from, to + 180) - 180;
}

/** How many of the rising values are below the limit. */
export function countBelow(rising: ArrayLike<number>, limit: number): number {
  let [low, high] = [0, rising.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (rising[middle] < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
