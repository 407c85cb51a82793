import { dataOptions } from "../../input/options";
import { choice, flag, names, number, outputPath } from "../../options/kinds";
import { optionsSchema, type Analysis, type Workflow } from "../../workflow";

export const convertSchema = optionsSchema({
  ...dataOptions,
  var: names("Variables or columns; all of them unless given").optional(),
  to: outputPath("Where to write; the ending names the format: .nc, .csv, .npz, .npy or .zarr"),
  netcdf4: flag("Write compressed NetCDF-4, not the classic format"),
  split: choice("Write a file for each day, month or year: sst.nc becomes sst_1979.nc", [
    "day",
    "month",
    "year",
  ]).optional(),
  regrid: number("Regrid to a latitude-longitude grid of this spacing", {
    min: 0.001,
    max: 180,
    placeholder: "DEGREES",
  }).optional(),
  regridMethod: choice("How to regrid: bilinear (the default), conservative for area means, or nearest for classes", [
    "bilinear",
    "conservative",
    "nearest",
  ]).optional(),
});

const convert: Workflow = {
  name: "convert",
  description: "Select, join, regrid and rewrite data as NetCDF, CSV, NumPy or Zarr",
  examples: [
    "climodes convert forecast.grib2 --var t --level 500 --to t500.nc",
    "climodes convert 'sst/*.nc' --lat -20/20 --lon 120/-80 --netcdf4 --split year --to pacific/sst.nc",
    "climodes convert rain.nc --regrid 2.5 --regrid-method conservative --to coarse.nc",
    "climodes convert era5.nc --lat 52/52 --lon 4/4 --to point.csv",
  ],
  schema: convertSchema,
  load: () => import("./run"),
};

export default { workflows: [convert] } satisfies Analysis;
