import { allocate, ClimodesError, dayOfYear, type TimeAxis } from "@climodes/core";
import { parallelFor } from "@climodes/linalg";
import { everyDaySampled, type BandPassed } from "../band-passed";
import { checkEofs, type EofPair, type OmiEofs } from "../eofs/eof-set";
import task from "../generated/overlaps.task";
import { treatLeapDays, yearLengthOf, type LeapYearOptions } from "../olr/calendar";
import { describeGrid, isSameGrid } from "../olr/grid";
import { toMaps, type Maps, type Olr } from "../olr/maps";
import { dot } from "../vectors";
import type { Pcs } from "./mjo-index";

const PAIRS_IN_CHUNK = 23;

/**
 * The least-squares coefficients of each map on its day's pair, in the maps' own units: neither filtered nor
 * normalised. EOFs of 365 days have no place for 29 February, which is left out.
 */
export function projectOnEofs(maps: Olr, eofs: OmiEofs): Pcs {
  checkEofs(eofs);
  return projectMaps(everyDaySampled(treatLeapDays(toMaps(maps), leapYearsOf(eofs))), eofs);
}

/** The least-squares coefficients of one map, latitude × longitude, on a pair that need not be orthonormal. */
export function projectMap(map: ArrayLike<number>, pair: EofPair): [number, number] {
  const values = Float64Array.from(map);
  if (values.length === pair.eof1.length) return leastSquares(pair)(dot(values, pair.eof1), dot(values, pair.eof2));
  const message = `The map has ${values.length} cells, but the EOFs have ${pair.eof1.length}. Interpolate it to their grid.`;
  throw new ClimodesError("GRID_MISMATCH", message);
}

export function projectMaps(maps: BandPassed, eofs: OmiEofs): Pcs {
  checkSameGrid(maps, eofs);
  const pairOfDay = pairsOfDays(maps.time, eofs.pairs.length);
  const solvers = eofs.pairs.map(leastSquares);
  const { first: pc1, second: pc2 } = overlapsWithPairs(maps, eofs, pairOfDay);
  pairOfDay.forEach((pair, day) => ([pc1[day], pc2[day]] = solvers[pair](pc1[day], pc2[day])));
  return { time: maps.time, pc1, pc2 };
}

export function checkSameGrid(maps: Omit<Maps, "data">, eofs: OmiEofs): void {
  if (isSameGrid(maps, eofs)) return;
  const message = `The EOFs lie on another grid (${describeGrid(eofs)}) than ${maps.name} (${describeGrid(maps)}). Interpolate it with interpolateOlr(olr, eofs).`;
  throw new ClimodesError("GRID_MISMATCH", message);
}

/** The treatment of leap years that a set of EOFs asks of the data. */
export function leapYearsOf({ pairs }: OmiEofs, options: LeapYearOptions = {}): Required<LeapYearOptions> {
  return { leapYears: pairs.length === 365 ? "none" : (options.leapYears ?? "original") };
}

/** Each day's pair, from 0. Between a year of 360 days and a longer one, it is the pair as far through the year. */
export function pairsOfDays({ values, calendar }: TimeAxis, pairs: number): Int16Array {
  const stretch = Math.min(pairs, 365) / Math.min(yearLengthOf(calendar), 365);
  return Int16Array.from(values, (time) =>
    Math.min(Math.floor((dayOfYear(time, calendar) - 0.5) * stretch), pairs - 1),
  );
}

/** Each day's dot products with both maps of its pair. */
function overlapsWithPairs(
  { record }: BandPassed,
  eofs: OmiEofs,
  pairOfDay: Int16Array,
): Record<"first" | "second", Float64Array> {
  const pairs = allocate(Float64Array, 2 * eofs.pairs.length * record.cols);
  eofs.pairs.flatMap(({ eof1, eof2 }) => [eof1, eof2]).forEach((map, i) => pairs.set(map, i * record.cols));
  const output = { first: new Float64Array(pairOfDay.length), second: new Float64Array(pairOfDay.length) };
  parallelFor(
    task,
    { ...record, ...output, pairs, pairOfDay, pairsInChunk: PAIRS_IN_CHUNK },
    {
      chunks: Math.ceil(eofs.pairs.length / PAIRS_IN_CHUNK),
      writes: ["first", "second"],
      milliseconds: (pairOfDay.length * record.cols) / 3e5,
    },
  );
  return output;
}

/** Solves the normal equations, given a map's dot products with the pair. */
function leastSquares({ eof1, eof2 }: EofPair): (first: number, second: number) => [number, number] {
  const [a, b, c] = [dot(eof1, eof1), dot(eof1, eof2), dot(eof2, eof2)];
  const determinant = a * c - b * b;
  if (determinant > 1e-12 * a * c) {
    return (first, second) => [(c * first - b * second) / determinant, (a * second - b * first) / determinant];
  }
  const message =
    "A day's two EOFs are parallel or zero, so its PCs cannot be told apart. Keep more latitudes, or fit them again.";
  throw new ClimodesError("SINGULAR_MATRIX", message);
}
