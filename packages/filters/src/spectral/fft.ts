import { ClimodesError } from "@climodes/core";
import PowerOfTwo from "fft.js";

/** Complex numbers, as their real and their imaginary parts. */
export interface ComplexSeries {
  readonly re: Float64Array;
  readonly im: Float64Array;
}

export type FftInput = ArrayLike<number> | { readonly re: ArrayLike<number>; readonly im: ArrayLike<number> };

/** X[k] = Σ x[t] · exp(−2πi·kt/n) for k from 0 to n − 1, of a real or complex series of any length. Not scaled. */
export function fft(series: FftInput): ComplexSeries {
  return unpack(transform(pack(series, 1)), 1, 1);
}

/** x[t] = Σ X[k] · exp(2πi·kt/n) / n, which undoes `fft`. */
export function inverseFft(spectrum: FftInput): ComplexSeries {
  const pairs = pack(spectrum, -1);
  return unpack(transform(pairs), 2 / pairs.length, -1);
}

function pack(series: FftInput, sign: number): Float64Array {
  const { re, im } = "re" in series ? series : { re: series, im: undefined };
  if (re.length === 0 || (im && im.length !== re.length)) {
    const has = `${re.length} real and ${im?.length ?? 0} imaginary parts`;
    throw new ClimodesError(
      "SHAPE_MISMATCH",
      `The series has ${has}. Give at least one value, and parts of one length.`,
    );
  }
  const pairs = new Float64Array(2 * re.length);
  for (let t = 0; t < re.length; t++) {
    pairs[2 * t] = re[t];
    pairs[2 * t + 1] = im ? sign * im[t] : 0;
    if (Number.isFinite(pairs[2 * t] + pairs[2 * t + 1])) continue;
    const message = `Value ${t + 1} of the series is missing or infinite, which would spoil the whole transform.`;
    throw new ClimodesError("NOT_FINITE", `${message} Fill it first, as fillGaps does.`);
  }
  return pairs;
}

function unpack(pairs: Float64Array, scale: number, sign: number): ComplexSeries {
  const [re, im] = [new Float64Array(pairs.length / 2), new Float64Array(pairs.length / 2)];
  for (let k = 0; k < re.length; k++) {
    re[k] = scale * pairs[2 * k];
    im[k] = sign * scale * pairs[2 * k + 1];
  }
  return { re, im };
}

function transform(pairs: Float64Array): Float64Array {
  const n = pairs.length / 2;
  if (n === 1) return pairs;
  return (n & (n - 1)) === 0 ? powerOfTwo(pairs) : bluestein(pairs);
}

let lastPlan: PowerOfTwo | undefined;

function powerOfTwo(pairs: Float64Array): Float64Array {
  if (lastPlan?.size !== pairs.length / 2) lastPlan = new PowerOfTwo(pairs.length / 2);
  const result = new Float64Array(pairs.length);
  lastPlan.transform(result, pairs);
  return result;
}

/** Any length as a convolution with a chirp (Bluestein 1970). */
function bluestein(pairs: Float64Array): Float64Array {
  const n = pairs.length / 2;
  const size = 2 ** Math.ceil(Math.log2(2 * n - 1));
  const [chirp, padded] = [new Float64Array(2 * size), new Float64Array(2 * size)];
  for (let t = 0; t < n; t++) {
    const [angle, mirror] = [(Math.PI * ((t * t) % (2 * n))) / n, (size - t) % size];
    chirp[2 * t] = chirp[2 * mirror] = Math.cos(angle);
    chirp[2 * t + 1] = chirp[2 * mirror + 1] = Math.sin(angle);
  }
  padded.set(pairs);
  const spectrum = multiplyInPlace(powerOfTwo(multiplyInPlace(padded, chirp, -1, 1)), powerOfTwo(chirp), 1, -1);
  const conjugate = powerOfTwo(spectrum).subarray(0, 2 * n);
  return multiplyInPlace(conjugate, chirp, 1, -1).map((value) => value / size);
}

/** a · b, where a sign of −1 conjugates b, or the product. */
function multiplyInPlace(a: Float64Array, b: Float64Array, signOfB: number, signOfProduct: number): Float64Array {
  for (let i = 0; i < a.length; i += 2) {
    const re = a[i] * b[i] - signOfB * a[i + 1] * b[i + 1];
    a[i + 1] = signOfProduct * (signOfB * a[i] * b[i + 1] + a[i + 1] * b[i]);
    a[i] = re;
  }
  return a;
}
