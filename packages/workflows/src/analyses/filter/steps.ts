import { findTimeAxis, formatDate, select, type Field } from "@climodes/core";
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

  if (options.regrid !== undefined) {
    const { regrid: step, regridMethod: method = "bilinear" } = options;
    advance(regrid(field, { step, method, ...progress }), `${method} regridding to ${step}°`);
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
