import { ClimodesError } from "../error";
import { dayNumber, daysInMonth, type Calendar } from "./calendar";
import { SECONDS_PER_DAY, timeOf } from "./date";

const DAY = String.raw`(-?\d{1,6})(?:-(\d{1,2})(?:-(\d{1,2}))?)?`;
const CLOCK = String.raw`(?:(?:T|\s+)(\d{1,2})(?::(\d{1,2})(?::(\d{1,2}(?:\.\d*)?))?)?)?`;
const ZONE = String.raw`\s*(?:Z|UTC|GMT)?(?:(?:([+-])|\s)(\d{1,2})(?::?(\d{2}))?)?`;
const TIMESTAMP = new RegExp(`^${DAY}${CLOCK}${ZONE}$`, "i");

/** The span that a date names, as [start, end): "1980" is that whole year, "1980-03-01" that whole day. */
export function parsePeriod(text: string, calendar: Calendar): [start: number, end: number] {
  const match = TIMESTAMP.exec(text.trim().replace(/^(\d{4})(\d{2})(\d{2})(?!\d)/, "$1-$2-$3"));
  const [year, month, day, hour, minute, second] = (match?.slice(1, 7) ?? []).map((part) => Number(part));
  if (!match || hour > 24 || minute > 59 || second >= 61 || (Number.isNaN(day) && (match[4] || match[8]))) {
    throw new ClimodesError("INVALID_TIME", `"${text}" is not a date. Write it as 1980, 1980-03 or 1980-03-01T12:00.`);
  }
  const given = (value: number, otherwise: number): number => (Number.isNaN(value) ? otherwise : value);
  const zone = (match[7] === "-" ? -60 : 60) * (Number(match[8] ?? 0) * 60 + Number(match[9] ?? 0));
  const clock = given(hour, 0) * 3600 + given(minute, 0) * 60 + given(second, 0);
  const start = timeOf({ year, month: given(month, 1), day: given(day, 1) }, calendar) + clock - zone;

  if (Number.isNaN(day)) {
    const lastMonth = given(month, 12);
    const lastDay = dayNumber({ year, month: lastMonth, day: daysInMonth(year, lastMonth, calendar) }, calendar);
    return [start, (lastDay + 1) * SECONDS_PER_DAY];
  }
  const partsGiven = [hour, minute, second].filter((part) => !Number.isNaN(part)).length;
  return [start, start + [SECONDS_PER_DAY, 3600, 60, 1][partsGiven]];
}

/** The time at which an ISO-like date begins. */
export function parseTime(text: string, calendar: Calendar): number {
  return parsePeriod(text, calendar)[0];
}
