import { textAttribute } from "@climodes/core";
import type { Hdf5Dataset } from "../hdf5/objects";

/** How NetCDF marks a dimension that has no coordinate variable. */
export const DIMENSION_ONLY = "This is a netCDF dimension but not a netCDF variable.";

export function isDimensionOnly({ attrs }: Hdf5Dataset): boolean {
  return textAttribute(attrs, "NAME")?.startsWith(DIMENSION_ONLY) ?? false;
}

/** Each variable's dimensions, as paths. NetCDF-4 stores a dimension as a dataset that the variables point to. */
export function dimensionPaths(datasets: readonly Hdf5Dataset[]): (dataset: Hdf5Dataset) => string[] {
  const scales = datasets.filter(({ attrs }) => attrs.CLASS === "DIMENSION_SCALE");
  const byAddress = new Map(datasets.map(({ address, path }) => [address, path]));
  const byId = new Map(scales.map(({ attrs, path }) => [attrs._Netcdf4Dimid, path]));
  return (dataset) => {
    const { attrs, shape, path } = dataset;
    const listOf = (name: string): (string | number)[] => [attrs[name] ?? []].flat();
    const group = path.slice(0, path.lastIndexOf("/") + 1);
    const written = textAttribute(attrs, "DimensionNames")?.split(",");
    return shape.map((length, axis) => {
      if (axis === 0 && attrs.CLASS === "DIMENSION_SCALE") return path;
      const linked = byAddress.get(listOf("DIMENSION_LIST")[axis] as number);
      const numbered = "_Netcdf4Coordinates" in attrs ? byId.get(listOf("_Netcdf4Coordinates")[axis]) : undefined;
      // Plain HDF5 has no dimensions, so those of one length count as the same, unless a variable has two.
      const repeats = shape.slice(0, axis).filter((other) => other === length).length;
      return (
        linked ??
        numbered ??
        group + (written?.[axis]?.trim() || `dim_${length}${repeats > 0 ? `_${repeats + 1}` : ""}`)
      );
    });
  };
}
