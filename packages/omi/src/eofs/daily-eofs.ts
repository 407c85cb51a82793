import { allocate, checkInteger, ClimodesError, createRandom, reportProgress } from "@climodes/core";
import type { ProgressOptions } from "@climodes/core";
import { parallelFor } from "@climodes/linalg";
import task from "../generated/season.task";
import { dayProducts } from "../kernels/day-products";
import { describePeriod, seasonsOf, yearLengthOf, type LeapYearOptions } from "../olr/calendar";
import { cellCount, type Maps, type Olr } from "../olr/maps";
import { requireDailyMaps } from "../olr/prepare";
import type { EofPair, OmiEofs } from "./eof-set";
import { windowSpectrum } from "./spectrum";
import { windowAround, type Seasons } from "./window";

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
  return dailyEofs(requireDailyMaps(filtered, options), options);
}

/** The raw pair of one day of the year, from 1, as a set of one pair. */
export function eofsForDay(filtered: Olr, dayOfYear: number, options: EofOptions = {}): OmiEofs {
  const maps = requireDailyMaps(filtered, options);
  checkInteger("The day of the year", dayOfYear, 1, yearLengthOf(maps.time.calendar));
  return { lat: maps.lat, lon: maps.lon, pairs: solvePairs(maps, dayOfYear, 1, options) };
}

export function dailyEofs(maps: Maps, options: EofOptions): OmiEofs {
  checkWholeYear(maps, options);
  return { lat: maps.lat, lon: maps.lon, pairs: solvePairs(maps, 1, yearLengthOf(maps.time.calendar), options) };
}

/** Every day of the year needs data of its own. Only strict windows need the 366th. */
export function checkWholeYear({ name, time }: Maps, options: LeapYearOptions): void {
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

function solvePairs(maps: Maps, first: number, count: number, options: EofOptions): EofPair[] {
  const cells = checkInteger("The number of cells", cellCount(maps), FEWEST_CELLS);
  const { eigenvalues: asked = 2 } = options;
  const spectrumSize = asked === "all" ? cells : Math.min(checkInteger("eigenvalues", asked, 2), cells);
  const seasons = seasonsOf(maps.time, options);
  const { probe, squares } = measureDays(maps);
  const sizes = Array.from({ length: count }, (_, i) => windowSize(maps, seasons, first + i, squares));
  const largest = sizes.reduce((most, { totalVariance }) => Math.max(most, totalVariance), 0);

  const [eofs, leading] = [allocate(Float64Array, 2 * count * cells), new Float64Array(2 * count)];
  const job = { ...seasons, record: maps.data, cells, probe, first, count, chunkLength: DAYS_IN_CHUNK };
  parallelFor(
    task,
    { ...job, scale: 1 / Math.sqrt(largest), eofs, eigenvalues: leading },
    {
      onProgress: options.onProgress,
      signal: options.signal,
      stage: "Finding each day's EOFs",
      chunks: Math.ceil(count / DAYS_IN_CHUNK),
      writes: ["eofs", "eigenvalues"],
      milliseconds: count * (0.2 + maps.data.length / 1e7),
    },
  );

  const record = { rows: probe.length, cols: cells, data: maps.data };
  return sizes.map((size, i) => {
    if (spectrumSize > 2) reportProgress(options, "Finding each day's eigenvalues", i, count);
    const sums =
      spectrumSize > 2
        ? windowSpectrum(record, windowAround(seasons, first + i), probe, spectrumSize)
        : leading.subarray(2 * i, 2 * i + 2);
    const [eof1, eof2] = [2 * i, 2 * i + 1].map((row) => eofs.slice(row * cells, (row + 1) * cells));
    return { eof1, eof2, eigenvalues: sums.map((sum) => sum / size.observations), ...size };
  });
}

/** For each day, a random mix of its cells, and their sum of squares. */
function measureDays(maps: Maps): { probe: Float64Array; squares: Float64Array } {
  const mix = Float64Array.from({ length: cellCount(maps) }, createRandom().normal);
  const { first, squares } = dayProducts(
    maps.data,
    [{ eof1: mix, eof2: mix }],
    new Int16Array(maps.time.values.length),
  );
  return { probe: first, squares };
}

function windowSize(
  { name }: Maps,
  seasons: Seasons,
  dayOfYear: number,
  squares: Float64Array,
): { observations: number; totalVariance: number } {
  let [observations, sum] = [0, 0];
  for (const { start, end } of windowAround(seasons, dayOfYear)) {
    observations += end - start;
    for (let day = start; day < end; day++) sum += squares[day];
  }
  if (sum > 0) return { observations, totalVariance: sum / observations };
  const message = `${name} has no ${observations > 0 ? "variance" : "data"} within 60 days of day ${dayOfYear} of the year. Give a longer record, which varies on periods of 30 to 96 days.`;
  throw new ClimodesError("TOO_FEW_VALUES", message);
}
