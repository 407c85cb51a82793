import type { ScoreAtK } from "./model";

/** The index depends on the starts by about this much, so a smaller lead over the noise shows nothing. */
const CLEAR_LEAD = 0.01;
const ROUNDING = 1e-9;

/** The most classifiable k that reaches the noise's 90 % level, or the closest where none is clearly above it. */
export function chooseK<Score extends ScoreAtK>(scores: readonly Score[]): { chosen: Score; standsOut: boolean } {
  const lead = ({ classifiability, noise }: Score): number => classifiability - (noise?.upper ?? -1);
  const standsOut = scores.some((score) => lead(score) >= CLEAR_LEAD);
  // Almost any data halves along its first PC from every start, so k = 2 needs a clear lead.
  const above = scores.filter((score) => lead(score) >= (score.k === 2 ? CLEAR_LEAD : -ROUNDING));
  const highest = Math.max(...above.map(({ classifiability }) => classifiability));
  const candidates = standsOut ? above.filter(({ classifiability }) => classifiability > highest - ROUNDING) : scores;
  return {
    chosen: candidates.reduce((best, score) => (lead(score) > lead(best) + ROUNDING ? score : best)),
    standsOut,
  };
}
