import { ClimodesError, timeFirst, type Field, type FloatArray } from "@climodes/core";
import { isField, toRecord, type Like, type Series, type TimeRecord } from "../record";
import { checkEveryStep, checkLostColumns, filterAcrossGaps } from "../spectral/across-gaps";
import { resolveBand, type Band, type BandOptions, type EvenRows } from "../spectral/band";
import type { BinRange } from "../spectral/decimation";
import { binsWithin, keepBins, keepBinsThinned, signedBins, type BinFilter, type Thinned } from "../spectral/keep-bins";
import { cosineRamp } from "../spectral/taper";
import { detrend } from "../time/detrend";
import { checkReachesTropics, toCircles, type Circles } from "./circles";
import { equatorialWave, waveFrequency, type WaveName } from "./equatorial-waves";

export interface WheelerKiladisOptions extends Partial<BandOptions> {
  /**
   * The zonal wavenumbers that pass, ends included; by default all. Positive is eastward and 0 the zonal mean; the
   * Nyquist wavenumber, which has no direction, counts as westward. A plain array's columns go eastwards round the globe.
   */
  readonly wavenumbers?: readonly [number, number];
  /** A named region of the spectrum. `band` and `wavenumbers` replace its own limits. */
  readonly wave?: WaveName;
}

const PADDED_DAYS = 131072;
const TAPER_DAYS = 10;

/**
 * The filter of Wheeler and Kiladis (1999) as OMI uses it. Each cell loses its mean and trend, the first ten days are
 * tapered, the record is padded to 2¹⁷ days, and a region of wavenumber and frequency is kept, edges included.
 * A low-pass gets its mean and trend back. In a filter by wavenumber, empty cells count as zero anomalies.
 */
export function wheelerKiladisFilter<Data extends Series>(data: Data, options: WheelerKiladisOptions): Like<Data> {
  const { record, band, circles, binFilter } = setUp(data, options);
  const filtered = filterAcrossGaps(record, band, options, (input, output) => {
    const lost = keepBins(input, output, binFilter(input.rows), options);
    if (band.low === 0 && !options.wavenumbers && !options.wave) restoreLines(input, output);
    return lost;
  });
  const result = record.restore(filtered);
  return (circles ? circles.restore(result as Field) : result) as Like<Data>;
}

/** The result of `wheelerKiladisFilter` in a fraction of the memory, for a record with no gaps. No trend is put back. */
export function thinnedWheelerKiladisFilter(
  data: Field,
  options: Omit<WheelerKiladisOptions, "missing" | "precision">,
): Thinned {
  const { record, band, circles, binFilter } = setUp(timeFirst(data), options);
  checkEveryStep(record, band);
  const { thinned, lost } = keepBinsThinned(record, binFilter(record.rows), options);
  checkLostColumns(record, lost, {});
  if (!circles) return thinned;
  return { ...thinned, samples: circles.restore(record.restore(thinned.samples) as Field).data as Float64Array };
}

interface SetUp {
  readonly record: TimeRecord;
  readonly band: Band;
  readonly circles?: Circles;
  binFilter(rows: number): BinFilter;
}

function setUp(data: Series, options: WheelerKiladisOptions): SetUp {
  const wave = options.wave === undefined ? undefined : equatorialWave(options.wave);
  const wavenumbers = options.wavenumbers ?? wave?.wavenumbers;
  if (!options.band && !wavenumbers) {
    throw new ClimodesError("INVALID_OPTION", "The filter has nothing to keep. Give a band, wavenumbers or a wave.");
  }
  if (wave && isField(data)) checkReachesTropics(data);
  const circles = wavenumbers && isField(data) ? toCircles(data) : undefined;
  const record = toRecord<Series>(circles?.field ?? data, options);
  const band = resolveBand(record, {
    band: options.band ?? wave?.band ?? [0, Infinity],
    unit: options.band && options.unit,
  });
  const taperSteps = Math.round(TAPER_DAYS / band.stepDays);
  const taper = Float64Array.from({ length: taperSteps }, (_, t) => cosineRamp(t / taperSteps));
  const longitudes = wavenumbers && longitudesOf(record);
  const binFilter = (rows: number): BinFilter => {
    const period = paddedLength(rows, band);
    return { period, bins: passingBins(band, period, { ...options, wavenumbers }, longitudes), longitudes, taper };
  };
  return { record, band, circles, binFilter };
}

function paddedLength(rows: number, { stepDays }: Band): number {
  const usual = Math.round(PADDED_DAYS / Math.min(stepDays, 1));
  return rows <= usual ? usual : usual * 2 ** Math.ceil(Math.log2((2 * rows) / usual));
}

function longitudesOf({ field }: TimeRecord): number {
  if (field.dims.length > 1) return field.shape[field.shape.length - 1];
  throw new ClimodesError(
    "AXIS_NOT_FOUND",
    "One series has no wavenumbers. Give rows of longitudes, one for each time.",
  );
}

function passingBins(band: Band, period: number, options: WheelerKiladisOptions, longitudes: number = 1): BinRange[][] {
  const { wave, wavenumbers = [0, 0] } = options;
  const depths = wave && equatorialWave(wave).depths;
  const binsAt = (k: number): BinRange | undefined => {
    if (!(k >= Math.min(...wavenumbers) && k <= Math.max(...wavenumbers))) return undefined;
    const [slow, fast] = depths ? depths.map((depth) => waveFrequency(wave, k, depth) * band.stepDays) : [0, 0.5];
    return binsWithin(Math.max(band.low, slow), Math.min(band.high, fast), period);
  };
  // In the series of wavenumber k, an eastward wave has negative frequency.
  const bins = Array.from({ length: (longitudes >> 1) + 1 }, (_, k) =>
    signedBins(binsAt(-k), binsAt(2 * k === longitudes ? -k : k), period),
  );
  if (bins.some((set) => set.length > 0)) return bins;
  const limits = options.wavenumbers
    ? ` at wavenumbers ${wavenumbers.join(" to ")}, of which the grid resolves up to ${longitudes >> 1}`
    : "";
  throw new ClimodesError("EMPTY_SELECTION", `Nothing passes the filter${limits}. Widen the band or the wavenumbers.`);
}

function restoreLines({ rows, cols, data }: EvenRows, output: FloatArray): void {
  const field = { name: "", dims: ["time", "cell"], shape: [rows, cols], coords: {}, attrs: {}, data };
  const residuals = detrend(field, { precision: "double" }).data;
  for (let i = 0; i < output.length; i++) output[i] += data[i] - residuals[i];
}
