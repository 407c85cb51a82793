export { encodeNetcdf, openNetcdf } from "./bytes";
export type { NetcdfWriteOptions } from "./write-options";
