import type { OmiEofs } from "./eofs/eof-set";
import type { Pcs } from "./pcs/mjo-index";
import { dot } from "./vectors";

/** One whole phase, in degrees. EOFs of the observed record turn by about 30° at most, at the end of the year. */
const LARGEST_SOUND_TURN = 45;

/** Where the two eigenvalues meet, as they often do in a short record, a pair may swing round or swap. */
export function doubtsAboutContinuity({ pairs }: OmiEofs, isRotated: boolean): string[] {
  const turns = pairs.map((pair, day) => {
    const next = pairs[(day + 1) % pairs.length];
    return Math.max(degreesBetween(pair.eof1, next.eof1), degreesBetween(pair.eof2, next.eof2));
  });
  const largest = Math.max(...turns);
  if (largest <= LARGEST_SOUND_TURN) return [];
  const wayOut = isRotated ? "Use a longer record" : "Use --postprocess rotation, or a longer record";
  return [
    `The EOFs turn by ${Math.round(largest)}° after day ${turns.indexOf(largest) + 1} of the year, so the phase jumps there. ${wayOut}.`,
  ];
}

/** The rule for the signs assumes patterns like the observed ones, and may mirror the phase diagram of others. */
export function doubtsAboutDirection({ pc1, pc2 }: Pcs): string[] {
  const sweep = dot(pc1.subarray(0, -1), pc2.subarray(1)) - dot(pc2.subarray(0, -1), pc1.subarray(1));
  if (sweep >= 0) return [];
  return [
    "The index mostly turns clockwise, so its phases are not the usual ones. Check the EOF maps and the phase composites, or project on EOFs of observations with --eofs.",
  ];
}

function degreesBetween(a: Float64Array, b: Float64Array): number {
  return (Math.acos(Math.max(-1, Math.min(1, dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b))))) * 180) / Math.PI;
}
