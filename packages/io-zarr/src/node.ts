export { isZarrStore, openZarr } from "./node/folder-store";
export { writeZarr } from "./node/write-zarr";
