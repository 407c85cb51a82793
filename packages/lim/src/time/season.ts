import { ClimodesError, dateOf, daysInMonth } from "@climodes/core";
import type { Clock } from "./dates";

/** The first and last day, each as 100 · month + day. It may cross New Year. */
export type Season = readonly [first: number, last: number];

/** From ["12-01", "02-28"]. */
export function parseSeason(ends: readonly string[]): Season {
  const days = [ends].flat().map((text) => {
    const [month, day] = /^(\d{1,2})-(\d{1,2})$/.exec(text)?.slice(1).map(Number) ?? [0, 0];
    const longest = month >= 1 && month <= 12 ? Math.max(30, daysInMonth(2000, month, "standard")) : 0;
    return day >= 1 && day <= longest ? 100 * month + day : NaN;
  });
  if (days.length === 2 && days.every(Number.isFinite)) return [days[0], days[1]];
  const message = `The season is ${[ends].flat().join("/")}, which is not two days of the year. Write it as month-day, such as 12-01/02-28.`;
  throw new ClimodesError("INVALID_OPTION", message);
}

/** What the model of a month trains on: from its 1st to the 28th of the next. */
export function seasonOfMonth(month: number): Season {
  return [100 * month + 1, 100 * ((month % 12) + 1) + 28];
}

/** The year in which the time's season began, or NaN outside the season. Monthly values go by their month. */
export function seasonYear(time: number, { calendar, step }: Clock, season: Season | undefined): number {
  if (!season || !calendar || (season[0] === 101 && season[1] === 1231)) return 0;
  const { year, month, day } = dateOf(time, calendar);
  const [date, first, last] = [100 * month + day, ...season].map((key) =>
    step?.unit === "month" ? Math.floor(key / 100) : key,
  );
  if (first <= last) return date >= first && date <= last ? year : NaN;
  if (date >= first) return year;
  return date <= last ? year - 1 : NaN;
}

export function inSeason(time: number, clock: Clock, season: Season | undefined): boolean {
  return !Number.isNaN(seasonYear(time, clock, season));
}

const BLENDING_DAYS = 7;

/** The months whose models forecast from a date, with weights that add up to 1. Monthly values take their own. */
export function monthWeights(time: number, { calendar = "standard", step }: Clock): [weight: number, month: number][] {
  const { year, month, day } = dateOf(time, calendar);
  if (step?.unit === "month") return [[1, month]];
  const fading = (days: number): number => 1 - Math.min(days, BLENDING_DAYS) / BLENDING_DAYS;
  const weights = [fading(day), 1, fading(daysInMonth(year, month, calendar) - day)];
  const sum = weights[0] + weights[1] + weights[2];
  return weights.flatMap((weight, i): [number, number][] =>
    weight > 0 ? [[weight / sum, ((month + 10 + i) % 12) + 1]] : [],
  );
}
