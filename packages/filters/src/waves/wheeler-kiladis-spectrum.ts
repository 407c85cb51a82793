import {
  checkInteger,
  ClimodesError,
  createField,
  describeStep,
  reportProgress,
  requireAxis,
  requireTimeAxis,
} from "@climodes/core";
import { take, timeLatLon, timeStep, type Field, type ProgressOptions, type TimeAxis } from "@climodes/core";
import { multiply, rowOf, rowRange, type Matrix } from "@climodes/linalg";
import { anomalies } from "../climatology/anomalies";
import { DEGREE_TOLERANCE } from "../degrees";
import { toRecord } from "../record";
import { stepInDays, wholePositions } from "../time/steps";
import { smoothBackground } from "./background";
import { toCircles } from "./circles";
import { addPower, segmentTransform, zonalTransform } from "./space-time-power";

export interface SpectrumOptions extends ProgressOptions {
  /** The length of a segment in days; 96 by default. */
  readonly segment?: number;
  /** The days that neighbouring segments share; by default five eighths of one, which is 60. */
  readonly overlap?: number;
  /** How far from the equator to go, in degrees; 15 by default. */
  readonly maxLat?: number;
  /** 20 by default, or as many as the grid resolves. */
  readonly maxWavenumber?: number;
}

/**
 * Each Field is frequency (cycles a day, above 0) × zonal wavenumber (eastward positive). A value is the variance
 * in its bin, in the data's units squared, as a mean over latitudes and segments: a wave of amplitude a adds a²/2.
 */
export interface WheelerKiladisSpectrum {
  readonly symmetric: Field;
  readonly antisymmetric: Field;
  /** The mean of the two, smoothed. Divide by it to see the waves. */
  readonly background: Field;
  /** How many segments were averaged. */
  readonly segments: number;
  readonly warnings: string[];
}

const ANNUAL_HARMONICS = 3;

/** The wavenumber-frequency spectrum of Wheeler and Kiladis (1999), of daily or finer data all round the tropics. */
export function wheelerKiladisSpectrum(data: Field, options: SpectrumOptions = {}): WheelerKiladisSpectrum {
  const segmentDays = checkInteger("The segment's length in days", options.segment ?? 96, 8);
  const overlap = checkInteger(
    "The overlap in days",
    options.overlap ?? Math.round(0.625 * segmentDays),
    0,
    segmentDays - 1,
  );
  const time = requireTimeAxis(data);
  const stepDays = dailyStep(time, data.name);
  const { band, mirrors } = equatorialBand(timeLatLon(data), options.maxLat ?? 15);
  const { field } = toCircles(band);
  const resolved = (field.shape[2] - 1) >> 1;
  const highest = checkInteger("The highest wavenumber", options.maxWavenumber ?? Math.min(20, resolved), 1, resolved);

  const length = Math.round(segmentDays / stepDays);
  const zonal = withoutAnnualCycle(zonalTransform(field, highest), time, stepDays);
  const { starts, skipped } = wholeSegments(field, zonal, length, Math.round((segmentDays - overlap) / stepDays));
  if (starts.length === 0) {
    const cause = `has no unbroken stretch of ${segmentDays} days without missing values`;
    throw new ClimodesError("TOO_FEW_VALUES", `${data.name} ${cause}. Use a longer record, or fill its gaps.`);
  }
  const transform = segmentTransform(length);
  const frequency = Float64Array.from({ length: transform.rows / 2 }, (_, j) => (j + 1) / (length * stepDays));
  const wavenumber = Float64Array.from({ length: 2 * highest + 1 }, (_, k) => k - highest);
  const [symmetric, antisymmetric] = [0, 1].map(() => new Float64Array(frequency.length * wavenumber.length));
  starts.forEach((start, i) => {
    const coefficients = multiply(transform, rowRange(zonal, start, start + length));
    addPower(symmetric, coefficients, mirrors, 1, 1 / starts.length);
    addPower(antisymmetric, coefficients, mirrors, -1, 1 / starts.length);
    reportProgress(options, "Averaging spectra", i + 1, starts.length);
  });

  const mean = symmetric.map((power, i) => (power + antisymmetric[i]) / 2);
  const coords = { frequency: { dims: ["frequency"], values: frequency, attrs: { units: "day-1" } }, wavenumber };
  const attrs = "units" in data.attrs ? { units: `(${data.attrs.units})^2` } : undefined;
  const toField = (name: string, power: Float64Array): Field =>
    createField({ name, dims: ["frequency", "wavenumber"], coords, attrs, data: power });
  return {
    symmetric: toField("symmetric", symmetric),
    antisymmetric: toField("antisymmetric", antisymmetric),
    background: toField("background", smoothBackground(mean, frequency)),
    segments: starts.length,
    warnings: [
      ...(skipped > 0 ? [`The spectrum leaves out ${skipped} segments with missing values.`] : []),
      ...(starts.length < 10
        ? [`The spectrum is noisy: it averages only ${starts.length} segment(s). Use several years.`]
        : []),
    ],
  };
}

function dailyStep(time: TimeAxis, name: string): number {
  const step = timeStep(time) ?? { unit: "second", size: 86400 };
  if (stepInDays(step, time.calendar) <= 1) return stepInDays(step, time.calendar);
  const message = `${name} has a step of ${describeStep(step)}, but the spectrum of equatorial waves needs daily or finer data.`;
  throw new ClimodesError("INVALID_TIME", message);
}

/** The latitudes near the equator that have a mirror image, and where each one's is. */
function equatorialBand(field: Field, maxLat: number): { band: Field; mirrors: number[] } {
  const lats = Array.from(requireAxis(field, "lat").values);
  const mirrorOf = (row: number): number => lats.findIndex((lat) => Math.abs(lat + lats[row]) < 0.01);
  const rows = [...lats.keys()].filter((row) => Math.abs(lats[row]) <= maxLat + DEGREE_TOLERANCE && mirrorOf(row) >= 0);
  if (rows.length < 2) {
    const has = `${field.name} has ${lats.length} from ${Math.min(...lats)} to ${Math.max(...lats)}`;
    const needed = `The spectrum needs latitudes in pairs about the equator, within ${maxLat}° of it`;
    throw new ClimodesError(
      "GRID_MISMATCH",
      `${needed}, but ${has}. Use data that covers the tropics, regridded if need be.`,
    );
  }
  const band = rows.length === lats.length ? field : take(field, new Map([[field.dims[1], rows]]));
  return { band, mirrors: rows.map((row) => rows.indexOf(mirrorOf(row))) };
}

function asField({ rows, cols, data }: Matrix): Field {
  return createField({ dims: ["time", "cell"], shape: [rows, cols], data });
}

/** Under two years, the harmonics would also take up slow waves. */
function withoutAnnualCycle(zonal: Matrix, time: TimeAxis, stepDays: number): Matrix {
  if (zonal.rows * stepDays < 720) return zonal;
  return { ...zonal, data: anomalies(asField(zonal), { time, harmonics: ANNUAL_HARMONICS }).data as Float64Array };
}

/** Segments start afresh after each absent date, so a record of single seasons will do. */
function wholeSegments(
  field: Field,
  zonal: Matrix,
  length: number,
  hop: number,
): { starts: number[]; skipped: number } {
  const positions = wholePositions(toRecord(field, {}));
  const isWhole = Array.from(positions, (_, t) => rowOf(zonal, t).every(Number.isFinite));
  const candidates: number[] = [];
  for (let start = 0; start + length <= zonal.rows;) {
    const isUnbroken = positions[start + length - 1] - positions[start] === length - 1;
    if (isUnbroken) candidates.push(start);
    start += isUnbroken ? hop : 1;
  }
  const starts = candidates.filter((start) => isWhole.slice(start, start + length).every(Boolean));
  return { starts, skipped: candidates.length - starts.length };
}
