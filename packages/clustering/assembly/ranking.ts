import { fillLine, LINE } from "./tile";

// The two nearest centres of each row of a tile, as lines of doubles.
export const DISTANCES = memory.data(320, 64);
export const BEST = DISTANCES + LINE;
export const SECOND = DISTANCES + 2 * LINE;
export const BEST_CENTRE = DISTANCES + 3 * LINE;
export const SECOND_CENTRE = DISTANCES + 4 * LINE;

export function clearRanking(): void {
  fillLine(BEST, Infinity);
  fillLine(SECOND, Infinity);
  fillLine(BEST_CENTRE, 0);
}

function rankPair(at: usize, centre: v128): void {
  const distance = v128.load(DISTANCES + at);
  const best = v128.load(BEST + at);
  v128.store(SECOND + at, f64x2.pmin(v128.load(SECOND + at), f64x2.pmax(best, distance)));
  v128.store(BEST + at, f64x2.pmin(best, distance));
  v128.store(BEST_CENTRE + at, v128.bitselect(centre, v128.load(BEST_CENTRE + at), f64x2.lt(distance, best)));
}

/** Takes in the `DISTANCES` to one more centre. A tie stays with the centre that came first. */
export function rank(centre: i32): void {
  const index = f64x2.splat(centre);
  inline.always(rankPair(0, index));
  inline.always(rankPair(16, index));
  inline.always(rankPair(32, index));
  inline.always(rankPair(48, index));
}

/** Keeps `SECOND_CENTRE` as well, when called before `rank`. */
export function rankRunnerUp(centre: i32): void {
  const index = f64x2.splat(centre);
  for (let at: usize = 0; at < LINE; at += 16) {
    const distance = v128.load(DISTANCES + at);
    const beatsSecond = f64x2.lt(distance, v128.load(SECOND + at));
    const beatsBest = f64x2.lt(distance, v128.load(BEST + at));
    const kept = v128.bitselect(index, v128.load(SECOND_CENTRE + at), beatsSecond);
    v128.store(SECOND_CENTRE + at, v128.bitselect(v128.load(BEST_CENTRE + at), kept, beatsBest));
  }
}
