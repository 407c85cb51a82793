import { ClimodesError, type Variable } from "@climodes/core";
import { DEGREE_TOLERANCE, eastward } from "../degrees";
import { horizontalOf, type Horizontal } from "../horizontal";
import { latitudeLine, longitudeLine, type Line } from "./line";

export interface TargetOptions {
  /** The new latitudes and longitudes in degrees, in any order and convention. */
  readonly lat?: ArrayLike<number>;
  readonly lon?: ArrayLike<number>;
  /** Or a spacing in degrees: the new grid has its multiples within the old one, south to north and west to east. */
  readonly step?: number;
  /** Or a variable whose latitudes and longitudes to take. */
  readonly like?: Variable;
}

export interface Target {
  readonly lat: Float64Array;
  readonly lon: Float64Array;
  readonly latLine: Line;
  readonly lonLine: Line;
}

const MOST_CELLS = 5e7;

export function chooseTarget(source: Horizontal, options: TargetOptions): Target {
  const { step } = options;
  const like = options.like && horizontalOf(options.like);
  if (like && like.dims.length !== like.lat.dims.length + like.lon.dims.length) {
    const message = `${options.like?.name} is not on a latitude-longitude grid, so nothing can be regridded to it.`;
    throw new ClimodesError("GRID_MISMATCH", `${message} Regrid both to a step in degrees.`);
  }
  const [givenLat, givenLon] = [options.lat ?? like?.lat.values, options.lon ?? like?.lon.values];
  if (!(givenLat && givenLon) && !(step !== undefined && step > 0 && step <= 180)) {
    const message = `The new grid's step is ${step}. Give a step above 0 and up to 180 degrees, or both lat and lon.`;
    throw new ClimodesError("INVALID_OPTION", message);
  }
  const lat = givenLat ? Float64Array.from(givenLat) : multiples(latitudeExtent(source), step ?? 1);
  const lon = givenLon ? Float64Array.from(givenLon) : multiples(longitudeExtent(source, step ?? 1), step ?? 1);
  if (lat.length * lon.length > MOST_CELLS) throw tooFine();
  if (lat.length * lon.length === 0 || !lat.every((y) => Math.abs(y) <= 90.001) || !lon.every(Number.isFinite)) {
    const message = "The new grid needs latitudes from −90 to 90 and finite longitudes, at least one of each.";
    throw new ClimodesError("INVALID_OPTION", `${message} Give such values, or a smaller step.`);
  }
  // A lone row or column has no neighbour to tell its width.
  const bounds = (values: Float64Array): Float64Array | undefined =>
    values.length === 1 && step ? Float64Array.of(values[0] - step / 2, values[0] + step / 2) : undefined;
  const latLine = latitudeLine(lat, options.lat || !like ? bounds(lat) : like.lat.bounds);
  return { lat, lon, latLine, lonLine: longitudeLine(lon, options.lon || !like ? bounds(lon) : like.lon.bounds) };
}

function multiples([from, to]: readonly number[], step: number): Float64Array {
  const first = Math.ceil((from - DEGREE_TOLERANCE) / step);
  const length = Math.max(0, Math.floor((to + DEGREE_TOLERANCE) / step) - first + 1);
  if (length > MOST_CELLS) throw tooFine();
  return Float64Array.from({ length }, (_, i) => Number(((first + i) * step).toFixed(10)) + 0);
}

function tooFine(): ClimodesError {
  return new ClimodesError("TOO_LARGE", `The new grid would have over ${MOST_CELLS} cells. Use a larger step.`);
}

function latitudeExtent({ lat }: Horizontal): number[] {
  const valid = lat.values.filter((degrees) => Math.abs(degrees) <= 90.001);
  return [valid.reduce((a, b) => Math.min(a, b), 90), valid.reduce((a, b) => Math.max(a, b), -90)];
}

/** In the source's own convention, 0 to 360 or −180 to 180. */
function longitudeExtent({ lon, lat, dims, shape }: Horizontal, step: number): number[] {
  const valid = lon.values.filter((degrees) => Math.abs(degrees) <= 720);
  const { centres, places, wraps } = longitudeLine(valid);
  const [west, width] = [valid[places[0]], centres[centres.length - 1] - centres[0]];
  const isScattered = dims.length < lat.dims.length + lon.dims.length;
  const spacing = 360 / (dims.length === 2 ? Math.max(...shape) : Math.sqrt(shape[0]));
  if (!wraps && !(isScattered && 360 - width < 1.5 * spacing)) return [west, west + eastward(0, width)];
  const start = valid.some((degrees) => degrees < -90) ? -180 : 0;
  return [start, start + 360 - step / 100 - DEGREE_TOLERANCE];
}
