export { isGrib } from "./messages/scan";
export { openGrib, type GribOptions } from "./open-grib";
