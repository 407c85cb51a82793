import { findTimeAxis, formatDate, select, take, textAttribute, type Field } from "@climodes/core";
import { detrend, fillGaps, fitClimatology, loadRegion, maskField, regrid, resample } from "@climodes/filters";
import { runningMean, subtractClimatology, wheelerKiladisSpectrum } from "@climodes/filters";
import type { Climatology, IncompletePeriod, WheelerKiladisSpectrum } from "@climodes/filters";
import type { RunContext } from "../../workflow";
import { describeBand, filterBand, hasBand, isZonal } from "./band-step";
import type { FilterOptions } from "./index";

/** One variable on its way through the steps. */
export interface Filtered {
  /** On the final grid, before any step in time. */
  before: Field;
  after: Field;
  /** What was done, in order. */
  readonly steps: string[];
  climatology?: Climatology;
  spectrum?: WheelerKiladisSpectrum;
  incomplete?: readonly IncompletePeriod[];
}

/** Wavenumbers need the whole circle, so `--lon` then waits until the end. */
export function needsAllLongitudes(options: FilterOptions): boolean {
  return isZonal(options) || options.spectrum;
}

export async function filterField(field: Field, options: FilterOptions, context: RunContext): Promise<Filtered> {
  const work: Filtered = { before: field, after: field, steps: [] };
  const advance = (after: Field, step: string, warnings: readonly string[] = []): void => {
    work.after = after;
    work.steps.push(step);
    warnings.forEach((warning) => context.warn(warning));
  };
  const progress = { onProgress: context.onProgress, signal: context.signal };

  const sorted = sortedByTime(field);
  if (sorted) advance(sorted, "sorting by time");
  if (isDirection(field)) {
    context.warn(
      `${field.name} looks like a direction, but is filtered as a plain number: 359° and 1° average to 180°. Filter its eastward and northward components instead.`,
    );
  }
  if (options.regrid !== undefined) {
    const { regrid: step, regridMethod: method = "bilinear" } = options;
    advance(regrid(work.after, { step, method, ...progress }), `${method} regridding to ${step}°`);
  }
  work.before = work.after;
  const region = options.mask === undefined ? undefined : await loadRegion(options.mask);
  if (options.fillGaps !== undefined) {
    const { data, warnings } = fillGaps(work.after, { maxGap: options.fillGaps });
    advance(data, `gaps of up to ${options.fillGaps} steps filled`, warnings);
  }
  if (options.anomalies) {
    const { climatology: kind, harmonics, basePeriod: period } = options;
    work.climatology = fitClimatology(work.after, { kind, harmonics, period });
    const step = `anomalies from ${describeCycle(work.climatology)}${period ? ` of ${period.join(" to ")}` : ""}`;
    advance(
      subtractClimatology(work.after, work.climatology),
      step,
      doubtsAboutCycle(work.after, work.climatology, period),
    );
  }
  if (options.detrend) advance(detrend(work.after), "detrending");
  if (options.spectrum) {
    work.spectrum = wheelerKiladisSpectrum(work.after, progress);
    work.spectrum.warnings.forEach((warning) => context.warn(warning));
  }
  if (hasBand(options)) advance(filterBand(work.after, options, context), describeBand(options));
  if (options.runningMean !== undefined) {
    const [window, align] = [options.runningMean, options.trailing ? "trailing" : "centred"] as const;
    advance(runningMean(work.after, { window, align }), `${align} running mean of ${window} steps`);
  }
  if (options.resample !== undefined) {
    const { resample: to, statistic = "mean", dropIncomplete } = options;
    const { data, incomplete, warnings } = resample(work.after, {
      to,
      statistic,
      incomplete: dropIncomplete ? "drop" : "keep",
    });
    work.incomplete = incomplete;
    advance(data, `${statistic} of each ${to}`, warnings);
  }
  if (region) advance(maskField(work.after, region), `mask that keeps ${region.name}`);
  if (!options.lon || !needsAllLongitudes(options)) return work;
  return {
    ...work,
    before: select(work.before, { lon: options.lon }),
    after: select(work.after, { lon: options.lon }),
  };
}

/** Undefined where the times are in order already. */
function sortedByTime(field: Field): Field | undefined {
  const { dims, values } = findTimeAxis(field) ?? {};
  if (dims?.length !== 1 || !values?.some((time, i) => time < values[i - 1])) return undefined;
  return take(field, new Map([[dims[0], [...values.keys()].sort((a, b) => values[a] - values[b])]]));
}

/** By its name or units, and by values so far apart that the short way between them passes north. */
function isDirection({ name, attrs, data }: Field): boolean {
  const isNamedSo = /^(w?dir|dp|dm|mwd)$|direction/i.test(name);
  if (!isNamedSo && !/^(°|deg(rees?)?)[ _]?(t|true)?$/i.test(textAttribute(attrs, "units") ?? "")) return false;
  let [lowest, highest] = [Infinity, -Infinity];
  for (const value of data) {
    if (value < lowest) lowest = value;
    if (value > highest) highest = value;
  }
  return highest - lowest > 180 && highest - lowest <= 360;
}

function describeCycle({ kind, values }: Climatology): string {
  if (kind === "harmonics") return `the mean and ${values.shape[0] >> 1} annual harmonics`;
  return kind === "mean" ? "the mean" : `the ${kind} means`;
}

function doubtsAboutCycle(field: Field, { kind }: Climatology, period: FilterOptions["basePeriod"]): string[] {
  const time = findTimeAxis(field);
  if (!time) return [];
  const [first, last] = [time.values[0], time.values[time.values.length - 1]];
  const dates = [first, last].map((date) => formatDate(date, time.calendar));
  const [firstYear, lastYear] = dates.map((date) => parseInt(date));
  const covers = `${field.name} covers only ${dates.join(" to ")}`;
  if (period && (parseInt(period[0]) < firstYear || parseInt(period[1]) > lastYear)) {
    return [`${covers}, so the annual cycle rests on part of the base period.`];
  }
  const isShort = kind !== "mean" && Math.abs(last - first) < 2 * 365 * 86400;
  return isShort ? [`${covers}, so its annual cycle takes up much of the weather too. Use several years.`] : [];
}
