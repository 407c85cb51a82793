/** The two leading EOFs of one day of the year: latitude × longitude, with longitude running fastest. */
export interface EofPair {
  readonly eof1: Float64Array;
  readonly eof2: Float64Array;
  /** The leading eigenvalues. This and the next two are stored in .npz files alone. */
  readonly eigenvalues?: Float64Array;
  /** The sum of all eigenvalues. */
  readonly totalVariance?: number;
  /** The days that went into the pair. */
  readonly observations?: number;
}

/** Pairs on one grid, in degrees, from the first day of the year on. It is what @climodes/omi calls `OmiEofs`. */
export interface EofSet {
  readonly lat: Float64Array;
  readonly lon: Float64Array;
  readonly pairs: readonly EofPair[];
}

export interface NameOption {
  /** What messages call the file. */
  readonly name?: string;
}

/** "eof001.txt" for the first day of the year. */
export function dayFileName(dayOfYear: number): string {
  return `eof${String(dayOfYear).padStart(3, "0")}.txt`;
}
