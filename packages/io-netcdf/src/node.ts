export { openNetcdf, writeNetcdf } from "./files";
export type { NetcdfWriteOptions } from "./write-options";
