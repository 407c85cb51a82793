import { ClimodesError } from "../error";

export type Calendar = "standard" | "proleptic_gregorian" | "julian" | "noleap" | "all_leap" | "360_day";

export interface CalendarDay {
  readonly year: number;
  /** 1 to 12. */
  readonly month: number;
  readonly day: number;
}

const SPELLINGS = new Map<string, Calendar>([
  ["standard", "standard"],
  ["gregorian", "standard"],
  ["proleptic_gregorian", "proleptic_gregorian"],
  ["julian", "julian"],
  ["noleap", "noleap"],
  ["no_leap", "noleap"],
  ["365_day", "noleap"],
  ["365", "noleap"],
  ["all_leap", "all_leap"],
  ["366_day", "all_leap"],
  ["366", "all_leap"],
  ["360_day", "360_day"],
  ["360", "360_day"],
]);

const DAYS_BEFORE_MONTH = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];
/** 1582-10-15, the first Gregorian day of the standard calendar. It follows the Julian 1582-10-04. */
const REFORM_DAY = -141427;

/** The calendar that a CF `calendar` attribute names, in any of its spellings. */
export function parseCalendar(name: string | undefined): Calendar {
  const spelling = name?.trim().toLowerCase().replace(/[ -]/g, "_").replace(/days$/, "day");
  const calendar = SPELLINGS.get(spelling || "standard");
  if (calendar) return calendar;
  const known = [...new Set(SPELLINGS.values())].join(", ");
  throw new ClimodesError("INVALID_TIME", `The calendar "${name}" is unknown. Use one of ${known}.`);
}

function isLeapYear(year: number, calendar: Calendar): boolean {
  if (calendar === "all_leap") return true;
  if (calendar === "noleap" || calendar === "360_day" || year % 4 !== 0) return false;
  return calendar === "julian" || (calendar === "standard" && year < 1582) || year % 100 !== 0 || year % 400 === 0;
}

/** The number of the month's last day. */
export function daysInMonth(year: number, month: number, calendar: Calendar): number {
  return daysBeforeMonth(year, month + 1, calendar) - daysBeforeMonth(year, month, calendar);
}

/** On the standard calendar 1582 has 355. */
export function daysInYear(year: number, calendar: Calendar): number {
  return dayNumber({ year: year + 1, month: 1, day: 1 }, calendar) - dayNumber({ year, month: 1, day: 1 }, calendar);
}

/** Days since 1970-01-01. The three real-world calendars share one count, so their days compare. */
export function dayNumber(date: CalendarDay, calendar: Calendar): number {
  if (calendar === "standard") {
    const gregorian = dayNumber(date, "proleptic_gregorian");
    return gregorian >= REFORM_DAY ? gregorian : dayNumber(date, "julian");
  }
  return yearStart(date.year, calendar) + daysBeforeMonth(date.year, date.month, calendar) + date.day - 1;
}

export function dayFromNumber(number: number, calendar: Calendar): CalendarDay {
  if (calendar === "standard") return dayFromNumber(number, number >= REFORM_DAY ? "proleptic_gregorian" : "julian");
  const meanYear = (yearStart(2370, calendar) - yearStart(1970, calendar)) / 400;
  let year = 1970 + Math.floor(number / meanYear);
  if (yearStart(year, calendar) > number) year--;
  else if (yearStart(year + 1, calendar) <= number) year++;
  const daysIn = number - yearStart(year, calendar);
  let month = Math.floor(daysIn / 31) + 1;
  if (month < 12 && daysBeforeMonth(year, month + 1, calendar) <= daysIn) month++;
  return { year, month, day: daysIn - daysBeforeMonth(year, month, calendar) + 1 };
}

function daysBeforeMonth(year: number, month: number, calendar: Calendar): number {
  if (calendar === "360_day") return 30 * (month - 1);
  return DAYS_BEFORE_MONTH[month - 1] + (month > 2 && isLeapYear(year, calendar) ? 1 : 0);
}

function yearStart(year: number, calendar: Exclude<Calendar, "standard">): number {
  const past = year - 1;
  switch (calendar) {
    case "360_day":
      return 360 * (year - 1970);
    case "noleap":
      return 365 * (year - 1970);
    case "all_leap":
      return 366 * (year - 1970);
    case "julian":
      return 365 * past + Math.floor(past / 4) - 719164;
    case "proleptic_gregorian":
      return 365 * past + Math.floor(past / 4) - Math.floor(past / 100) + Math.floor(past / 400) - 719162;
  }
}
