import { ClimodesError, daysInYear, SECONDS_PER_DAY, type Calendar, type TimeAxis } from "@climodes/core";
import { checkPositive } from "../checks";
import { ascendingOrder } from "../numerics/order-statistics";

/** When the values of a series were taken: in seconds where they have dates, and else by their row. */
export interface Timeline {
  /** Ascending and distinct. */
  readonly positions: Float64Array;
  readonly calendar?: Calendar;
  /** In the positions' units; NaN where it is unknown. */
  readonly yearLength: number;
  /** Each row's place among the positions, or −1; absent where the rows are already in order. */
  readonly places?: Int32Array;
  readonly warnings: readonly string[];
}

/** A count of time steps, or a duration such as "48h", "3d", "90min" or "2w". */
export type Distance = number | string;

const SECONDS: Record<string, number> = { s: 1, min: 60, h: 3600, d: SECONDS_PER_DAY, w: 7 * SECONDS_PER_DAY };
const DURATION =
  /^\s*(\d+\.?\d*|\.\d+)\s*(?:(s)(?:ec(?:ond)?s?)?|(min)(?:ute)?s?|(h)(?:ours?|rs?)?|(d)(?:ays?)?|(w)(?:eeks?)?)?\s*$/i;
const MEAN_YEAR_DAYS = 365.2425;

export function createTimeline(length: number, time: TimeAxis | undefined, perYear: number | undefined): Timeline {
  if (perYear !== undefined) checkPositive("perYear", perYear);
  if (!time) return { positions: new Float64Array(length).map((_, i) => i), yearLength: perYear ?? NaN, warnings: [] };
  const { values, calendar } = time;
  const hasEqualYears = daysInYear(2000, calendar) === daysInYear(2001, calendar);
  const yearLength = SECONDS_PER_DAY * (hasEqualYears ? daysInYear(2000, calendar) : MEAN_YEAR_DAYS);
  const isTidy = values.every((value, i) => value > (i > 0 ? values[i - 1] : -Infinity));
  return { calendar, yearLength, ...(isTidy ? { positions: values, warnings: [] } : sortTimes(values)) };
}

/** What the user should know of the dates. */
export function timeWarnings({ calendar, warnings }: Timeline, { perYear }: { readonly perYear?: number }): string[] {
  const unused =
    calendar && perYear !== undefined ? ["The values have dates, so perYear (--per-year) is not used."] : [];
  return [...warnings, ...unused];
}

/** A distance in the timeline's units, where one step is `step` of them. */
export function distanceOn({ calendar, yearLength }: Timeline, step: number, distance: Distance): number {
  const match = DURATION.exec(String(distance));
  if (!match) {
    const message = `The minimum distance is "${distance}". Give a count of steps, or a duration such as 48h, 3d or 90min.`;
    throw new ClimodesError("INVALID_OPTION", message);
  }
  const [amount, unit] = [Number(match[1]), match.slice(2).find(Boolean)?.toLowerCase()];
  if (unit === undefined || amount === 0) return amount * step;
  if (calendar) return amount * SECONDS[unit];
  // 365 values a year are daily ones, whatever the year's exact length.
  if (yearLength > 0) return (1.001 * amount * SECONDS[unit] * yearLength) / (MEAN_YEAR_DAYS * SECONDS_PER_DAY);
  const wayOut = "Give it as a count of rows, or give the number of values a year (perYear, --per-year).";
  throw new ClimodesError(
    "INVALID_OPTION",
    `The minimum distance is ${distance}, but the values have no dates. ${wayOut}`,
  );
}

function sortTimes(times: Float64Array): Pick<Timeline, "positions" | "places" | "warnings"> {
  const places = new Int32Array(times.length).fill(-1);
  const positions: number[] = [];
  let [repeated, undated] = [0, 0];
  for (const row of ascendingOrder(times.map((time) => (Number.isFinite(time) ? time : Number.MAX_VALUE)))) {
    if (!Number.isFinite(times[row])) undated++;
    else {
      if (times[row] === positions.at(-1)) repeated++;
      else positions.push(times[row]);
      places[row] = positions.length - 1;
    }
  }
  const warnings: string[] = [];
  if (repeated > 0)
    warnings.push(`${repeated} rows repeat an earlier time; the most extreme value at each time is kept.`);
  if (undated > 0) warnings.push(`${undated} rows have no date and are left out.`);
  return { positions: Float64Array.from(positions), places, warnings };
}
