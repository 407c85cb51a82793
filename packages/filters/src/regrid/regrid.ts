import { checkChoice, ClimodesError, findTimeDimension, reportProgress, sizeOf, transposeField } from "@climodes/core";
import type { Field, ProgressOptions } from "@climodes/core";
import { horizontalOf, type Horizontal } from "../horizontal";
import { allocateResult, coordinatesWithout, precisionOf, type PrecisionOptions } from "../record";
import { conservativeFromMesh } from "./cell-areas";
import { bilinearFromMesh, meshOf } from "./curvilinear";
import { bilinearFromRows, conservativeFromRows, rowGrid } from "./rows";
import { chooseTarget, type Target, type TargetOptions } from "./target";
import { applyWeights, collectWeights, type Weights } from "./weights";

type Method = "bilinear" | "conservative" | "nearest";

export interface RegridOptions extends TargetOptions, PrecisionOptions, ProgressOptions {
  /** "bilinear" (the default); "conservative", the area mean of what each new cell covers; "nearest", for classes. */
  readonly method?: Method;
  /** New cells beyond the old grid are never extrapolated: they are missing (the default), or an error. */
  readonly outside?: "missing" | "error";
  /** The share of a new cell's weight that must come from values that are not missing; 0.5 by default. */
  readonly minCoverage?: number;
}

/**
 * The field on a latitude-longitude grid, from a regular, Gaussian, reduced, projected or curvilinear one.
 * Longitude wraps where the old grid circles the globe. The result has its other dimensions, then latitude and longitude.
 */
export function regrid(field: Field, options: RegridOptions): Field {
  const method = checkChoice("The regridding", options.method ?? "bilinear", ["bilinear", "conservative", "nearest"]);
  const outside = checkChoice("outside", options.outside ?? "missing", ["missing", "error"]);
  const { minCoverage = 0.5 } = options;
  if (!(minCoverage >= 0 && minCoverage <= 1)) {
    throw new ClimodesError("INVALID_OPTION", `minCoverage is ${minCoverage}, but it must be from 0 to 1.`);
  }
  const source = sourceGrid(field);
  const target = chooseTarget(source, options);
  const weights = rememberedWeights(source, target, method, field.name);
  checkReach(weights, target, outside, field.name);

  const others = field.dims.filter((dim) => !source.dims.includes(dim));
  const { data, shape } = transposeField(field, [...others, ...source.dims]);
  const [oldCells, newCells] = [sizeOf(source.shape), target.lat.length * target.lon.length];
  const maps = data.length / oldCells;
  const isSameGrid =
    oldCells === newCells &&
    weights.sources.length === newCells &&
    weights.sources.every((cell, i) => cell === i && weights.starts[i] === i);
  const isUnchanged = isSameGrid && (options.precision ?? precisionOf(data)) === precisionOf(data);
  const result = isUnchanged ? data : allocateResult(data, maps * newCells, options);
  for (let map = 0; map < maps && !isUnchanged; map++) {
    const values = data.subarray(map * oldCells, (map + 1) * oldCells);
    applyWeights(weights, values, minCoverage, result.subarray(map * newCells, (map + 1) * newCells));
    if (map % 64 === 63 || map === maps - 1) reportProgress(options, "Regridding", map + 1, maps);
  }

  const [lat, lon] = source.lat.name === source.lat.dims[0] ? [source.lat.name, source.lon.name] : ["lat", "lon"];
  const isOld = ([name]: [string, unknown]): boolean => [source.lat.name, source.lon.name].includes(name);
  const describesOldGrid = /^(grid_mapping|coordinates|cell_measures|GRIB_.*(grid|Degrees|N[xy]).*)$/i;
  return {
    name: field.name,
    dims: [...others, lat, lon],
    shape: [...shape.slice(0, others.length), target.lat.length, target.lon.length],
    coords: {
      ...Object.fromEntries(Object.entries(coordinatesWithout(field, source.dims)).filter((each) => !isOld(each))),
      [lat]: { dims: [lat], values: target.lat, attrs: { units: "degrees_north", standard_name: "latitude" } },
      [lon]: { dims: [lon], values: target.lon, attrs: { units: "degrees_east", standard_name: "longitude" } },
    },
    attrs: Object.fromEntries(Object.entries(field.attrs).filter(([name]) => !describesOldGrid.test(name))),
    data: result,
  };
}

function sourceGrid(field: Field): Horizontal {
  const grid = horizontalOf(field);
  const { dims, shape, lat } = grid;
  const moves = dims.length > 2 || dims.includes(findTimeDimension(field) ?? "");
  if (!moves && (lat.dims.length < 2 || Math.min(...shape) > 1)) return grid;
  const cause = `has positions along ${dims.join(", ")} (${shape.join(" × ")}), which are no fixed grid`;
  throw new ClimodesError("GRID_MISMATCH", `${field.name} ${cause}. Use a field on a map of at least 2 × 2 cells.`);
}

/** By the old grid's latitudes. A long record is regridded in batches, and weights cost more than applying them. */
let lastWeights: WeakMap<Float64Array, { parts: readonly unknown[]; weights: Weights }> | undefined;

function rememberedWeights(source: Horizontal, target: Target, method: Method, name: string): Weights {
  const { lat, lon, latLine, lonLine } = target;
  const newGrid = [lat, lon, latLine.lower, latLine.upper, lonLine.lower, lonLine.upper].join(";");
  const layout = [source.lat.dims, source.lon.dims, source.shape].join(";");
  const parts = [source.lon.values, source.lat.bounds, source.lon.bounds, layout, newGrid, method];
  const last = (lastWeights ??= new WeakMap()).get(source.lat.values);
  if (last?.parts.every((part: unknown, i: number) => part === parts[i])) return last.weights;
  const weights = weightsFor(source, target, method, name);
  lastWeights.set(source.lat.values, { parts, weights });
  return weights;
}

function weightsFor(source: Horizontal, target: Target, method: Method, name: string): Weights {
  const conserves = method === "conservative";
  return collectWeights(target.lat.length * target.lon.length, method === "nearest", (add) => {
    const isMesh = Math.max(source.lat.dims.length, source.lon.dims.length) === 2;
    if (isMesh) (conserves ? conservativeFromMesh : bilinearFromMesh)(meshOf(source), target, add);
    else (conserves ? conservativeFromRows : bilinearFromRows)(rowGrid(source, name), target, add);
  });
}

function checkReach({ starts, sources }: Weights, { lat, lon }: Target, outside: string, name: string): void {
  const cell = starts.findIndex((start, i) => start === starts[i + 1]);
  if (cell < 0 || (outside === "missing" && sources.length > 0)) return;
  const place = `latitude ${lat[Math.floor(cell / lon.length)]}, longitude ${lon[cell % lon.length]}`;
  const cause = sources.length > 0 ? `does not reach ${place}` : "covers no cell of the new grid";
  const message = `${name} ${cause}, and regridding never extrapolates. Use a grid within the data, or data that covers it.`;
  throw new ClimodesError("GRID_MISMATCH", message);
}
