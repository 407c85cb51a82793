import type { Field } from "@climodes/core";
import { multiply, rowOf, zeros, type Matrix } from "@climodes/linalg";
import { taper } from "../spectral/taper";
import { detrend } from "../time/detrend";

// With so few wavenumbers and such short segments, matrix products beat an FFT.

/** For each time, and in it each latitude, the real and imaginary part of the wavenumbers from 0 to `highest`. */
export function zonalTransform({ data, shape: [times, lats, lons] }: Field, highest: number): Matrix {
  const waves = fourierRows(0, highest, lons);
  const parts = multiply({ rows: times * lats, cols: lons, data }, waves, { transposeB: true, alpha: 1 / lons });
  return { rows: times, cols: lats * waves.rows, data: parts.data };
}

function fourierRows(first: number, last: number, length: number): Matrix {
  const waves = zeros(2 * (last - first + 1), length);
  for (let k = first; k <= last; k++) {
    for (let j = 0; j < length; j++) {
      waves.data[2 * (k - first) * length + j] = Math.cos((2 * Math.PI * k * j) / length);
      waves.data[(2 * (k - first) + 1) * length + j] = -Math.sin((2 * Math.PI * k * j) / length);
    }
  }
  return waves;
}

/** Detrending, the taper and the transform in time as one matrix, scaled so that squares are variances. */
export function segmentTransform(length: number): Matrix {
  const weights = taper(length, { kind: "tukey", fraction: 0.2 });
  const squares = weights.reduce((sum, weight) => sum + weight * weight, 0);
  const transform = fourierRows(1, length >> 1, length);
  for (let row = 0; row < transform.rows; row++) {
    // The Nyquist frequency is its own negative, and so counts once.
    const scale = Math.sqrt((2 * ((row >> 1) + 1) === length ? 1 : 2) / (length * squares));
    rowOf(transform, row).set(detrend(rowOf(transform, row).map((value, t) => scale * weights[t] * value)));
  }
  return transform;
}

/** Adds the power of (x(lat) + parity · x(−lat)) / 2, as a mean over latitudes. */
export function addPower(
  power: Float64Array,
  { rows, cols, data }: Matrix,
  mirrors: readonly number[],
  parity: number,
  share: number,
): void {
  const perLat = cols / mirrors.length;
  const weight = share / (4 * mirrors.length);
  for (let j = 0; j < rows / 2; j++) {
    const centre = j * (perLat - 1) + perLat / 2 - 1;
    for (let lat = 0; lat < mirrors.length; lat++) {
      const across = (mirrors[lat] - lat) * perLat;
      for (let k = 0, at = 2 * j * cols + lat * perLat; k < perLat / 2; k++, at += 2) {
        // The transforms in time of wavenumber k's real part (a + ib) and imaginary part (c + id).
        const a = data[at] + parity * data[at + across];
        const b = data[at + cols] + parity * data[at + cols + across];
        const c = data[at + 1] + parity * data[at + 1 + across];
        const d = data[at + cols + 1] + parity * data[at + cols + 1 + across];
        power[centre + k] += weight * ((a + d) ** 2 + (c - b) ** 2);
        if (k > 0) power[centre - k] += weight * ((a - d) ** 2 + (c + b) ** 2);
      }
    }
  }
}
