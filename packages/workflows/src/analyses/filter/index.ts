import * as z from "zod";
import { dataOptions } from "../../input/options";
import { choice, flag, integer, number, numberFromText, outputPath, period, range, text } from "../../options/kinds";
import { option } from "../../options/option";
import { optionsSchema, type Analysis, type OptionsOf, type Workflow } from "../../workflow";

const bandEdge = z.number().min(0).nullable();

export const filterSchema = optionsSchema({
  ...dataOptions,
  to: outputPath("Where to write the result; the ending names the format: .nc, .csv, .npz or .zarr").optional(),
  netcdf4: flag("Write compressed NetCDF-4, not the classic format"),
  regrid: number("Regrid to a latitude-longitude grid of this spacing", {
    min: 0.001,
    max: 180,
    placeholder: "DEGREES",
  }).optional(),
  regridMethod: choice("How to regrid; bilinear unless given", ["bilinear", "conservative", "nearest"]).optional(),
  mask: text("Keep only land, sea or a country, and make the rest missing", "REGION").optional(),
  fillGaps: integer("Fill gaps of up to this many time steps with straight lines").optional(),
  anomalies: flag("Subtract the annual cycle"),
  climatology: choice("The annual cycle; harmonics for daily data and monthly for monthly unless given", [
    "harmonics",
    "daily",
    "monthly",
    "mean",
  ]).optional(),
  harmonics: integer("How many annual harmonics go with the mean; 4 unless given", { max: 30 }).optional(),
  basePeriod: period("The dates that the annual cycle is fitted on; all unless given").optional(),
  detrend: flag("Subtract each cell's mean and least-squares line"),
  band: option(
    z.tuple([bandEdge, bandEdge]),
    "Periods to keep, in days: 20/96, or 10/ for a low-pass and /10 for a high-pass",
    {
      placeholder: "SHORTEST/LONGEST",
      fromText: (typed) =>
        typed.split("/").map((edge) => (/^(|inf(inity)?)$/i.test(edge) ? null : numberFromText(edge))),
    },
  ).optional(),
  bandUnit: choice("The unit of --band; days unless given", ["steps", "hours", "days", "months", "years"]).optional(),
  method: choice("The filter for --band; wk (Wheeler-Kiladis) unless given", [
    "wk",
    "quick",
    "lanczos",
    "butterworth",
  ]).optional(),
  order: integer("The Butterworth filter's order; 4 unless given", { max: 12 }).optional(),
  weights: integer("The Lanczos filter's number of weights, which is odd", { min: 3 }).optional(),
  wavenumbers: range("Zonal wavenumbers to keep, eastward positive: 0/720 is eastward, -720/-1 westward").optional(),
  wave: choice(
    "Keep an equatorial wave: Madden-Julian, Kelvin, Rossby, mixed Rossby-gravity, inertio-gravity or depressions",
    ["mjo", "kelvin", "er", "mrg", "eig", "td"],
  ).optional(),
  missing: choice(
    "Gaps in a band filter: an error unless given; fill bridges them meanwhile, drop leaves out their cells",
    ["error", "fill", "drop"],
  ).optional(),
  runningMean: integer("Take a centred running mean of this many time steps").optional(),
  trailing: flag("Date the running mean at its last step"),
  resample: text("One value for each period: 6H, 1D, 5D, 1W, 1M, season, 1Y and so on", "STEP").optional(),
  statistic: choice("What --resample takes of each period; the mean unless given", [
    "mean",
    "sum",
    "min",
    "max",
  ]).optional(),
  dropIncomplete: flag("Leave out the periods of --resample that lack time steps"),
  spectrum: flag("Also compute the Wheeler-Kiladis spectrum, of the data before any band filter"),
});

export type FilterOptions = OptionsOf<typeof filterSchema>;

const filter: Workflow = {
  name: "filter",
  description: "Take anomalies, detrend, band-pass, pick out equatorial waves, smooth and resample, in that order",
  examples: [
    "climodes filter sst.nc --anomalies --base-period 1991/2020 --detrend --to ssta.nc",
    "climodes filter z500.nc --band 2.5/6 --method lanczos --to eddies.nc",
    "climodes filter olr.nc --lat -20/20 --band 30/96 --wavenumbers 0/720 --to eastward.nc",
    "climodes filter olr.nc --anomalies --wave kelvin --spectrum --out kelvin",
    "climodes filter rain.csv --resample 1M --statistic sum --drop-incomplete --to monthly.csv",
  ],
  schema: filterSchema,
  load: () => import("./run"),
};

export default { workflows: [filter], demo: () => import("./demo") } satisfies Analysis;
