import { ClimodesError } from "@climodes/core";
import type { EofPair, OmiEofs } from "../eofs/eof-set";
import { describePeriod } from "../olr/calendar";
import { describeGrid, isSameGrid } from "../olr/grid";
import { toMaps, type Olr } from "../olr/maps";
import { matchDates, withAmplitudeAndPhase, type Pcs } from "../pcs/mjo-index";
import { blend, dot, unit } from "../vectors";
import { agreementOf, areClose, type Agreement, type Tolerance } from "./agreement";

export interface PairComparison {
  readonly eof1: Agreement;
  readonly eof2: Agreement;
  /** The largest angle between the two pairs' planes, in degrees. Signs and rotation do not change it. */
  readonly planeAngle: number;
}

export interface EofComparison {
  /** Every value of every pair is within the tolerance, and the sets are equally long. */
  readonly close: boolean;
  /** For each day of the year that both sets have. */
  readonly days: readonly PairComparison[];
}

export interface IndexComparison {
  /** Both PCs are within the tolerance on every shared day. */
  readonly close: boolean;
  /** The PCs of the days that both have. */
  readonly shared: readonly [Pcs, Pcs];
  readonly pc1: Agreement;
  readonly pc2: Agreement;
  readonly amplitude: Agreement;
  /** Of both PCs at once, about zero (Lin et al. 2008). */
  readonly bivariateCorrelation: number;
  /** The share of days with the same phase. */
  readonly samePhase: number;
  /** How far east of the second the first lies on average, in degrees of the phase diagram, weighted by amplitude. */
  readonly phaseLead: number;
}

/** Whether two records have the same times and grid, and values within a tolerance. */
export function isOlrClose(first: Olr, second: Olr, tolerance: Tolerance = {}): boolean {
  const [a, b] = [toMaps(first), toMaps(second)];
  return (
    isSameGrid(a, b) && areClose(a.time.values, b.time.values, { relative: 0 }) && areClose(a.data, b.data, tolerance)
  );
}

/** How closely two sets of EOFs on one grid agree, day by day. */
export function compareEofs(first: OmiEofs, second: OmiEofs, tolerance: Tolerance = {}): EofComparison {
  if (!isSameGrid(first, second)) {
    const message = `The two sets of EOFs lie on different grids (${describeGrid(first)}; ${describeGrid(second)}). Crop them with --lat, or compare their indices instead.`;
    throw new ClimodesError("GRID_MISMATCH", message);
  }
  const both = first.pairs.slice(0, second.pairs.length).map((pair, day) => [pair, second.pairs[day]]);
  const isClose = ([a, b]: EofPair[]): boolean =>
    areClose(a.eof1, b.eof1, tolerance) && areClose(a.eof2, b.eof2, tolerance);
  return {
    close: first.pairs.length === second.pairs.length && both.every(isClose),
    days: both.map(([a, b]) => ({
      eof1: agreementOf(a.eof1, b.eof1),
      eof2: agreementOf(a.eof2, b.eof2),
      planeAngle: planeAngle(a, b),
    })),
  };
}

/** Compares two indices on the dates that both have values for. */
export function compareIndices(first: Pcs, second: Pcs, tolerance: Tolerance = {}): IndexComparison {
  const matches = matchDates(second.time, first.time);
  const isKnown = ({ pc1, pc2 }: Pcs, day: number): boolean => Number.isFinite(pc1[day] + pc2[day]);
  const days = [...matches.keys()].filter((day) => isKnown(first, day) && isKnown(second, matches[day]));
  if (days.length < 2) {
    const message = `The two indices (${describePeriod(first.time)}; ${describePeriod(second.time)}) have under two days in common. Give indices of the same period.`;
    throw new ClimodesError("EMPTY_SELECTION", message);
  }
  const a = withAmplitudeAndPhase(pickDays(first, days));
  const b = withAmplitudeAndPhase(
    pickDays(
      second,
      days.map((day) => matches[day]),
    ),
  );
  const [along, across] = [dot(a.pc1, b.pc1) + dot(a.pc2, b.pc2), dot(a.pc2, b.pc1) - dot(a.pc1, b.pc2)];
  return {
    close: areClose(a.pc1, b.pc1, tolerance) && areClose(a.pc2, b.pc2, tolerance),
    shared: [a, b],
    pc1: agreementOf(a.pc1, b.pc1),
    pc2: agreementOf(a.pc2, b.pc2),
    amplitude: agreementOf(a.amplitude, b.amplitude),
    bivariateCorrelation: along / Math.sqrt(dot(a.amplitude, a.amplitude) * dot(b.amplitude, b.amplitude)),
    samePhase: a.phase.filter((phase, day) => phase === b.phase[day]).length / days.length,
    phaseLead: (Math.atan2(across, along) * 180) / Math.PI,
  };
}

function pickDays({ time, pc1, pc2 }: Pcs, days: readonly number[]): Pcs {
  const pick = (values: Float64Array): Float64Array => Float64Array.from(days, (day) => values[day]);
  return { time: { ...time, values: pick(time.values) }, pc1: pick(pc1), pc2: pick(pc2) };
}

/** Its sine is the most that a unit vector of one plane sticks out of the other. */
function planeAngle(first: EofPair, second: EofPair): number {
  const [u, v] = orthonormal(second);
  const [x, y] = orthonormal(first).map((eof) => blend(1, eof, -1, blend(dot(eof, u), u, dot(eof, v), v)));
  const [a, b, c] = [dot(x, x), dot(x, y), dot(y, y)];
  const sine = Math.sqrt((a + c) / 2 + Math.hypot((a - c) / 2, b));
  return (Math.asin(Math.min(sine, 1)) * 180) / Math.PI;
}

function orthonormal({ eof1, eof2 }: EofPair): Float64Array[] {
  const first = unit(eof1);
  return [first, unit(blend(1, eof2, -dot(eof2, first), first))];
}
