import { checkChoice, checkInteger, ClimodesError } from "@climodes/core";

export interface TaperOptions {
  /** "hann" is the default; "tukey" is the split cosine bell. */
  readonly kind?: "hann" | "hamming" | "blackman" | "tukey" | "kaiser";
  /** The share of a Tukey taper that is tapered, both ends together; 0.2 by default. */
  readonly fraction?: number;
  /** A Kaiser taper's shape; 8.6 by default. */
  readonly beta?: number;
}

/** Symmetric weights that are 1 in the middle, to multiply a series with before a transform. */
export function taper(length: number, options: TaperOptions = {}): Float64Array {
  checkInteger("The taper's length", length, 1);
  const kind = checkChoice("The taper", options.kind ?? "hann", ["hann", "hamming", "blackman", "tukey", "kaiser"]);
  const { fraction = 0.2, beta = 8.6 } = options;
  if (!(fraction >= 0 && fraction <= 1 && beta >= 0 && beta <= 500)) {
    const message = `fraction is ${fraction} and beta ${beta}, but they must be from 0 to 1 and from 0 to 500.`;
    throw new ClimodesError("INVALID_OPTION", message);
  }
  const peak = besselI0(beta);
  // Each shape takes the distance from the middle, which is 1 at the ends.
  const shape = {
    hann: (u: number) => cosineRamp(1 - u),
    hamming: (u: number) => 0.54 + 0.46 * Math.cos(Math.PI * u),
    blackman: (u: number) => 0.42 + 0.5 * Math.cos(Math.PI * u) + 0.08 * Math.cos(2 * Math.PI * u),
    tukey: (u: number) => (1 - u < fraction ? cosineRamp((1 - u) / fraction) : 1),
    kaiser: (u: number) => besselI0(beta * Math.sqrt(1 - u * u)) / peak,
  }[kind];
  return Float64Array.from({ length }, (_, i) => shape(Math.abs(2 * i - length + 1) / (length - 1 || 1)));
}

/** Rises from 0 at 0 to 1 at 1. */
export function cosineRamp(share: number): number {
  return (1 - Math.cos(Math.PI * share)) / 2;
}

function besselI0(x: number): number {
  let sum = 1;
  for (let k = 1, term = 1; term > 1e-17 * sum; k++) sum += term *= (x / (2 * k)) ** 2;
  return sum;
}
