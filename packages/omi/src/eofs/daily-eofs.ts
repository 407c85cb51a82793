import { allocate, checkInteger, ClimodesError, createRandom, reportProgress } from "@climodes/core";
import type { ProgressOptions } from "@climodes/core";
import { multiplyVector, parallelFor } from "@climodes/linalg";
import { everyDaySampled, tapsOf, type BandPassed } from "../band-passed";
import task from "../generated/season.task";
import { describePeriod, seasonsOf, yearLengthOf, type LeapYearOptions } from "../olr/calendar";
import { type Maps, type Olr } from "../olr/maps";
import { requireDailyMaps } from "../olr/prepare";
import { dot } from "../vectors";
import type { EofPair, OmiEofs } from "./eof-set";
import { windowSpectrum } from "./spectrum";
import { windowAround, type Span } from "./window";

export interface EofOptions extends LeapYearOptions, ProgressOptions {
  /** How many eigenvalues each day gets: 2 unless given. More take far longer than the pairs themselves. */
  readonly eigenvalues?: number | "all";
}

/** Longer chunks share more of their work, and shorter ones keep more threads busy. */
const DAYS_IN_CHUNK = 46;
const FEWEST_CELLS = 6;

/**
 * The raw pair of every day of the year, from maps that `preprocessOlr` has filtered: the leading eigenvectors of XᵀX/n
 * over all days within 60 of it, with no further centring and no weights. Their signs are arbitrary.
 */
export function eofsForAllDays(filtered: Olr, options: EofOptions = {}): OmiEofs {
  return dailyEofs(everyDaySampled(requireDailyMaps(filtered, options)), options);
}

/** The raw pair of one day of the year, from 1, as a set of one pair. */
export function eofsForDay(filtered: Olr, dayOfYear: number, options: EofOptions = {}): OmiEofs {
  return eofsOfOneDay(everyDaySampled(requireDailyMaps(filtered, options)), dayOfYear, options);
}

export function eofsOfOneDay(maps: BandPassed, dayOfYear: number, options: EofOptions): OmiEofs {
  checkInteger("The day of the year", dayOfYear, 1, yearLengthOf(maps.time.calendar));
  return { lat: maps.lat, lon: maps.lon, pairs: solvePairs(maps, dayOfYear, 1, options) };
}

export function dailyEofs(maps: BandPassed, options: EofOptions): OmiEofs {
  checkWholeYear(maps, options);
  return { lat: maps.lat, lon: maps.lon, pairs: solvePairs(maps, 1, yearLengthOf(maps.time.calendar), options) };
}

/** Every day of the year needs data of its own. Only strict windows need the 366th. */
export function checkWholeYear({ name, time }: Pick<Maps, "name" | "time">, options: LeapYearOptions): void {
  const { daysOfYear, yearLength, strict } = seasonsOf(time, options);
  const present = new Set(daysOfYear);
  for (let day = 1; day <= (strict ? yearLength : Math.min(yearLength, 365)); day++) {
    if (present.has(day)) continue;
    const wayOut =
      day === 366
        ? "Include a leap year, or use --leap-years original"
        : "Give five years or more, or project on saved EOFs with --eofs";
    const message = `${name} is too short to fit EOFs on: its ${time.values.length} days (${describePeriod(time)}) have no day ${day} of the year. ${wayOut}.`;
    throw new ClimodesError("TOO_FEW_VALUES", message);
  }
}

function solvePairs(maps: BandPassed, first: number, count: number, options: EofOptions): EofPair[] {
  const { record } = maps;
  const cells = checkInteger("The number of cells", record.cols, FEWEST_CELLS);
  const { eigenvalues: asked = 2, onProgress, signal } = options;
  const spectrumSize = asked === "all" ? cells : Math.min(checkInteger("eigenvalues", asked, 2), cells);
  const seasons = seasonsOf(maps.time, options);
  const windows = Array.from({ length: count }, (_, i) => windowAround(seasons, first + i));
  const probe = randomMixOfCells(maps);
  windows.forEach((window, i) => checkWindow(maps.name, first + i, window, probe));

  const eofs = allocate(Float64Array, 2 * count * cells);
  const output = { eofs, eigenvalues: new Float64Array(2 * count), traces: new Float64Array(count) };
  const scale = Math.sqrt(probe.length / dot(probe, probe));
  parallelFor(
    task,
    { ...record, ...seasons, ...output, probe, scale, first, count, chunkLength: DAYS_IN_CHUNK },
    {
      onProgress,
      signal,
      stage: "Finding each day's EOFs",
      chunks: Math.ceil(count / DAYS_IN_CHUNK),
      writes: ["eofs", "eigenvalues", "traces"],
      milliseconds: count * (0.2 + (probe.length * cells) / 1e7),
    },
  );

  return windows.map((window, i) => {
    if (spectrumSize > 2) reportProgress(options, "Finding each day's eigenvalues", i, count);
    const sums =
      spectrumSize > 2
        ? windowSpectrum(record, window, probe, spectrumSize)
        : output.eigenvalues.subarray(2 * i, 2 * i + 2);
    const observations = window.reduce((sum, { start, end }) => sum + end - start, 0);
    const [eof1, eof2] = [2 * i, 2 * i + 1].map((row) => eofs.subarray(row * cells, (row + 1) * cells));
    const eigenvalues = sums.map((sum) => sum / observations);
    return { eof1, eof2, eigenvalues, totalVariance: output.traces[i] / observations, observations };
  });
}

/** One daily series that shares whatever any cell's has. */
function randomMixOfCells({ record, time }: BandPassed): Float64Array {
  const { cols, samples, taps } = record;
  const mix = Float64Array.from({ length: cols }, createRandom().normal);
  const mixed = multiplyVector({ rows: samples.length / cols, cols, data: samples }, mix);
  return time.values.map((_, day) => {
    const { first, weights } = tapsOf(record, day);
    return dot(weights, mixed.subarray(first, first + taps));
  });
}

function checkWindow(name: string, dayOfYear: number, window: readonly Span[], probe: Float64Array): void {
  if (window.some(({ start, end }) => probe.subarray(start, end).some((value) => value !== 0))) return;
  const message = `${name} has no ${window.length > 0 ? "variance" : "data"} within 60 days of day ${dayOfYear} of the year. Give a longer record, which varies on periods of 30 to 96 days.`;
  throw new ClimodesError("TOO_FEW_VALUES", message);
}
