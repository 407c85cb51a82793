import { centred, dot } from "../vectors";

/** How closely two lists of values match. */
export interface Agreement {
  /** Pearson's. */
  readonly correlation: number;
  readonly rmsDifference: number;
  readonly largestDifference: number;
}

/** Two values are close if |a − b| ≤ absolute + relative·|b|. The defaults are those of numpy.allclose. */
export interface Tolerance {
  /** 1e-5 unless given. */
  readonly relative?: number;
  /** 1e-8 unless given. */
  readonly absolute?: number;
}

export function agreementOf(a: Float64Array, b: Float64Array): Agreement {
  const difference = a.map((value, i) => value - b[i]);
  const [x, y] = [centred(a), centred(b)];
  return {
    correlation: dot(x, y) / Math.sqrt(dot(x, x) * dot(y, y)),
    rmsDifference: Math.sqrt(dot(difference, difference) / a.length),
    largestDifference: difference.reduce((most, value) => Math.max(most, Math.abs(value)), 0),
  };
}

/** A missing value is close to a missing one alone. */
export function areClose(a: ArrayLike<number>, b: ArrayLike<number>, tolerance: Tolerance): boolean {
  const { relative = 1e-5, absolute = 1e-8 } = tolerance;
  for (let i = 0; i < a.length; i++) {
    if (!Object.is(a[i], b[i]) && !(Math.abs(a[i] - b[i]) <= absolute + relative * Math.abs(b[i]))) return false;
  }
  return a.length === b.length;
}
