import type { EofPair, OmiEofs } from "../eofs/eof-set";
import { DEGREE_TOLERANCE, type Grid } from "../olr/grid";
import { scaled } from "../vectors";

type Range = readonly [number, number];

const LATITUDES: Range = [-15, 5];

/** On 1 January each EOF is higher over the first of its longitudes than over the second, as the published ones are. */
const DIPOLES: Record<"eof1" | "eof2", readonly [Range, Range]> = {
  eof1: [
    [120, 170],
    [55, 95],
  ],
  eof2: [
    [170, 210],
    [90, 140],
  ],
};

/** Gives the first pair the published signs, and each later EOF the sign that is nearer to the day before. */
export function alignSigns(eofs: OmiEofs): EofPair[] {
  const aligned: EofPair[] = [];
  for (const pair of eofs.pairs) {
    const yesterday = aligned.at(-1);
    const orient = (name: "eof1" | "eof2"): Float64Array => {
      const eof = pair[name];
      const [high, low] = DIPOLES[name];
      const isReversed = yesterday
        ? isNearerReversed(eof, yesterday[name])
        : boxMean(eofs, eof, high) < boxMean(eofs, eof, low);
      return isReversed ? scaled(-1, eof) : eof;
    };
    aligned.push({ ...pair, eof1: orient("eof1"), eof2: orient("eof2") });
  }
  return aligned;
}

function isNearerReversed(today: Float64Array, yesterday: Float64Array): boolean {
  let gain = 0;
  for (let i = 0; i < today.length; i++) gain += Math.abs(today[i] - yesterday[i]) - Math.abs(today[i] + yesterday[i]);
  return gain > 0;
}

function boxMean({ lat, lon }: Grid, map: Float64Array, longitudes: Range): number {
  const columns = withinOrNearest(lon, longitudes);
  const values = withinOrNearest(lat, LATITUDES).flatMap((row) => columns.map((i) => map[row * lon.length + i]));
  return values.reduce((sum, value) => sum + value) / values.length;
}

/** A coarse or cropped grid may have no line within a box. */
function withinOrNearest(axis: Float64Array, [from, to]: Range): number[] {
  const distances = Array.from(axis, (degrees) => Math.max(from - degrees, degrees - to, 0));
  const nearest = Math.min(...distances);
  return distances.flatMap((distance, i) => (distance <= nearest + DEGREE_TOLERANCE ? [i] : []));
}
