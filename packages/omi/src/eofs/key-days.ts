import { identity, rowOf, zeros, type Matrix } from "@climodes/linalg";
import { EOF_BAND } from "../bands";
import { dot } from "../vectors";
import type { Span } from "./window";

/**
 * A band-passed series has so few degrees of freedom that some 27 of its days fix 170 in a row. Every map of such a
 * stretch is then a combination of the maps on those key days: X = U·K, and a window's XᵀX is Kᵀ(UᵀU)K.
 */
export interface KeyDays {
  /** Counted from the start of the stretch. */
  readonly days: readonly number[];
  /** U: one row for each day of the stretch, one column for each key day. */
  readonly interpolation: Matrix;
}

export interface Stretch extends Span {
  readonly keyDays: KeyDays;
}

/** The error left in any wave of the band, relative to its amplitude. */
const TOLERANCE = 1e-10;
/** A series further than this from its interpolation, relative to its size, does not lie within the band. */
const LARGEST_MISFIT = 2e-9;
const FREQUENCIES = 32;

const keyDaysByLength = new Map<number, KeyDays>();

/**
 * Gives each span its key days. `probe` is a random mix of the record's cells, on which they are tried: where they
 * fail, as on data that was filtered otherwise or rounded, every day of the span is a key day.
 */
export function withKeyDays(spans: readonly Span[], probe: Float64Array): Stretch[] {
  return spans.map(({ start, end }) => {
    const keyDays = keyDaysByLength.get(end - start) ?? chooseKeyDays(end - start);
    keyDaysByLength.set(end - start, keyDays);
    return { start, end, keyDays: reproduces(keyDays, probe.subarray(start, end)) ? keyDays : everyDay(end - start) };
  });
}

/** An interpolative decomposition of the band's waves: take the day that is worst explained, until none is left. */
function chooseKeyDays(length: number): KeyDays {
  const unexplained = wavesOfTheBand(length);
  const rows = Array.from({ length }, (_, day) => rowOf(unexplained, day));
  const days: number[] = [];
  const shares: Float64Array[] = [];
  for (;;) {
    const squares = rows.map((row) => dot(row, row));
    const largest = Math.max(...squares);
    if (largest < FREQUENCIES * TOLERANCE ** 2) break;
    days.push(squares.indexOf(largest));
    const pivot = rows[days[days.length - 1]].slice();
    const share = Float64Array.from(rows, (row) => dot(row, pivot) / largest);
    rows.forEach((row, day) => subtract(row, share[day], pivot));
    shares.push(share);
  }
  // Each share refers to what was new in a key day. Substituting backwards makes it refer to the key day itself.
  for (let later = days.length - 1; later > 0; later--) {
    for (let k = 0; k < later; k++) subtract(shares[k], shares[k][days[later]], shares[later]);
  }
  const interpolation = zeros(length, days.length);
  shares.forEach((share, k) => share.forEach((value, day) => (interpolation.data[day * days.length + k] = value)));
  return { days, interpolation };
}

/** A cosine and a sine for each of the Chebyshev frequencies of the band, as columns. */
function wavesOfTheBand(length: number): Matrix {
  const [highest, lowest] = EOF_BAND.map((period) => (2 * Math.PI) / period);
  const waves = zeros(length, 2 * FREQUENCIES);
  for (let k = 0; k < FREQUENCIES; k++) {
    const frequency = lowest + ((highest - lowest) * (1 + Math.cos((Math.PI * k) / (FREQUENCIES - 1)))) / 2;
    for (let day = 0; day < length; day++) {
      waves.data[day * waves.cols + 2 * k] = Math.cos(frequency * day);
      waves.data[day * waves.cols + 2 * k + 1] = Math.sin(frequency * day);
    }
  }
  return waves;
}

function reproduces({ days, interpolation }: KeyDays, series: Float64Array): boolean {
  const keyValues = Float64Array.from(days, (day) => series[day]);
  const misfit = series.map((value, day) => value - dot(rowOf(interpolation, day), keyValues));
  return dot(misfit, misfit) <= LARGEST_MISFIT ** 2 * dot(series, series);
}

function everyDay(length: number): KeyDays {
  return { days: Array.from({ length }, (_, day) => day), interpolation: identity(length) };
}

function subtract(target: Float64Array, factor: number, values: Float64Array): void {
  for (let i = 0; i < target.length; i++) target[i] -= factor * values[i];
}
