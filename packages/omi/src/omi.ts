import { checkChoice, ClimodesError, formatDate, textAttribute, type Field } from "@climodes/core";
import { cropEofs } from "./eofs/eof-set";
import { checkFilter, type FilterOptions } from "./filter";
import { fitEofs, type FitOptions } from "./fit";
import type { OmiModel, OmiSettings } from "./model";
import { checkLeapYears, withinPeriod, yearLengthOf } from "./olr/calendar";
import { asField, toField, type Maps, type Olr } from "./olr/maps";
import { prepareMaps, type PrepareOptions } from "./olr/prepare";
import { quantityOf } from "./olr/quantity";
import type { MjoIndex } from "./pcs/mjo-index";
import { indexOfMaps } from "./pcs/omi-index";
import { leapYearsOf } from "./pcs/project";
import { checkPostprocessing } from "./postprocess/postprocess";

export interface OmiOptions extends PrepareOptions, FitOptions, FilterOptions {
  /** A saved model or other EOFs to project on, in place of fitting. */
  readonly eofs?: OmiModel;
  /** What the PCs are divided by: PC1's standard deviation over this `period` (the default), or that of the `model`. */
  readonly normalize?: "period" | "model";
}

export interface OmiResult {
  readonly index: MjoIndex;
  readonly model: OmiModel;
  /** The data as `prepareOlr` left it. */
  readonly olr: Field;
  readonly warnings: string[];
}

/** The options of the published index, for NOAA's interpolated OLR. */
export const ORIGINAL_CONDITIONS = {
  grid: "original",
  time: ["1979-01-01", "2018-08-28"],
  eofPeriod: ["1979-01-01", "2012-12-31"],
} as const satisfies OmiOptions;

/** The OLR-based MJO index (Kiladis et al. 2014), from data as it comes to amplitude and phase. */
export function omi(olr: Olr, options: OmiOptions = {}): OmiResult {
  const saved = options.eofs && savedModel(options.eofs, options);
  const leapYears = saved ? leapYearsOf(saved, options).leapYears : checkLeapYears(options);
  const filter = checkFilter({ filter: options.filter ?? saved?.settings?.filter });
  const storedDivisor = chooseDivisor(saved, options);
  const warnings: string[] = [];

  const field = asField(olr);
  const maps = prepareMaps(field, { ...options, leapYears, eofs: saved }, warnings);
  const data = { quantity: quantityOf(field, options), units: textAttribute(maps.attrs, "units") };
  if (saved) warnings.push(...differencesFrom(saved, maps, data, storedDivisor !== undefined));
  const { lat, lon, pairs } = saved ?? fitEofs(maps, options, warnings);
  const result = indexOfMaps(maps, { lat, lon, pairs }, { ...options, filter, divisor: storedDivisor });

  const { divisor, warnings: later, ...index } = result;
  const fitted = saved ? saved.settings : describeFit(maps, options);
  const settings = { ...fitted, filter, ...(storedDivisor === undefined && data) };
  return {
    index,
    model: { lat, lon, pairs, divisor, settings },
    olr: toField(maps),
    warnings: [...warnings, ...later],
  };
}

/** Cropped EOFs give PCs of another size, so they lose their divisor. */
function savedModel(model: OmiModel, { lat }: OmiOptions): OmiModel {
  return { settings: model.settings, ...(lat ? cropEofs(model, lat) : model) };
}

function chooseDivisor(saved: OmiModel | undefined, { normalize = "period" }: OmiOptions): number | undefined {
  if (checkChoice("normalize", normalize, ["period", "model"]) === "period") return undefined;
  if (saved?.divisor !== undefined) return saved.divisor;
  const message =
    "--normalize model needs the divisor that a model.nc stores, uncropped. Give one with --eofs, or use --normalize period.";
  throw new ClimodesError("INVALID_OPTION", message);
}

function differencesFrom(saved: OmiModel, { name, time }: Maps, data: OmiSettings, usesDivisor: boolean): string[] {
  const notes: string[] = [];
  const { quantity = "olr", units } = saved.settings ?? {};
  if (quantity !== data.quantity)
    notes.push(`The EOFs are taken to be of ${quantity}, but ${name} is ${data.quantity}.`);
  const spelling = (text: string): string => text.replace(/[^a-z0-9]/gi, "").toLowerCase();
  if (usesDivisor && units && data.units && spelling(units) !== spelling(data.units)) {
    notes.push(
      `The model's divisor is in ${units}, but ${name} is in ${data.units}, so the amplitudes may be wrong. Use omi --eofs to normalise afresh.`,
    );
  }
  const days = yearLengthOf(time.calendar);
  if ((days === 360) !== (saved.pairs.length === 360)) {
    notes.push(
      `The EOFs have ${saved.pairs.length} days and ${name} has ${days} in a year, so each day took the pair as far through the year.`,
    );
  }
  if (saved.pairs.length === 365) notes.push("The EOFs have no leap years, so the index has no 29 February.");
  return notes;
}

function describeFit(maps: Maps, options: OmiOptions): OmiSettings {
  const { values, calendar } = withinPeriod(maps, options.eofPeriod).time;
  const { method, ends } = checkPostprocessing(yearLengthOf(calendar), options);
  return {
    leapYears: checkLeapYears(options),
    postprocess: method,
    bridge: ends,
    ...(options.grid === "original" && { grid: options.grid }),
    eofPeriod: [formatDate(values[0], calendar), formatDate(values[values.length - 1], calendar)],
  };
}
