import { parsePeriod, SECONDS_PER_DAY } from "@climodes/core";
import { doubtsAboutContinuity } from "./doubts";
import { checkWholeYear, dailyEofs, eofsOfOneDay, type EofOptions } from "./eofs/daily-eofs";
import type { OmiEofs } from "./eofs/eof-set";
import { checkLongEnough, filterForEofs } from "./filter";
import { describePeriod, withinPeriod, yearLengthOf } from "./olr/calendar";
import type { Maps, Olr } from "./olr/maps";
import { requireDailyMaps } from "./olr/prepare";
import { checkPostprocessing, postprocessEofs, type PostprocessOptions } from "./postprocess/postprocess";

export interface FitOptions extends EofOptions, PostprocessOptions {
  /** The dates that the EOFs are fitted on, ends included; by default all. The published ones use ["1979", "2012"]. */
  readonly eofPeriod?: readonly [string, string];
}

const FEWEST_SOUND_YEARS = 5;

/** Filters daily OLR on its own grid, finds the pair of each day of the year, and post-processes them. */
export function fitOmiEofs(olr: Olr, options: FitOptions = {}): OmiEofs & { warnings: string[] } {
  const warnings: string[] = [];
  return { ...fitEofs(requireDailyMaps(olr, options), options, warnings), warnings };
}

/** Filters daily OLR, and gives the raw pair of one day of the year, from 1, as a set of one pair. */
export function fitEofsForDay(
  olr: Olr,
  dayOfYear: number,
  options: Omit<FitOptions, keyof PostprocessOptions> = {},
): OmiEofs {
  const training = withinPeriod(requireDailyMaps(olr, options), options.eofPeriod);
  return eofsOfOneDay(filterForEofs(training, options), dayOfYear, options);
}

export function fitEofs(maps: Maps, options: FitOptions, warnings: string[]): OmiEofs {
  const training = withinPeriod(maps, options.eofPeriod);
  checkLongEnough(training);
  checkWholeYear(training, options);
  const { method } = checkPostprocessing(yearLengthOf(training.time.calendar), options);
  warnings.push(...doubtsAbout(training, options));

  const filtered = filterForEofs(training, options);
  const eofs = postprocessEofs(dailyEofs(filtered, options), options);
  if (method !== "none") warnings.push(...doubtsAboutContinuity(eofs, method === "rotation"));
  return eofs;
}

function doubtsAbout({ name, time }: Maps, { eofPeriod }: FitOptions): string[] {
  const { values, calendar } = time;
  const doubts: string[] = [];
  if (eofPeriod?.[0] && parsePeriod(eofPeriod[0], calendar)[0] <= values[0] - SECONDS_PER_DAY) {
    doubts.push(`${name} begins after ${eofPeriod[0]}, so the EOFs were fitted on ${describePeriod(time)}.`);
  } else if (eofPeriod?.[1] && endOf(eofPeriod[1], calendar) > values[values.length - 1] + SECONDS_PER_DAY) {
    doubts.push(`${name} ends before ${eofPeriod[1]}, so the EOFs were fitted on ${describePeriod(time)}.`);
  }
  const years = values.length / Math.min(yearLengthOf(calendar), 365);
  if (years < FEWEST_SOUND_YEARS) {
    doubts.push(
      `The EOFs rest on ${values.length} days, and are unreliable with under five years. Use a longer record, or saved EOFs with --eofs.`,
    );
  }
  return doubts;
}

/** On a 360-day calendar a period may end on the 31st, which is then the month's end. */
function endOf(date: string, calendar: Maps["time"]["calendar"]): number {
  return parsePeriod(calendar === "360_day" ? date.replace(/^(\d+-\d+)-31$/, "$1") : date, calendar)[1];
}
