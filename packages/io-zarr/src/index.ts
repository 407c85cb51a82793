export { openZarr } from "./open-zarr";
export type { ByteRange, ZarrStore } from "./store";
export { zarrFiles } from "./zarr-files";
