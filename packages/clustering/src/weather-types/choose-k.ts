import type { ScoreAtK } from "./model";

/** The index depends on the starts by about this much, so a smaller lead is none. */
const RESOLUTION = 0.01;

/**
 * The most classifiable k among those above the noise's 90 % level; of equals, the one farthest above it.
 * Where none is above it, the one that comes closest.
 */
export function chooseK<Score extends ScoreAtK>(scores: readonly Score[]): { chosen: Score; standsOut: boolean } {
  const lead = ({ classifiability, noise }: Score): number => classifiability - (noise?.upper ?? -1);
  const above = scores.filter((score) => lead(score) >= RESOLUTION);
  const highest = Math.max(...above.map(({ classifiability }) => classifiability));
  const candidates =
    above.length > 0 ? above.filter(({ classifiability }) => classifiability > highest - 1e-9) : scores;
  const chosen = candidates.reduce((best, score) => (lead(score) > lead(best) + 1e-9 ? score : best));
  return { chosen, standsOut: above.length > 0 };
}
