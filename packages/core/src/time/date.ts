import { ClimodesError } from "../error";
import { dayFromNumber, dayNumber, type Calendar, type CalendarDay } from "./calendar";

export const SECONDS_PER_DAY = 86400;

export interface CalendarDate extends CalendarDay {
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
}

/** Times are seconds since 1970-01-01T00:00:00 on the calendar, so no result depends on a time zone. */
export interface TimeAxis {
  readonly values: Float64Array;
  readonly calendar: Calendar;
}

/** The date and time of day of `time`, which is in seconds since 1970-01-01 on that calendar. */
export function dateOf(time: number, calendar: Calendar): CalendarDate {
  const days = Math.floor(time / SECONDS_PER_DAY);
  const seconds = time - days * SECONDS_PER_DAY;
  const { year, month, day } = dayFromNumber(days, calendar);
  const [hour, minute] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
  return { year, month, day, hour, minute, second: seconds % 60 };
}

/** The time of a date. A day that the calendar lacks is an error. */
export function timeOf(date: CalendarDay & Partial<CalendarDate>, calendar: Calendar): number {
  const { year, month, day, hour = 0, minute = 0, second = 0 } = date;
  const days = dayNumber(date, calendar);
  const found = dayFromNumber(days, calendar);
  if (found.year !== year || found.month !== month || found.day !== day) {
    throw new ClimodesError("INVALID_TIME", `${formatDay(date)} is not a date on the ${calendar} calendar.`);
  }
  return days * SECONDS_PER_DAY + hour * 3600 + minute * 60 + second;
}

/** 1 on 1 January. */
export function dayOfYear(time: number, calendar: Calendar): number {
  const days = Math.floor(time / SECONDS_PER_DAY);
  return days - dayNumber({ year: dayFromNumber(days, calendar).year, month: 1, day: 1 }, calendar) + 1;
}

/** `YYYY-MM-DD`. */
export function formatDate(time: number, calendar: Calendar): string {
  return formatDay(dateOf(time, calendar));
}

/** `YYYY-MM-DDThh:mm:ss`. */
export function formatTime(time: number, calendar: Calendar): string {
  const date = dateOf(time, calendar);
  return `${formatDay(date)}T${[date.hour, date.minute, Math.floor(date.second)].map(twoDigits).join(":")}`;
}

function formatDay({ year, month, day }: CalendarDay): string {
  return `${year < 0 ? "-" : ""}${String(Math.abs(year)).padStart(4, "0")}-${twoDigits(month)}-${twoDigits(day)}`;
}

function twoDigits(value: number): string {
  return String(value).padStart(2, "0");
}
