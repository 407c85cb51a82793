import { requireAxis, sizeOf, type Axis, type Variable } from "@climodes/core";

/** The dimensions that a variable's latitude and longitude span, on a grid of any kind. */
export interface Horizontal {
  readonly lat: Axis;
  readonly lon: Axis;
  readonly dims: readonly string[];
  readonly shape: readonly number[];
}

export function horizontalOf(variable: Variable): Horizontal {
  const [lat, lon] = [requireAxis(variable, "lat"), requireAxis(variable, "lon")];
  const dims = [...new Set([...lat.dims, ...lon.dims])];
  return { lat, lon, dims, shape: dims.map((dim) => variable.shape[variable.dims.indexOf(dim)]) };
}

/** For each value of an array of the `outer` shape, its place in one that has only the `inner` dimensions. */
export function placesIn(inner: readonly string[], outer: Pick<Variable, "dims" | "shape">): Int32Array {
  const lengths = inner.map((dim) => outer.shape[outer.dims.indexOf(dim)]);
  const places = new Int32Array(sizeOf(outer.shape));
  inner.forEach((dim, k) => {
    const outerStride = sizeOf(outer.shape.slice(outer.dims.indexOf(dim) + 1));
    const innerStride = sizeOf(lengths.slice(k + 1));
    for (let i = 0; i < places.length; i++) places[i] += (Math.floor(i / outerStride) % lengths[k]) * innerStride;
  });
  return places;
}

/** The latitude and longitude of every cell. */
export function cellPositions(grid: Horizontal): { lats: Float64Array; lons: Float64Array } {
  const spread = ({ dims, values }: Axis): Float64Array => Float64Array.from(placesIn(dims, grid), (i) => values[i]);
  return { lats: spread(grid.lat), lons: spread(grid.lon) };
}
