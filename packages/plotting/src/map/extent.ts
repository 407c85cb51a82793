import type { Numbers } from "../figure/scales";

/** In degrees. East exceeds west, by 360 where the extent goes all the way round. */
export interface Extent {
  readonly west: number;
  readonly east: number;
  readonly south: number;
  readonly north: number;
}

export function goesRound({ west, east }: Extent): boolean {
  return east - west >= 359.999;
}

/** The same meridian, as a longitude from `west` to just short of `west + 360`. */
export function eastOf(west: number, longitude: number): number {
  return longitude - 360 * Math.floor((longitude - west) / 360);
}

/** The widest stretch without any of these longitudes ends at `west`; `nextGap` is the second widest. */
export function widestGap(longitudes: Numbers): { west: number; gap: number; nextGap: number } {
  const sorted = Float64Array.from(longitudes, (longitude) => eastOf(0, longitude))
    .filter(Number.isFinite)
    .sort();
  let widest = { west: sorted[0], gap: sorted[0] + 360 - sorted[sorted.length - 1], nextGap: 0 };
  for (let i = 1; i < sorted.length; i++) {
    const gap = sorted[i] - sorted[i - 1];
    if (gap > widest.gap) widest = { west: sorted[i], gap, nextGap: widest.gap };
    else if (gap > widest.nextGap) widest.nextGap = gap;
  }
  return widest;
}

/** The least extent that holds them all, the short way round. */
export function unionOf(extents: readonly Extent[]): Extent {
  const south = Math.min(...extents.map((extent) => extent.south));
  const north = Math.max(...extents.map((extent) => extent.north));
  const spans = extents.map(({ west }) => {
    const east = Math.max(...extents.map((other) => eastOf(west, other.west) + other.east - other.west));
    return { west, east: Math.min(east, west + 360) };
  });
  const { west, east } = spans.reduce((best, span) => (span.east - span.west < best.east - best.west ? span : best));
  return { west, east, south, north };
}
