import { checkChoice, ClimodesError, type Field, type ProgressOptions } from "@climodes/core";
import { thinnedFourierFilter, thinnedWheelerKiladisFilter, wheelerKiladisFilter } from "@climodes/filters";
import type { WheelerKiladisOptions } from "@climodes/filters";
import { withSamples, type BandPassed } from "./band-passed";
import { EOF_BAND, PC_BAND } from "./bands";
import { describePeriod, type LeapYearOptions } from "./olr/calendar";
import { checkCirclesGlobe } from "./olr/choose-grid";
import { toField, type Maps, type Olr } from "./olr/maps";
import { requireDailyMaps } from "./olr/prepare";

const FILTERS = ["wk", "quick"] as const;
export const LONGEST_PERIOD: number = PC_BAND[1];

export interface FilterOptions extends ProgressOptions {
  /**
   * How periods of 20 to 96 days are kept for the PCs. `wk` (the default) detrends, tapers and pads, as Wheeler and
   * Kiladis (1999) do. `quick` transforms the record as it is, so its two ends leak into one another.
   */
  readonly filter?: (typeof FILTERS)[number];
}

/** What the EOFs are fitted on: the eastward periods of 30 to 96 days, with the zonal mean, in double precision. */
export function preprocessOlr(olr: Olr, options: LeapYearOptions & ProgressOptions = {}): Field {
  const maps = requireDailyMaps(olr, options);
  return wheelerKiladisFilter(toField(maps), { ...eastwardBand(maps, options), precision: "double" });
}

/** As `preprocessOlr`. */
export function filterForEofs(maps: Maps, options: ProgressOptions): BandPassed {
  return withSamples(maps, thinnedWheelerKiladisFilter(toField(maps), eastwardBand(maps, options)));
}

/** What is projected on the EOFs: periods of 20 to 96 days, travelling either way. */
export function filterForPcs(maps: Maps, options: FilterOptions): BandPassed {
  checkLongEnough(maps);
  const filter = checkFilter(options) === "wk" ? thinnedWheelerKiladisFilter : thinnedFourierFilter;
  return withSamples(
    maps,
    filter(toField(maps), { band: PC_BAND, onProgress: options.onProgress, signal: options.signal }),
  );
}

function eastwardBand(maps: Maps, { onProgress, signal }: ProgressOptions): WheelerKiladisOptions {
  checkLongEnough(maps);
  checkCirclesGlobe(maps.name, maps);
  return { band: EOF_BAND, wavenumbers: [0, Infinity], onProgress, signal };
}

export function checkFilter({ filter = "wk" }: FilterOptions): (typeof FILTERS)[number] {
  return checkChoice("filter", filter, FILTERS);
}

export function checkLongEnough({ name, time }: Maps): void {
  if (time.values.length >= LONGEST_PERIOD) return;
  const message = `${name} has ${time.values.length} days (${describePeriod(time)}), too short for the filter, which keeps periods of up to ${LONGEST_PERIOD} days. Give at least ${LONGEST_PERIOD} days, and better a year.`;
  throw new ClimodesError("TOO_FEW_VALUES", message);
}
