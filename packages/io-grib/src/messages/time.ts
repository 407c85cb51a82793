import { addMonths, timeOf, type Calendar } from "@climodes/core";
import { Damage } from "../faults";

export const CALENDAR: Calendar = "proleptic_gregorian";

/** Code table 4 of GRIB 1, and 4.4 of GRIB 2, which differ only in 13. */
const SECONDS: Readonly<Record<number, number>> = {
  0: 60,
  1: 3600,
  2: 86400,
  10: 10800,
  11: 21600,
  12: 43200,
  13: 900,
  14: 1800,
  254: 1,
};
const MONTHS: Readonly<Record<number, number>> = { 3: 1, 4: 12, 5: 120, 6: 360, 7: 1200 };

export function gribTime([year, month, day, hour, minute, second = 0]: readonly number[]): number {
  try {
    return timeOf({ year, month, day, hour, minute, second }, CALENDAR);
  } catch {
    throw new Damage(`its date, ${year}-${month}-${day}, does not exist`);
  }
}

export function addStep(time: number, count: number, unit: number, edition: number): number {
  if (count === 0) return time;
  if (unit in MONTHS) return addMonths(time, count * MONTHS[unit], CALENDAR);
  if (!(unit in SECONDS)) throw new Damage(`its unit of time, ${unit}, does not exist`);
  return time + count * (edition === 2 && unit === 13 ? 1 : SECONDS[unit]);
}
