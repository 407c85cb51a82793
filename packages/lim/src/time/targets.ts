import { checkInteger, ClimodesError, SECONDS_PER_DAY, type Coordinate } from "@climodes/core";
import { run } from "../dynamics/matrices";
import { describeStep, type Clock } from "./dates";

export interface LeadOptions {
  /** In time steps. Unless given, 1 to 28 for steps of a day or less, and otherwise 1 to 12. */
  readonly leads?: readonly number[];
  /**
   * Means over several leads: "15/28" for all of those, or "21+28" for just these. A daily model also knows week1 to
   * week9, weeks34, and friday: days 15 to 28 after the coming Friday. Those cover their days whatever the running
   * mean. Unless given, a daily model whose leads reach 28 takes week2, week3, week4, weeks34 and friday.
   */
  readonly windows?: readonly string[];
}

/** What is forecast: the mean over these leads from a start. */
export type Target = (start: number) => readonly number[];

export interface Targets {
  readonly leads: readonly number[];
  readonly windows: readonly string[];
  /** The leads, and then the windows. */
  readonly all: readonly Target[];
}

export type Over = "lead" | "window";

const LONGEST_WINDOW = 1000;
const REAL_CALENDARS = ["standard", "proleptic_gregorian", "julian"];

export function targetsOf(options: LeadOptions, clock: Clock, runningMean: number): Targets {
  const seconds = clock.step?.unit === "second" ? clock.step.size : Infinity;
  const given = options.leads ?? run(1, seconds <= SECONDS_PER_DAY ? 28 : 12);
  const leads = [...new Set([given].flat().map((lead) => checkInteger("A lead", lead, 0)))];
  if (leads.length === 0) throw new ClimodesError("INVALID_OPTION", "There are no leads. Give at least one.");
  const usual = ["week2", "week3", "week4", "weeks34", ...(hasFridays(clock) ? ["friday"] : [])];
  const reachesWeek4 = seconds === SECONDS_PER_DAY && leads.some((lead) => lead >= 28);
  const windows = [...new Set(options.windows ?? (reachesWeek4 ? usual : []))];
  const single = leads.map((lead) => always([lead]));
  return { leads, windows, all: [...single, ...windows.map((name) => windowOf(name, clock, runningMean))] };
}

function always(leads: readonly number[]): Target {
  return () => leads;
}

function hasFridays({ calendar }: Clock): boolean {
  return REAL_CALENDARS.includes(calendar ?? "");
}

function windowOf(name: string, clock: Clock, runningMean: number): Target {
  const refuse = (cause: string): ClimodesError =>
    new ClimodesError("INVALID_OPTION", `The window "${name}" ${cause}. Give its leads, as in 15/28 or 21+28.`);
  if (/^\d+(\+\d+)*$/.test(name)) return always(name.split("+").map(Number));
  const [first, last] = /^(\d+)\/(\d+)$/.exec(name)?.slice(1).map(Number) ?? [1, 0];
  if (first <= last && last - first < LONGEST_WINDOW) return always(run(first, last - first + 1));
  if (!/^(week[1-9]|weeks34|friday)$/.test(name)) throw refuse("is not week1 to week9, weeks34, friday or a span");
  if (describeStep(clock.step) !== "1 day") throw refuse(`needs daily steps, not ${describeStep(clock.step)}`);
  const weeks34 = leadsCovering(15, 28, runningMean);
  if (name === "weeks34") return always(weeks34);
  if (name !== "friday") return always(leadsCovering(7 * Number(name[4]) - 6, 7 * Number(name[4]), runningMean));
  if (!hasFridays(clock)) throw refuse(`needs weekdays, which the ${clock.calendar} calendar lacks`);
  // 1970-01-02 was a Friday.
  const daysToFriday = (start: number): number => (((1 - Math.floor(start / SECONDS_PER_DAY)) % 7) + 7) % 7;
  return (start) => weeks34.map((lead) => lead + daysToFriday(start));
}

/** A trailing mean at a lead already holds the days before it: with seven days, 21 and 28 are days 15 to 28. */
function leadsCovering(first: number, last: number, runningMean: number): number[] {
  const days = last - first + 1;
  if (days <= runningMean) return [last];
  if (days % runningMean !== 0) return run(first + runningMean - 1, days - runningMean + 1);
  return run(1, days / runningMean).map((count) => first - 1 + count * runningMean);
}

/** The places in `all` of the leads or of the windows, and their coordinate. */
export function axisOver(
  { leads, windows }: Targets,
  over: Over,
  clock: Clock,
): { places: number[]; coordinate: Coordinate } {
  if (over === "lead") {
    const attrs = { long_name: `lead, in steps of ${describeStep(clock.step)}` };
    return { places: run(0, leads.length), coordinate: { dims: [over], values: Float64Array.from(leads), attrs } };
  }
  const values = Float64Array.from(run(0, windows.length));
  return {
    places: run(leads.length, windows.length),
    coordinate: { dims: [over], values, labels: windows, attrs: {} },
  };
}

/** "z" and "z_spread" by lead; "z_window" and "z_window_spread" by window. */
export function productName(variable: string, over: Over, suffix: string): string {
  return [variable, over === "window" && over, suffix].filter(Boolean).join("_");
}

export function oversOf({ windows }: Pick<Targets, "windows">): Over[] {
  return windows.length > 0 ? ["lead", "window"] : ["lead"];
}
