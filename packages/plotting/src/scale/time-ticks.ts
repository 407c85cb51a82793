import { dateOf, daysInMonth, SECONDS_PER_DAY, timeOf, type Calendar, type CalendarDate } from "@climodes/core";
import { range, ticks } from "d3-array";
import type { Interval } from "./extent";

/** A label of two lines has a line break in it. */
export interface Tick {
  readonly value: number;
  readonly label: string;
}

export const MONTH_NAMES: readonly string[] = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

const [HOUR, DAY, MONTH, YEAR] = [3600, SECONDS_PER_DAY, 30 * SECONDS_PER_DAY, 365 * SECONDS_PER_DAY];
const CLOCK_STEPS = [1, 5, 15, 60, 300, 900, 1800, HOUR, 3 * HOUR, 6 * HOUR, 12 * HOUR, DAY];
const DAYS_OF_MONTH = [range(1, 30, 2), [1, 6, 11, 16, 21, 26], [1, 11, 21], [1, 16]];

/**
 * At most about `count` ticks at round dates of any calendar. Across the page, the larger part of a date stands on a
 * second line, and only where it changes.
 */
export function timeTicks(span: Interval, calendar: Calendar, count: number, isAcross: boolean): Tick[] {
  const { times, parts } = roundTimes(span, calendar, (span[1] - span[0]) / count);
  const inside = times.filter((time) => time >= span[0] && time <= span[1]);
  const labels = inside.map((time) => parts(dateOf(time, calendar)));
  return labels.map(([small, large], i) => {
    if (!large || (isAcross && large === labels[i - 1]?.[1])) return { value: inside[i], label: small };
    return { value: inside[i], label: `${small}${isAcross ? "\n" : " "}${large}` };
  });
}

interface RoundTimes {
  readonly times: number[];
  parts(date: CalendarDate): readonly string[];
}

function roundTimes([start, end]: Interval, calendar: Calendar, shortest: number): RoundTimes {
  const [first, last] = [dateOf(start, calendar), dateOf(end, calendar)];
  const dayParts = ({ day, month, year }: CalendarDate): string[] => [`${day} ${MONTH_NAMES[month - 1]}`, `${year}`];
  const monthParts = ({ month, year }: CalendarDate): string[] => [MONTH_NAMES[month - 1], `${year}`];
  const inMonths = (every: number, days: readonly number[]): number[] =>
    range(first.year * 12, (last.year + 1) * 12, every).flatMap((months) => {
      const [year, month] = [Math.floor(months / 12), months - 12 * Math.floor(months / 12) + 1];
      const opening = timeOf({ year, month, day: 1 }, calendar);
      return days.filter((day) => day < daysInMonth(year, month, calendar)).map((day) => opening + (day - 1) * DAY);
    });

  const step = CLOCK_STEPS.find((candidate) => candidate >= shortest);
  if (step) {
    const times = range(Math.ceil(start / step), Math.floor(end / step) + 1).map((i) => i * step);
    const clock = ({ hour, minute, second }: CalendarDate): string =>
      [hour, minute, ...(step < 60 ? [second] : [])].map((part) => String(part).padStart(2, "0")).join(":");
    return { times, parts: step === DAY ? dayParts : (date) => [clock(date), dayParts(date).join(" ")] };
  }
  const days = DAYS_OF_MONTH.find((candidate) => MONTH / candidate.length >= shortest);
  if (days) return { times: inMonths(1, days), parts: dayParts };
  const months = [1, 2, 3, 6].find((candidate) => candidate * MONTH >= shortest);
  if (months) return { times: inMonths(months, [1]), parts: monthParts };

  const [from, to] = [first.year, last.year];
  const years = shortest <= YEAR ? range(from, to + 1) : ticks(from, to, (end - start) / shortest);
  const times = years.filter(Number.isInteger).map((year) => timeOf({ year, month: 1, day: 1 }, calendar));
  return { times, parts: ({ year }) => [`${year}`] };
}
