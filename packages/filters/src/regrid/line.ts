import { countBelow, DEGREE_TOLERANCE, eastward, RADIANS, shortestTurn } from "../degrees";

/** Distinct latitudes from south to north, or longitudes from west to east with no jump at the seam. */
export interface Line {
  readonly centres: Float64Array;
  /** Where each centre stood in the coordinate. */
  readonly places: readonly number[];
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly isLongitude: boolean;
  /** Whether it circles the globe. */
  readonly wraps: boolean;
}

/** Positions in a line's coordinate, with their weights. */
export type Stencil = readonly (readonly [place: number, weight: number])[];

export function latitudeLine(values: ArrayLike<number>, bounds?: Float64Array): Line {
  const places = risingPlaces(values, Infinity);
  const centres = Float64Array.from(places, (place) => values[place]);
  const edges = cellEdges(centres, false, bounds && places.map((place) => bounds.subarray(2 * place, 2 * place + 2)));
  // The outermost row of a Gaussian grid reaches the pole, although half a spacing does not.
  const toPole = (edge: number, i: number): number =>
    90 - Math.abs(edge) < (bounds ? 0 : 0.3 * (edges.upper[i] - edges.lower[i])) ? 90 * Math.sign(edge) : edge;
  const [lower, upper] = [edges.lower.map(toPole), edges.upper.map(toPole)];
  return { centres, places, lower, upper, isLongitude: false, wraps: false };
}

export function longitudeLine(values: ArrayLike<number>, bounds?: Float64Array): Line {
  const turned = Float64Array.from(values, (lon) => eastward(0, lon));
  const around = risingPlaces(turned, 360);
  const gaps = around.map((place, i) => eastward(turned[around[(i || around.length) - 1]], turned[place]));
  const [widest, second] = gaps.toSorted((a, b) => b - a);
  const wraps = around.length > 2 && widest <= 1.5 * second;
  const start = wraps ? 0 : gaps.indexOf(widest);
  const places = [...around.slice(start), ...around.slice(0, start)];
  const west = turned[places[0]];
  const centres = Float64Array.from(places, (place) => west + eastward(west, turned[place]));
  const given =
    bounds &&
    ((place: number, i: number) =>
      bounds.slice(2 * place, 2 * place + 2).map((edge) => centres[i] + shortestTurn(values[place], edge)));
  return { centres, places, ...cellEdges(centres, wraps, given && places.map(given)), isLongitude: true, wraps };
}

/** The one or two centres that a position lies between; none if it lies outside them all. */
export function linearStencil({ centres, places, isLongitude, wraps }: Line, degrees: number): Stencil {
  const west = centres[0] - DEGREE_TOLERANCE;
  const position = isLongitude ? west + eastward(west, degrees) : degrees;
  const next = countBelow(centres, position - DEGREE_TOLERANCE);
  if (Math.abs(centres[next] - position) <= DEGREE_TOLERANCE) return [[places[next], 1]];
  if (next === 0 || (next === centres.length && !wraps)) return [];
  const share = (position - centres[next - 1]) / ((centres[next] ?? centres[0] + 360) - centres[next - 1]);
  return [
    [places[next - 1], 1 - share],
    [places[next % places.length], share],
  ];
}

/** The cells that overlap an interval, each with the overlap in degrees of longitude, or in the sine of latitude. */
export function overlapStencil(line: Line, from: number, to: number): Stencil {
  const { lower, upper, places, isLongitude } = line;
  const measure = (degrees: number): number => (isLongitude ? degrees : Math.sin(degrees * RADIANS));
  const turn = isLongitude ? lower[0] + eastward(lower[0], from) - from : 0;
  const stencil: [number, number][] = [];
  for (const shift of isLongitude ? [turn, turn - 360] : [0]) {
    for (let i = countBelow(upper, from + shift); i < places.length && lower[i] < to + shift; i++) {
      const [start, end] = [Math.max(lower[i], from + shift), Math.min(upper[i], to + shift)];
      if (end - start > 1e-9) stencil.push([places[i], measure(end) - measure(start)]);
    }
  }
  return stencil;
}

/** Some grids repeat their first longitude at the end: each position counts once. */
function risingPlaces(values: ArrayLike<number>, period: number): number[] {
  const all = Array.from(values, (_, place) => place).filter((place) => Number.isFinite(values[place]));
  all.sort((a, b) => values[a] - values[b]);
  const isNew = (place: number, i: number): boolean =>
    Math.min(values[place] - values[all[i - 1]], values[all[0]] + period - values[place]) > DEGREE_TOLERANCE;
  return all.filter((place, i) => i === 0 || isNew(place, i));
}

function cellEdges(centres: Float64Array, wraps: boolean, given?: Float64Array[]): Pick<Line, "lower" | "upper"> {
  if (given) {
    return {
      lower: Float64Array.from(given, (pair) => Math.min(...pair)),
      upper: Float64Array.from(given, (pair) => Math.max(...pair)),
    };
  }
  const last = centres.length - 1;
  const before = wraps ? centres[last] - 360 : 2 * centres[0] - (centres[1] ?? centres[0]);
  const after = wraps ? centres[0] + 360 : 2 * centres[last] - (centres[last - 1] ?? centres[last]);
  return {
    lower: centres.map((centre, i) => (centre + (centres[i - 1] ?? before)) / 2),
    upper: centres.map((centre, i) => (centre + (centres[i + 1] ?? after)) / 2),
  };
}
