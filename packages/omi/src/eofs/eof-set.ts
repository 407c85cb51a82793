import { checkInteger, ClimodesError, createField, type Field } from "@climodes/core";
import { gridCoordinates, latitudeTest, type Grid } from "../olr/grid";

/** The two leading EOFs of one day of the year. */
export interface EofPair {
  /** Latitude × longitude, with longitude running fastest. Of unit length, except on the days of the bridge. */
  readonly eof1: Float64Array;
  readonly eof2: Float64Array;
  /** The leading eigenvalues of XᵀX/n, in the data's units squared. Text files do not hold them. */
  readonly eigenvalues?: Float64Array;
  /** The sum of all eigenvalues: an eigenvalue over this is its share of the variance. */
  readonly totalVariance?: number;
  /** n, the days in the window. */
  readonly observations?: number;
}

/** One pair for each day of the year, from 1 January: 366 of them, 365 without leap years, or 360. */
export interface OmiEofs extends Grid {
  readonly pairs: readonly EofPair[];
}

export function checkEofs({ lat, lon, pairs }: OmiEofs): void {
  if (![360, 365, 366].includes(pairs.length)) {
    const message = `The EOFs cover ${pairs.length} of the year's days, but need one pair for each of 366, 365 or 360. Give the whole set.`;
    throw new ClimodesError("MODEL_INVALID", message);
  }
  const cells = lat.length * lon.length;
  const isMap = (values: Float64Array): boolean => values.length === cells && !values.includes(NaN);
  const damaged = pairs.findIndex(({ eof1, eof2 }) => !isMap(eof1) || !isMap(eof2));
  if (damaged < 0) return;
  const message = `The EOFs of day ${damaged + 1} do not have a number for each of their grid's ${cells} cells. Compute or copy them again.`;
  throw new ClimodesError("MODEL_INVALID", message);
}

/** The EOFs within these latitudes, ends included. They are not normalised again. */
export function cropEofs(eofs: OmiEofs, latitudes: readonly [number, number]): OmiEofs {
  const isInside = latitudeTest(latitudes);
  const lat = eofs.lat.filter(isInside);
  if (lat.length === eofs.lat.length) return eofs;
  if (lat.length === 0) {
    const message = `The EOFs have no latitude from ${latitudes.join(" to ")}: theirs run from ${eofs.lat[0]} to ${eofs.lat.at(-1)}. Select within that.`;
    throw new ClimodesError("EMPTY_SELECTION", message);
  }
  const start = eofs.lat.findIndex(isInside) * eofs.lon.length;
  const crop = (map: Float64Array): Float64Array => map.slice(start, start + lat.length * eofs.lon.length);
  const pairs = eofs.pairs.map(({ eof1, eof2 }) => ({ eof1: crop(eof1), eof2: crop(eof2) }));
  return { lat, lon: eofs.lon, pairs };
}

/** EOF1 and EOF2 of a day of the year, from 1, as latitude × longitude Fields. */
export function eofMaps(eofs: OmiEofs, dayOfYear: number): [Field, Field] {
  const pair = eofs.pairs[checkInteger("The day of the year", dayOfYear, 1, eofs.pairs.length) - 1];
  const map = (name: "eof1" | "eof2"): Field =>
    createField({ name, dims: ["lat", "lon"], coords: gridCoordinates(eofs), data: pair[name] });
  return [map("eof1"), map("eof2")];
}
