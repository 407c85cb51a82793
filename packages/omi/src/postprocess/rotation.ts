import type { EofPair } from "../eofs/eof-set";
import { blend, dot, unit } from "../vectors";

/**
 * Carries the first pair through each day's plane, turning it a little each day so that it meets itself again after a
 * year (Weidman et al. 2022).
 */
export function rotatePairs(pairs: readonly EofPair[]): EofPair[] {
  const [first, ...later] = pairs;
  const returned = normalised([...later, first].reduce(projectOnPlane, first));
  const mismatch = Math.acos(Math.max(-1, Math.min(1, dot(returned.eof1, first.eof1))));
  const dailyTurn = (dot(returned.eof2, first.eof1) > 0 ? mismatch : -mismatch) / pairs.length;

  let carried = first;
  const rotated = later.map((plane) => {
    carried = turned(projectOnPlane(carried, plane), dailyTurn);
    return { ...plane, ...normalised(carried) };
  });
  return [first, ...rotated];
}

function projectOnPlane({ eof1, eof2 }: EofPair, plane: EofPair): EofPair {
  const project = (eof: Float64Array): Float64Array =>
    blend(dot(eof, plane.eof1), plane.eof1, dot(eof, plane.eof2), plane.eof2);
  return { eof1: project(eof1), eof2: project(eof2) };
}

function turned({ eof1, eof2 }: EofPair, angle: number): EofPair {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return { eof1: blend(cos, eof1, sin, eof2), eof2: blend(-sin, eof1, cos, eof2) };
}

function normalised({ eof1, eof2 }: EofPair): EofPair {
  return { eof1: unit(eof1), eof2: unit(eof2) };
}
