import type { Box } from "./codestream";

/** Adds `weight` times the sum of its two neighbours to every sample of one parity. */
interface Lift {
  readonly parity: number;
  readonly weight: number;
  /** The reversible filter adds this, and rounds down. */
  readonly rounding?: number;
}

/** The 5/3 and 9/7 filters of T.800, F.3.8. */
const REVERSIBLE: readonly Lift[] = [
  { parity: 0, weight: -0.25, rounding: 0.25 },
  { parity: 1, weight: 0.5, rounding: 0 },
];
const IRREVERSIBLE: readonly Lift[] = [
  -0.443506852043971, -0.882911075530934, 0.052980118572961, 1.586134342059924,
].map((weight, step) => ({ parity: step % 2, weight }));
const GAIN = 1.230174104914001;

/** One level of the inverse transform, in place. Low frequencies lie at even positions and high ones at odd. */
export function synthesise(samples: Float64Array, box: Box, reversible: boolean): void {
  const [width, height] = [box.x1 - box.x0, box.y1 - box.y0];
  for (let row = 0; row < height; row++) {
    filter(samples.subarray(row * width, (row + 1) * width), box.x0, width, 1, reversible);
  }
  filter(samples, box.y0, height, width, reversible);
}

/** Filters along `length` positions from `origin` on, each of which is a run of `run` samples. */
function filter(samples: Float64Array, origin: number, length: number, run: number, reversible: boolean): void {
  if (length === 1) {
    if (origin % 2 === 1) for (let i = 0; i < run; i++) samples[i] /= 2;
    return;
  }
  for (let position = 0; position < length && !reversible; position++) {
    const gain = (origin + position) % 2 === 0 ? GAIN : 1 / GAIN;
    for (let i = position * run; i < (position + 1) * run; i++) samples[i] *= gain;
  }
  for (const { parity, weight, rounding = 0 } of reversible ? REVERSIBLE : IRREVERSIBLE) {
    for (let position = (origin + parity) & 1; position < length; position += 2) {
      // The signal is mirrored at its ends.
      const before = position === 0 ? run : -run;
      const after = position === length - 1 ? -run : run;
      for (let i = position * run, end = i + run; i < end; i++) {
        const change = weight * (samples[i + before] + samples[i + after]);
        samples[i] += reversible ? Math.floor(change + rounding) : change;
      }
    }
  }
}
