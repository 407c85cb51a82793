import { checkChoice, ClimodesError, findAxis, requireAxis, sizeOf } from "@climodes/core";
import type { Axis, Field, Variable } from "@climodes/core";
import { matchGrid, spread } from "../data/match-grid";
import { curvilinearAreas } from "./curvilinear-areas";

type NestedNumbers = ArrayLike<number> | readonly NestedNumbers[];

/**
 * What the anomalies are multiplied by. `coslat` is √cos(latitude), and `area` √(cell area ÷ total area).
 * A Field is matched to the grid by its coordinates; plain numbers broadcast as they do in NumPy.
 */
export type Weights = "coslat" | "area" | "none" | number | Field | NestedNumbers;

const RADIANS = Math.PI / 180;

/** `coslat` on a grid with latitudes, and `none` for stations and tables. */
export function defaultWeights(grid: Variable): "coslat" | "none" {
  const [lat, lon] = [findAxis(grid, "lat"), findAxis(grid, "lon")];
  const isList = lat?.dims.length === 1 && String(lat.dims) === String(lon?.dims);
  return lat && lat.dims.length > 0 && !isList ? "coslat" : "none";
}

/** One weight for each cell of the grid. */
export function weightsOn(grid: Variable, weights: Weights): Float64Array {
  const cells = sizeOf(grid.shape);
  if (typeof weights === "number") return new Float64Array(cells).fill(weights);
  if (typeof weights !== "string") return "dims" in weights ? fromField(grid, weights) : fromNumbers(grid, weights);
  if (checkChoice("weights", weights, ["coslat", "area", "none"]) === "none") return new Float64Array(cells).fill(1);
  const lat = findAxis(grid, "lat");
  if (!lat) {
    const message = `${grid.name} has no latitudes, which ${weights} weights need. Use --weights none, or give weights.`;
    throw new ClimodesError("AXIS_NOT_FOUND", message);
  }
  // The cosine of 90° is not 0 in floating point, and may even be negative.
  const rootCosine = (degrees: number): number =>
    Math.abs(degrees) > 89.99999 ? 0 : Math.sqrt(Math.cos(degrees * RADIANS));
  return weights === "coslat"
    ? spread({ dims: lat.dims, values: lat.values.map(rootCosine) }, grid)
    : byArea(grid, lat);
}

function byArea(grid: Variable, lat: Axis): Float64Array {
  const lon = requireAxis(grid, "lon");
  const lengths = lat.dims.map((dim) => grid.shape[grid.dims.indexOf(dim)]);
  if (lengths.length === 2 && Math.min(...lengths) > 1 && String(lat.dims) === String(lon.dims)) {
    const areas = curvilinearAreas(lat, lon, lengths[1]);
    const total = areas.reduce((a, b) => a + b);
    return spread({ dims: lat.dims, values: areas.map((area) => Math.sqrt(area / total)) }, grid);
  }
  if (lat.dims.length > 1 || lon.dims.length > 1 || (lat.dims.length === 1 && lat.dims[0] === lon.dims[0])) {
    const message = `${grid.name} is not on a latitude-longitude grid, so its cells' areas are unknown. Give their square roots with --weights FILE, or first run convert --regrid.`;
    throw new ClimodesError("GRID_MISMATCH", message);
  }
  const sine = (degrees: number): number => Math.sin(Math.max(-90, Math.min(90, degrees)) * RADIANS);
  const heights = cellSizes(lat, (from, to) => Math.abs(sine(to) - sine(from)));
  const widths = cellSizes(lon, (from, to) => Math.abs(shortWay(to - from)));
  const total = heights.reduce((a, b) => a + b) * widths.reduce((a, b) => a + b);
  const widthAt = spread({ dims: lon.dims, values: widths }, grid);
  return spread({ dims: lat.dims, values: heights }, grid).map((height, i) => Math.sqrt((height * widthAt[i]) / total));
}

/** Edges come from the bounds, or else lie halfway between neighbours. */
function cellSizes({ values, bounds }: Axis, measure: (from: number, to: number) => number): Float64Array {
  if (values.length === 1) return Float64Array.of(1);
  const half = (i: number): number => {
    const left = Math.max(0, Math.min(values.length - 2, i));
    return shortWay(values[left + 1] - values[left]) / 2;
  };
  return values.map((centre, i) =>
    bounds ? measure(bounds[2 * i], bounds[2 * i + 1]) : measure(centre - half(i - 1), centre + half(i)),
  );
}

function shortWay(degrees: number): number {
  return Math.abs(degrees) > 180 ? degrees - 360 * Math.round(degrees / 360) : degrees;
}

function fromField(grid: Variable, weights: Field): Float64Array {
  const source = { ...weights, name: `the weights (${weights.name})` };
  return Float64Array.from(matchGrid(source, grid, { owner: grid.name, broadcast: true }), (at) => weights.data[at]);
}

function fromNumbers(grid: Variable, weights: NestedNumbers): Float64Array {
  const flatten = (nested: NestedNumbers): number[] =>
    Array.from(nested as ArrayLike<number | NestedNumbers>).flatMap((item) =>
      typeof item === "object" ? flatten(item) : item,
    );
  const shapeOf = (nested: NestedNumbers | number): number[] =>
    typeof nested === "object" ? [nested.length, ...shapeOf(nested[0])] : [];
  const [values, shape] = [Float64Array.from(flatten(weights)), shapeOf(weights)];
  if (shape.length === 1 && values.length === sizeOf(grid.shape)) return values;
  const axisOf = (i: number): number => grid.dims.length - shape.length + i;
  if (values.length !== sizeOf(shape) || shape.some((length, i) => length !== 1 && length !== grid.shape[axisOf(i)])) {
    const message = `Weights of the shape ${shape.join(" × ")} do not fit ${grid.name}, whose maps are ${grid.shape.join(" × ") || "single values"}. Give one for each cell.`;
    throw new ClimodesError("SHAPE_MISMATCH", message);
  }
  return spread({ dims: shape.flatMap((length, i) => (length === 1 ? [] : [grid.dims[axisOf(i)]])), values }, grid);
}
