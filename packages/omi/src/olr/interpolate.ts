import { take, type Field } from "@climodes/core";
import { regrid } from "@climodes/filters";
import { DEGREE_TOLERANCE, originalGrid, type Grid } from "./grid";
import { asField, isOnLatLonGrid, toField, toMaps, type Maps, type Olr } from "./maps";

/** A new cell is missing if any cell that it draws on is. */
const FULL_COVERAGE = 0.999;

/** Interpolates bilinearly from any grid, to the published one unless another is given. It never extrapolates. */
export function interpolateOlr(
  olr: Olr,
  { lat, lon }: Readonly<Record<keyof Grid, ArrayLike<number>>> = originalGrid(),
): Field {
  return toField(onGrid(asField(olr), { lat: Float64Array.from(lat), lon: Float64Array.from(lon) }));
}

export function onGrid(field: Field, { lat, lon }: Grid): Maps {
  const maps = isOnLatLonGrid(field) ? toMaps(field) : undefined;
  const [rows, columns] = maps ? [positionsIn(maps.lat, lat), positionsIn(maps.lon, lon)] : [];
  if (!maps || !rows || !columns) {
    const options = { lat, lon, outside: "error", minCoverage: FULL_COVERAGE, precision: "double" } as const;
    return toMaps(regrid(maps ? toField(maps) : field, options));
  }
  const picks = new Map<string, number[]>();
  if (rows.length < maps.lat.length) picks.set("lat", rows);
  if (columns.length < maps.lon.length) picks.set("lon", columns);
  return toMaps(take(toField(maps), picks));
}

/** Where an axis has each of the wanted degrees, if it has them all. */
function positionsIn(axis: Float64Array, wanted: Float64Array): number[] | undefined {
  const positions = Array.from(wanted, (degrees) =>
    axis.findIndex((own) => Math.abs(own - degrees) <= DEGREE_TOLERANCE),
  );
  return positions.includes(-1) ? undefined : positions;
}
