import { fastLength, rootsOfUnity, transformAll } from "../kernels/transform";
import { taper } from "./taper";

/*
 * Keeping some bins of a transform of length N is a convolution, whose kernel is a geometric sum. A record of n rows
 * feels only the lags below n, so the kernel may fade out smoothly beyond them, which leaves it nothing but low
 * frequencies. The convolution can then run on every few rows: smooth and thin out, filter with a response that
 * undoes the smoothing, and interpolate back. The constants hold the error near 1e-13 of the signal.
 */

/** Signed bins from `first` to `last` of a transform in time. */
export type BinRange = readonly [first: number, last: number];

export interface Decimation {
  readonly factor: number;
  readonly smoother: Float64Array;
  readonly coarseRows: number;
  /** The kernel's factor at each coarse lag from 0 on. */
  readonly fade: Float64Array;
  /** The roots of the coarse transform. */
  readonly roots: Float64Array;
  /** The highest frequency of the faded kernel, in cycles per row. */
  readonly reach: number;
}

const FADE_BETA = 34;
/** How much fading widens the band. */
const SPREAD = 0.1;
/** In cycles per coarse row. */
const HIGHEST_COARSE = 0.3;
const COARSE_TAPS = 16;
const LARGEST_FACTOR = 32;

/** `highest` is the highest frequency that passes, in cycles per row. */
export function planDecimation(rows: number, highest: number): Decimation {
  const reach = (1 + SPREAD) * highest;
  const factor = Math.min(Math.floor(HIGHEST_COARSE / reach), LARGEST_FACTOR);
  const fadeRows = FADE_BETA / (Math.PI * SPREAD * highest);
  if (factor < 2 || fadeRows > 2 * rows) {
    const [fade, roots] = [new Float64Array(rows).fill(1), rootsOfUnity(fastLength(2 * rows - 1))];
    return { factor: 1, smoother: Float64Array.of(1), coarseRows: rows, fade, roots, reach: 0.5 };
  }
  const taps = COARSE_TAPS * factor;
  const smoother = taper(taps, { kind: "kaiser", beta: Math.PI * (taps - 1) * (1 / factor - reach) });
  const flat = Math.ceil(rows / factor);
  const bell = taper(Math.ceil(fadeRows / factor) + 1, { kind: "kaiser", beta: FADE_BETA });
  const fade = new Float64Array(flat + bell.length + 1);
  for (let lag = fade.length - 2; lag >= 0; lag--) fade[lag] = fade[lag + 1] + (bell[lag - flat] ?? 0);
  const roots = rootsOfUnity(fastLength(flat + fade.length));
  return { factor, smoother, coarseRows: flat + COARSE_TAPS - 1, fade: fade.map((x) => x / fade[0]), roots, reach };
}

/** For each row within a coarse step, the weights of that step's coarse row and those after it. */
export function phaseWeights({ factor, smoother }: Decimation): Float64Array {
  const taps = smoother.length / factor;
  return smoother.map((_, i) => smoother[Math.floor(i / taps) + (taps - 1 - (i % taps)) * factor]);
}

/** One series as the kernels thin it out. */
export function decimateSeries({ factor, smoother, coarseRows }: Decimation, series: Float64Array): Float64Array {
  return Float64Array.from({ length: coarseRows }, (_, row) => {
    const start = (row + 1) * factor - smoother.length;
    const end = Math.min(start + smoother.length, series.length);
    let sum = 0;
    for (let t = Math.max(start, 0); t < end; t++) sum += smoother[t - start] * series[t];
    return sum;
  });
}

/** The coarse response, times `scale`, for each set of bins of a transform of length `period`. */
export function coarseResponses(
  plan: Decimation,
  sets: readonly BinRange[][],
  period: number,
  scale: number,
): Float64Array {
  const size = plan.roots.length / 2;
  const responses = new Float64Array(2 * size * sets.length);
  const each = sets.map((_, i) => responses.subarray(2 * size * i, 2 * size * (i + 1)));
  sets.forEach((ranges, i) => ranges.forEach((range) => addKernel(each[i], plan, range, period)));
  transformAll(each, plan.roots);
  for (let bin = 0; 2 * bin <= size; bin++) {
    const frequency = bin / (size * plan.factor);
    const gain = frequency > plan.reach ? 0 : (scale * plan.factor ** 2) / (size * smootherGain(plan, frequency) ** 2);
    const mirror = (size - bin) % size;
    for (const response of each) {
      for (let part = 0; part < 2; part++) {
        response[2 * bin + part] *= gain;
        if (mirror !== bin) response[2 * mirror + part] *= gain;
      }
    }
  }
  return responses;
}

/** Adds Σ exp(2πi · bin · lag / period) / period over the range, faded, at each coarse lag. */
function addKernel(kernel: Float64Array, { factor, fade }: Decimation, [first, last]: BinRange, period: number): void {
  const size = kernel.length / 2;
  // Whole turns are taken out while the products are still exact.
  const angle = (halfTurns: number): number => (Math.PI * (halfTurns % (2 * period))) / period;
  const count = last - first + 1;
  for (let step = 0; step < fade.length; step++) {
    const turned = (step * factor) % period;
    const lag = 2 * turned > period ? turned - period : turned;
    const sum = lag === 0 ? count : Math.sin(angle(count * lag)) / Math.sin(angle(lag));
    const [amplitude, phase] = [(fade[step] * sum) / period, angle((first + last) * lag)];
    const [re, im] = [amplitude * Math.cos(phase), amplitude * Math.sin(phase)];
    kernel[2 * step] += re;
    kernel[2 * step + 1] += im;
    if (step === 0) continue;
    kernel[2 * (size - step)] += re;
    kernel[2 * (size - step) + 1] -= im;
  }
}

function smootherGain({ smoother }: Decimation, frequency: number): number {
  let gain = 0;
  for (let i = 0; i < smoother.length; i++)
    gain += smoother[i] * Math.cos(Math.PI * frequency * (2 * i - smoother.length + 1));
  return gain;
}
