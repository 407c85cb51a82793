import { ClimodesError, dateOf, type TimeAxis } from "@climodes/core";

/** The two principal components of each day. */
export interface Pcs {
  readonly time: TimeAxis;
  readonly pc1: Float64Array;
  readonly pc2: Float64Array;
}

export interface MjoIndex extends Pcs {
  /** √(PC1² + PC2²). */
  readonly amplitude: Float64Array;
  /** 1 to 8, as for the RMM index: 2 and 3 have convection over the Indian Ocean, 6 and 7 over the western Pacific. */
  readonly phase: Float64Array;
}

/** Adds amplitude and phase to the PCs of the OMI. The phase diagram has x = PC2 and y = −PC1. */
export function withAmplitudeAndPhase(pcs: Pcs): MjoIndex {
  const { time, pc1, pc2 } = pcs;
  if (pc1.length !== time.values.length || pc2.length !== time.values.length) {
    const message = `The index has ${time.values.length} dates, but ${pc1.length} and ${pc2.length} values of its PCs.`;
    throw new ClimodesError("SHAPE_MISMATCH", message);
  }
  const amplitude = Float64Array.from(pc1, (value, day) => Math.hypot(value, pc2[day]));
  const phase = amplitude.map((_, day) => (Math.floor(octantsAt(pcs, day)) % 8) + 1);
  return { time, pc1, pc2, amplitude, phase };
}

/** The angle in the phase diagram, anticlockwise from the start of phase 1, in eighths of a turn. */
export function octantsAt({ pc1, pc2 }: Pcs, day: number): number {
  return 4 + (4 * Math.atan2(-pc1[day], pc2[day])) / Math.PI;
}

/** The shorter way from one such angle to another: positive eastward. */
export function octantsBetween(from: number, to: number): number {
  return ((to - from + 12) % 8) - 4;
}

/** For each time of `other`, the position of the same date in `time`, or −1. Calendars may differ. */
export function matchDates(time: TimeAxis, other: TimeAxis): number[] {
  const keysOf = ({ values, calendar }: TimeAxis): number[] =>
    Array.from(values, (value) => dateOf(value, calendar)).map(({ year, month, day }) => 512 * year + 32 * month + day);
  const positions = new Map(keysOf(time).map((key, i) => [key, i]));
  return keysOf(other).map((key) => positions.get(key) ?? -1);
}
