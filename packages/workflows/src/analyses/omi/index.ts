import * as z from "zod";
import { dataOptions, readingOptions, selectionOptions } from "../../input/options";
import { choice, flag, inputArgument, inputPath, integer, number, numberFromText, numbers } from "../../options/kinds";
import { period, splitList, text } from "../../options/kinds";
import { option } from "../../options/option";
import { optionsSchema, type Analysis, type Workflow } from "../../workflow";

const dayOfYear = z.number().int().min(1).max(366);
const downloadOptions = { refresh: readingOptions.refresh, cacheDir: readingOptions.cacheDir };
const EOF_SOURCES = "a model.nc, an .npz or folder of mjoindices, or NOAA's folder";
const INDEX_SOURCES = "an index.csv, the PCs of mjoindices, or NOAA's index";

const days = numbers("Days of the year to draw the EOFs of; 15 and 196 unless given", {
  min: 1,
  max: 366,
  integer: true,
});
const date = text("The date that the OLR map and the recent figures show; the last unless given", "DATE");
const threshold = number("The amplitude from which the MJO counts as active", { min: 0 }).default(1);
const eventOptions = {
  threshold,
  minDays: integer("The fewest days that an event lasts").default(10),
  minPhases: integer("The fewest phases that an event travels eastward", { min: 0 }).default(2),
};

function exportOption<const Layout extends string>(
  what: string,
  layouts: readonly Layout[],
): z.ZodOptional<z.ZodArray<z.ZodEnum<{ [Key in Layout]: Key }>>> {
  const traits = { placeholder: layouts.join(","), fromText: splitList };
  return option(z.array(z.enum(layouts)).min(1), `With --out, also write ${what}`, traits).optional();
}

export const omiSchema = optionsSchema({
  ...dataOptions,
  eofs: inputPath(`Project on saved EOFs, which --lat crops too: ${EOF_SOURCES}`).optional(),
  eofPeriod: period("The dates to fit the EOFs on; the whole record unless given").optional(),
  leapYears: choice("How windows count leap days; none removes 29 February", ["original", "strict", "none"]).default(
    "original",
  ),
  filter: choice("The filter of the PCs; wk, or that of a saved model, unless given", ["wk", "quick"]).optional(),
  postprocess: choice("How the EOFs are made continuous", ["kiladis2014", "rotation", "none"]).default("kiladis2014"),
  bridge: option(
    z.union([z.tuple([dayOfYear, dayOfYear]), z.literal("none")]),
    "kiladis2014: the days of the year to blend the EOFs between; 293/316 unless given",
    {
      placeholder: "FROM/TO|none",
      fromText: (typed) => (typed === "none" ? typed : typed.split("/").map(numberFromText)),
    },
  ).optional(),
  grid: choice("Interpolate to the published grid, or that of --eofs: if the data is as fine, always, or never", [
    "auto",
    "original",
    "native",
  ]).default("auto"),
  originalConditions: flag("As the published index: its grid, EOFs from 1979 to 2012, and PCs up to 2018-08-28"),
  normalize: choice("Divide the PCs by PC1's standard deviation over this period, or the one in --eofs", [
    "period",
    "model",
  ]).default("period"),
  quantity: choice("What the data is; auto goes by its name and units", ["auto", "olr", "precipitation"]).default(
    "auto",
  ),
  fillGaps: integer("Interpolate runs of up to this many missing days", { min: 0, placeholder: "DAYS" }).optional(),
  eigenvalues: option(
    z.union([z.number().int().min(2), z.literal("all")]),
    "How many eigenvalues to keep for each day; 2 unless given, and more are slow",
    {
      placeholder: "N|all",
      fromText: numberFromText,
    },
  ).optional(),
  ...eventOptions,
  day: days.optional(),
  date: date.optional(),
  export: exportOption("the files of mjoindices or NOAA, or the prepared OLR as .npz", ["mjoindices", "noaa", "olr"]),
});

export const eofsSchema = optionsSchema({
  eofs: inputArgument(`The EOFs: ${EOF_SOURCES}, or one day's text file`, "EOFS"),
  lat: selectionOptions.lat,
  day: days.optional(),
  export: exportOption("them as the files of mjoindices or NOAA", ["mjoindices", "noaa"]),
  ...downloadOptions,
});

export const eventsSchema = optionsSchema({
  index: inputArgument(`The index: ${INDEX_SOURCES}`, "INDEX"),
  time: selectionOptions.time,
  ...eventOptions,
  date: text("The last date of the phase diagram; the index's last unless given", "DATE").optional(),
  export: exportOption("the index as the file of mjoindices or NOAA", ["mjoindices", "noaa"]),
  ...downloadOptions,
});

export const compositeSchema = optionsSchema({
  index: inputArgument(`The index: ${INDEX_SOURCES}`, "INDEX"),
  ...dataOptions,
  threshold,
  raw: flag("Average the values as they are, with their annual cycle"),
});

export const compareSchema = optionsSchema({
  first: inputArgument(`An index (${INDEX_SOURCES}), or EOFs (${EOF_SOURCES})`, "FIRST"),
  second: inputArgument("Another of the same kind", "SECOND"),
  time: selectionOptions.time,
  lat: selectionOptions.lat,
  tolerance: number("The largest difference that still counts as equal", { min: 0 }).default(1e-5),
  ...downloadOptions,
});

const workflows: Workflow[] = [
  {
    name: "omi",
    description: "The MJO index (OMI) from daily OLR or precipitation: EOFs, PCs, amplitude, phase and events",
    examples: [
      "climodes omi olr.day.mean.nc --time 1979/ --eof-period 1979/2012 --out mjo",
      "climodes omi era5-ttr-*.nc --eofs mjo/model.nc --out mjo-era5",
      "climodes omi rlut_day_*.nc --postprocess rotation --export mjoindices --out mjo-model",
    ],
    schema: omiSchema,
    load: () => import("./run"),
  },
  {
    name: "omi-eofs",
    description: "Draw a saved set of MJO EOFs, and convert it between model.nc and the files of mjoindices and NOAA",
    examples: [
      "climodes omi-eofs eofs.npz --day 1,300 --out eofs",
      "climodes omi-eofs mjo/model.nc --export mjoindices --out converted",
    ],
    schema: eofsSchema,
    load: () => import("./run-eofs"),
  },
  {
    name: "omi-events",
    description: "Amplitude, phase and MJO events of a saved or published index",
    examples: ["climodes omi-events omi.1x.txt --time 2011/2012 --threshold 1.5 --out events"],
    schema: eventsSchema,
    load: () => import("./run-events"),
  },
  {
    name: "omi-composite",
    description: "The mean anomaly of any daily field in each phase of the MJO",
    examples: ["climodes omi-composite mjo/index.csv hgt.nc --level 500 --months 12,1,2 --out teleconnections"],
    schema: compositeSchema,
    load: () => import("./run-composite"),
  },
  {
    name: "omi-compare",
    description: "Compare two MJO indices, or two sets of their EOFs",
    examples: [
      "climodes omi-compare mjo/index.csv omi.1x.txt --out against-noaa",
      "climodes omi-compare mjo/model.nc eofs.npz",
    ],
    schema: compareSchema,
    load: () => import("./run-compare"),
  },
];

export default { workflows, models: { omi: () => import("./model") }, demo: () => import("./demo") } satisfies Analysis;
