import { checkChoice } from "@climodes/core";
import { checkEofs, type OmiEofs } from "../eofs/eof-set";
import { bridgeEnds, bridgePairs } from "./bridge";
import { rotatePairs } from "./rotation";
import { alignSigns } from "./signs";

const METHODS = ["kiladis2014", "rotation", "none"] as const;

export interface PostprocessOptions {
  /**
   * `kiladis2014` (the default) aligns the signs and bridges early November. `rotation` aligns the signs, then turns
   * each pair within its plane so that it changes least from day to day. `none` leaves the signs arbitrary.
   */
  readonly postprocess?: (typeof METHODS)[number];
  /** The days of the year that `kiladis2014` blends between: 293 and 316 unless given. False leaves them alone. */
  readonly bridge?: readonly [number, number] | false;
}

/** Makes the pairs of neighbouring days continuous. Eigenvalues stay those of the raw pairs. */
export function postprocessEofs(eofs: OmiEofs, options: PostprocessOptions = {}): OmiEofs {
  checkEofs(eofs);
  const { method, ends } = checkPostprocessing(eofs.pairs.length, options);
  if (method === "none") return eofs;
  const aligned = alignSigns(eofs);
  const { lat, lon } = eofs;
  if (method === "rotation") return { lat, lon, pairs: rotatePairs(aligned) };
  return { lat, lon, pairs: ends ? bridgePairs(aligned, ends) : aligned };
}

export function checkPostprocessing(
  yearLength: number,
  { postprocess = "kiladis2014", bridge }: PostprocessOptions,
): { method: (typeof METHODS)[number]; ends: [number, number] | false } {
  const method = checkChoice("postprocess", postprocess, METHODS);
  return { method, ends: method === "kiladis2014" && bridge !== false && bridgeEnds(yearLength, bridge) };
}
