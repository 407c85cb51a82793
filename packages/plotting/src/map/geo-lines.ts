import { geoStream, type GeoProjection } from "d3-geo";
import { linePath, type Point } from "../svg/path";
import type { View } from "./view";

/** Path data for lines of longitudes and latitudes, cut at the seam, the horizon and the frame. */
export function geoLinesPath(view: View, lines: number[][][], tolerance?: number): string {
  const projection: GeoProjection = view.projection.precision(0).clipExtent([
    [-2, -2],
    [view.width + 2, view.height + 2],
  ]);
  const parts: Point[][] = [];
  const ignore = (): void => {};
  const collector = {
    lineStart: (): void => void parts.push([]),
    point: (x: number, y: number): void => void parts[parts.length - 1].push({ x, y }),
    lineEnd: ignore,
    polygonStart: ignore,
    polygonEnd: ignore,
  };
  geoStream({ type: "MultiLineString", coordinates: lines }, projection.stream(collector));
  return parts.map((part) => linePath(part, tolerance)).join("");
}

/** Points at most a degree apart along a line that is straight in longitude and latitude. */
export function densify([lon1, lat1]: readonly number[], [lon2, lat2]: readonly number[]): number[][] {
  const count = Math.ceil(Math.max(8, Math.abs(lon2 - lon1), Math.abs(lat2 - lat1)));
  return Array.from({ length: count + 1 }, (_, i) => [
    lon1 + ((lon2 - lon1) * i) / count,
    lat1 + ((lat2 - lat1) * i) / count,
  ]);
}
