import { dateOf, SECONDS_PER_DAY, timeOf, type Calendar } from "@climodes/core";
import type { Timeline } from "./timeline";

/** The time that a series' values stand for, without its gaps. Durations are in the timeline's units. */
export interface Coverage {
  readonly timeline: Timeline;
  /** Of the values that are not missing. */
  readonly positions: Float64Array;
  /** How long each of them stands for. */
  readonly spans: Float64Array;
  /** The usual distance between them. */
  readonly step: number;
  /** A list of events at uneven times, in which a gap cannot be told from a calm. */
  readonly isIrregular: boolean;
  /** Which of the twelve months the record ever has. A record of winters counts a winter as a year. */
  readonly season: readonly boolean[];
  readonly years: number;
}

/** A stretch that is sampled more coarsely than the rest still counts in full, up to this step. */
const COARSEST_STRETCH = 6 * 3600;
const ALL_YEAR: readonly boolean[] = Array<boolean>(12).fill(true);

export function coverageOf(timeline: Timeline, positions: Float64Array): Coverage {
  const { calendar, yearLength } = timeline;
  if (!calendar || positions.length < 2) {
    const spans = new Float64Array(positions.length).fill(1);
    return {
      timeline,
      positions,
      spans,
      step: 1,
      isIrregular: false,
      season: ALL_YEAR,
      years: spans.length / yearLength,
    };
  }
  const distances = positions.subarray(1).map((position, i) => position - positions[i]);
  const step = median(distances);
  const usual = distances.reduce((count, distance) => count + Number(Math.abs(distance - step) < 0.1 * step), 0);
  const isIrregular = step > 1.5 * SECONDS_PER_DAY && usual < 0.45 * distances.length;
  const spans = positions.map((_, i) => {
    if (i === distances.length) return step;
    if (isIrregular || distances[i] <= 1.5 * step) return distances[i];
    const localStep = median(distances.subarray(Math.max(0, i - 5), i + 6));
    return localStep <= COARSEST_STRETCH ? Math.min(distances[i], localStep) : step;
  });
  const showsSeason = !isIrregular && step < 32 * SECONDS_PER_DAY && spanOf(positions) > 2 * yearLength;
  const season = showsSeason ? monthsObserved(positions, calendar) : ALL_YEAR;
  const observed = spans.reduce((sum, span) => sum + span, 0);
  return { timeline, positions, spans, step, isIrregular, season, years: observed / seasonLength(season, timeline) };
}

/** When a month begins, counting months from January of the year 0. */
export function monthStart(month: number, calendar: Calendar): number {
  const year = Math.floor(month / 12);
  return timeOf({ year, month: month - 12 * year + 1, day: 1 }, calendar);
}

export function monthOf(time: number, calendar: Calendar): number {
  const { year, month } = dateOf(time, calendar);
  return 12 * year + month - 1;
}

/** 0 for January. */
export function monthOfYear(month: number): number {
  return ((month % 12) + 12) % 12;
}

export function seasonWarnings({ season }: Coverage): string[] {
  if (season.every(Boolean)) return [];
  const months = season.flatMap((isIn, month) => (isIn ? [month + 1] : []));
  return [
    `The record has only the months ${months.join(", ")}. Each such season counts as a year, and the levels hold for it alone.`,
  ];
}

export function spanOf(positions: Float64Array): number {
  return positions[positions.length - 1] - positions[0];
}

function median(values: Float64Array): number {
  return values.slice().sort()[(values.length - 1) >> 1];
}

function monthsObserved(positions: Float64Array, calendar: Calendar): boolean[] {
  const season = Array<boolean>(12).fill(false);
  for (let i = 0, end = -Infinity; i < positions.length; i++) {
    if (positions[i] < end) continue;
    const month = monthOf(positions[i], calendar);
    season[monthOfYear(month)] = true;
    end = monthStart(month + 1, calendar);
  }
  return season;
}

function seasonLength(season: readonly boolean[], { calendar, yearLength }: Timeline): number {
  if (!calendar || season.every(Boolean)) return yearLength;
  let length = 0;
  for (let month = 12 * 2000; month < 12 * 2004; month++) {
    if (season[month % 12]) length += (monthStart(month + 1, calendar) - monthStart(month, calendar)) / 4;
  }
  return length;
}
