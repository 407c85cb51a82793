import type { FloatArray } from "@climodes/core";

/** An array of a .npy file. The last dimension runs fastest, whatever order the file has. */
export interface NumpyArray {
  readonly shape: readonly number[];
  /** Dates are seconds since 1970-01-01 and durations seconds, with NaN for NaT. */
  readonly values: FloatArray | readonly string[];
  /**
   * NumPy's name for the stored type: "float32", "int64", "bool", "datetime64[D]", "str" and so on.
   * In writing, it defaults to the type of `values`.
   */
  readonly dtype?: string;
}
