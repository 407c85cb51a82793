import type { ProgressOptions } from "@climodes/core";

export interface NetcdfWriteOptions extends ProgressOptions {
  /** Write compressed NetCDF-4. Without this it is written only where the 64-bit offset format cannot hold the data. */
  readonly netcdf4?: boolean;
}
