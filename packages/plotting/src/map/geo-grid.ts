import { ClimodesError, requireAxis, squeeze, take, transposeField, type Field } from "@climodes/core";
import { range } from "d3-array";
import { clamp, extentOf } from "../scale/extent";
import { outerEdges, positionAmong, type Grid } from "../surface/sample";
import { curvilinearGeometry } from "./curvilinear";
import { eastOf, widestGap, type Extent } from "./extent";

/** Where a grid lies on the globe. */
export interface Geometry {
  readonly centres: Extent;
  readonly edges: Extent;
  /** Whether the values are at loose points, such as stations, with nothing to interpolate between. */
  readonly isScattered?: boolean;
  /** Writes the fractional row and column of a point, or NaN where the grid does not reach it. */
  locate(lon: number, lat: number, position: { row: number; column: number }): void;
}

export interface GeoGrid extends Grid {
  readonly geometry: Geometry;
}

/** Turns Fields into grids. Those on the same coordinates share one geometry, and the work of drawing it. */
export function createGridReader(): (field: Field) => GeoGrid {
  const known: { lat: Float64Array; lon: Float64Array; geometry: Geometry }[] = [];
  const same = (a: Float64Array, b: Float64Array): boolean =>
    a === b || (a.length === b.length && a.every((value, i) => Object.is(value, b[i])));
  const share = (lat: Float64Array, lon: Float64Array, create: () => Geometry): Geometry => {
    const found = known.find((entry) => same(entry.lat, lat) && same(entry.lon, lon));
    return found?.geometry ?? known[known.push({ lat, lon, geometry: create() }) - 1].geometry;
  };

  return (given) => {
    const field = horizontalSlice(given);
    const [lat, lon] = [requireAxis(field, "lat"), requireAxis(field, "lon")];
    if (lat.dims.length === 1 && lon.dims.length === 1 && lat.dims[0] !== lon.dims[0]) {
      const [rows, columns] = [southToNorth(lat.values), westToEast(lon.values)];
      const picks = new Map([lat, lon].map(({ dims }, i) => [dims[0], [rows, columns][i].order]));
      const geometry = share(lat.values, lon.values, () => regularGeometry(rows.centres, columns.centres));
      return { rows: rows.order.length, columns: columns.order.length, values: take(field, picks).data, geometry };
    }
    if (lat.values.length !== field.data.length || lon.values.length !== field.data.length) {
      const message = `The latitudes and longitudes of ${field.name} lie along different dimensions. Regrid it first.`;
      throw new ClimodesError("GRID_MISMATCH", message);
    }
    const columns = field.shape.at(-1) ?? 1;
    const geometry = share(lat.values, lon.values, () => curvilinearGeometry(lat.values, lon.values, columns));
    return { rows: field.data.length / columns, columns, values: field.data, geometry };
  };
}

function horizontalSlice(field: Field): Field {
  const axes = [requireAxis(field, "lat"), requireAxis(field, "lon")];
  const dims = [...new Set(axes.flatMap((axis) => axis.dims))];
  const slice = squeeze(field, dims);
  const extra = slice.dims.find((dim) => !dims.includes(dim));
  if (extra !== undefined) {
    const message = `${field.name} also varies along ${extra}, and a map shows one slice. Select one position there.`;
    throw new ClimodesError("SHAPE_MISMATCH", message);
  }
  if (!axes.every((axis) => extentOf([axis.values]))) {
    throw new ClimodesError("NO_VALID_DATA", `${field.name} has no valid latitudes and longitudes to map.`);
  }
  return transposeField(slice, dims);
}

interface Ordering {
  readonly order: number[];
  readonly centres: number[];
}

function southToNorth(positions: Float64Array): Ordering {
  const sorted = range(positions.length)
    .filter((i) => Number.isFinite(positions[i]))
    .sort((a, b) => positions[a] - positions[b]);
  const order = sorted.filter((i, k) => k === 0 || positions[i] - positions[sorted[k - 1]] > 1e-7);
  return { order, centres: order.map((i) => positions[i]) };
}

/** In one piece, whatever meridian the file starts at. A grid that goes round gets its first column again at the end. */
export function westToEast(longitudes: Float64Array): Ordering {
  const { west, gap, nextGap } = widestGap(longitudes);
  const isPeriodic = longitudes.length > 2 && gap < 1.5 * nextGap;
  const start = isPeriodic ? (extentOf([longitudes])?.[0] ?? west) : west;
  const { order, centres } = southToNorth(longitudes.map((longitude) => eastOf(start - 1e-6, longitude)));
  return isPeriodic ? { order: [...order, order[0]], centres: [...centres, centres[0] + 360] } : { order, centres };
}

function regularGeometry(latitudes: readonly number[], longitudes: readonly number[]): Geometry {
  const [south, north] = outerEdges(latitudes).map((edge) => clamp(edge, -90, 90));
  const [first, last] = [longitudes[0], longitudes[longitudes.length - 1]];
  const [west, east] = last - first > 359.999 ? [first, last] : outerEdges(longitudes);
  // A grid whose last cells come this close to a pole is meant to cover it.
  const reach = (north - south) / latitudes.length;
  const [lowest, highest] = [south < -90 + reach ? -90 : south, north > 90 - reach ? 90 : north];
  return {
    centres: { west: first, east: last, south: latitudes[0], north: latitudes[latitudes.length - 1] },
    edges: { west, east, south, north },
    locate(lon, lat, position): void {
      const isInside = lat >= lowest - 1e-6 && lat <= highest + 1e-6;
      position.row = isInside ? positionAmong(latitudes, clamp(lat, south, north)) : NaN;
      position.column = positionAmong(longitudes, eastOf(west - 1e-6, lon));
    },
  };
}
