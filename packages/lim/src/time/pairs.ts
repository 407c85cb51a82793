import { ClimodesError } from "@climodes/core";
import { rowFinder, ticksOf, type Dates } from "./dates";
import { seasonYear, type Season } from "./season";

/** The rows of states that lie `tau` steps apart. */
export interface Pairs {
  readonly tau: number;
  readonly early: readonly number[];
  readonly late: readonly number[];
}

/** Pairs go by date, and both ends lie in one season, so none jumps a gap or a break. */
export function pairsOf(dates: Dates, tau: number, season?: Season): Pairs {
  const find = rowFinder(dates);
  const years = dates.values.map((time) => seasonYear(time, dates, season));
  const [early, late]: number[][] = [[], []];
  ticksOf(dates).forEach((tick, row) => {
    const partner = find(tick, tau);
    if (partner < 0 || years[row] !== years[partner]) return;
    early.push(row);
    late.push(partner);
  });
  return { tau, early, late };
}

export function fewestPairs(states: number): number {
  return states + 3;
}

export function checkPairs(pairs: Pairs, states: number, where: string = ""): Pairs {
  if (pairs.early.length >= fewestPairs(states)) return pairs;
  const cause = `only ${pairs.early.length} pairs of times${where} lie ${pairs.tau} step${pairs.tau === 1 ? "" : "s"} apart`;
  const need = `${states} state${states === 1 ? " needs" : "s need"} at least ${fewestPairs(states)}`;
  const message = `Too few pairs: ${cause}, and ${need}. Use a longer record or season, a shorter --tau, or fewer modes.`;
  throw new ClimodesError("TOO_FEW_VALUES", message);
}
