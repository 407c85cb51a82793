import { checkInteger } from "@climodes/core";
import type { EofPair } from "../eofs/eof-set";
import { blend } from "../vectors";

const PUBLISHED_ENDS = [293, 316];

/** The days of the year between which the bridge runs: those given, or else the published ones. */
export function bridgeEnds(yearLength: number, given?: readonly [number, number]): [number, number] {
  const [start, end] = given ?? PUBLISHED_ENDS.map((day) => (yearLength === 360 ? Math.round((day * 360) / 365) : day));
  checkInteger("The bridge's first day", start, 1, yearLength - 1);
  return [start, checkInteger("The bridge's last day", end, start + 1, yearLength)];
}

/**
 * In early November the two eigenvalues meet and the EOFs swing about, so the days between two sound pairs become
 * their linear blend (Kiladis et al. 2014). As in mjoindices, the last day before the end is left alone.
 */
export function bridgePairs(pairs: readonly EofPair[], [start, end]: readonly [number, number]): EofPair[] {
  const [from, to] = [pairs[start - 1], pairs[end - 1]];
  return pairs.map((pair, i) => {
    const day = i + 1;
    if (day <= start || day >= end - 1) return pair;
    const share = (day - start) / (end - start);
    const between = (name: "eof1" | "eof2"): Float64Array => blend(1 - share, from[name], share, to[name]);
    return { ...pair, eof1: between("eof1"), eof2: between("eof2") };
  });
}
