import {
  ClimodesError,
  findAxis,
  shortNumber,
  sizeOf,
  type AxisKind,
  type Coordinate,
  type Variable,
} from "@climodes/core";
import { sequence } from "./grid";

export interface Matching {
  /** What messages call the grid that is wanted: "the model". */
  readonly owner: string;
  /** Lets the source lack dimensions, along which its values then repeat. */
  readonly broadcast?: boolean;
}

const KINDS: readonly AxisKind[] = ["lat", "lon", "level"];

/**
 * For each cell of `target`, its place among the cells of `source`. The order of the dimensions, their
 * names and directions and the longitudes' convention may differ, and the source may cover more.
 */
export function matchGrid(source: Variable, target: Variable, { owner, broadcast }: Matching): Int32Array {
  const refuse = (cause: string): ClimodesError => {
    const wayOut = "Select the same region and level, or regrid it with climodes convert --regrid";
    const message = `The grid of ${source.name} differs from that of ${owner}: ${cause}. ${wayOut}.`;
    return new ClimodesError("GRID_MISMATCH", message);
  };
  const shapes = `it is ${describeShape(source)}, not ${describeShape(target)}`;
  const isFlat = source.dims.length === 1 && Object.keys(source.coords).length === 0;
  if (isFlat && source.shape[0] === sizeOf(target.shape)) return sequence(source.shape[0]);

  const partners = pairDimensions(source, target, broadcast);
  if (source.dims.some((dim, axis) => source.shape[axis] > 1 && !partners.includes(dim))) throw refuse(shapes);
  let cells = Int32Array.of(0);
  target.dims.forEach((dim, axis) => {
    const [length, from] = [target.shape[axis], source.dims.indexOf(partners[axis] ?? "")];
    const [has, wants] = [source.coords[partners[axis] ?? ""], target.coords[dim]];
    const kind = kindOf(target, dim);
    let positions: ArrayLike<number>;
    if (from < 0 || (source.shape[from] === 1 && (broadcast || (length === 1 && !kind)))) {
      if (length > 1 && !broadcast) throw refuse(shapes);
      positions = new Int32Array(length);
    } else if (has && wants) positions = matchPositions(has, wants, kind, (cause) => refuse(`its ${dim} ${cause}`));
    else if (source.shape[from] === length) positions = sequence(length);
    else throw refuse(shapes);
    cells = extend(cells, positions, sizeOf(source.shape.slice(from + 1)));
  });

  for (const kind of KINDS) {
    const [has, wants] = [findAxis(source, kind), findAxis(target, kind)];
    if (!has || !wants || (broadcast && has.values.length === 1)) continue;
    const [found, wanted] = [spread(has, source), spread(wants, target)];
    const cell = wanted.findIndex((value, i) => !isSamePlace(found[cells[i]], value, kind));
    if (cell >= 0)
      throw refuse(`its ${has.name} is ${shortNumber(found[cells[cell]], 6)}, not ${shortNumber(wanted[cell], 6)}`);
  }
  return cells;
}

/** A coordinate's value at every cell of its grid. */
export function spread({ dims, values }: Pick<Coordinate, "dims" | "values">, grid: Variable): Float64Array {
  const lengths = dims.map((dim) => grid.shape[grid.dims.indexOf(dim)]);
  let places = Int32Array.of(0);
  grid.dims.forEach((dim, axis) => {
    const stride = dims.includes(dim) ? sizeOf(lengths.slice(dims.indexOf(dim) + 1)) : 0;
    places = extend(places, sequence(grid.shape[axis]), stride);
  });
  const result = new Float64Array(places.length);
  for (let i = 0; i < places.length; i++) result[i] = values[places[i]];
  return result;
}

function extend(places: Int32Array, positions: ArrayLike<number>, stride: number): Int32Array<ArrayBuffer> {
  const result = new Int32Array(places.length * positions.length);
  for (let i = 0, next = 0; i < places.length; i++) {
    for (let j = 0; j < positions.length; j++) result[next++] = places[i] + positions[j] * stride;
  }
  return result;
}

/** The source's dimension for each of the target's: by name, by meaning, or else in order. */
function pairDimensions(source: Variable, target: Variable, broadcast?: boolean): (string | undefined)[] {
  const partners = target.dims.map((dim) => {
    const kind = kindOf(target, dim);
    return source.dims.includes(dim) ? dim : kind && source.dims.find((own) => kindOf(source, own) === kind);
  });
  const spare = source.dims.filter((dim, axis) => source.shape[axis] > 1 && !partners.includes(dim));
  const open = target.dims.filter((dim, axis) => target.shape[axis] > 1 && partners[axis] === undefined);
  if (broadcast && spare.length !== open.length) return partners;
  return partners.map((partner, axis) => partner ?? spare[open.indexOf(target.dims[axis])]);
}

function kindOf(grid: Variable, dim: string): AxisKind | undefined {
  return KINDS.find((kind) => findAxis(grid, kind)?.name === dim);
}

function matchPositions(
  has: Coordinate,
  wants: Coordinate,
  kind: AxisKind | undefined,
  refuse: (cause: string) => Error,
): ArrayLike<number> {
  const labels = wants.labels && has.labels;
  const isAt = (from: number, i: number): boolean =>
    labels ? labels[from] === wants.labels?.[i] : isSamePlace(has.values[from], wants.values[i], kind);
  let last = -1;
  const positions = Array.from(wants.values, (value, i) => {
    last = last + 1 < has.values.length && isAt(last + 1, i) ? last + 1 : has.values.findIndex((_, at) => isAt(at, i));
    if (last < 0) throw refuse(`lacks the value ${wants.labels?.[i] ?? shortNumber(value, 6)}`);
    return last;
  });
  const skips = positions.length > 2 && positions.slice(1).every((at, i) => Math.abs(at - positions[i]) > 1);
  if (skips && (kind === "lat" || kind === "lon")) throw refuse("is more finely spaced");
  return positions;
}

/** Coordinates are often stored as Float32, where 0.1 is not 0.1. */
function isSamePlace(a: number, b: number, kind?: AxisKind): boolean {
  const distance = Math.abs(a - b);
  if (Number.isNaN(distance)) return Number.isNaN(a) && Number.isNaN(b);
  if (kind === "lon") return Math.min(distance % 360, 360 - (distance % 360)) <= 1e-4;
  if (kind === "lat") return distance <= 1e-4;
  // One file has its levels in hPa and the next in Pa.
  return distance <= 1e-6 * Math.abs(b) || (kind === "level" && (a === 100 * b || b === 100 * a));
}

function describeShape({ dims, shape }: Variable): string {
  return dims.map((dim, axis) => `${shape[axis]} ${dim}`).join(" × ") || "a single value";
}
