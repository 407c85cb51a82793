import * as z from "zod";
import { dataOptions, readingOptions, selectionOptions } from "../../input/options";
import { choice, flag, inputArgument, inputFiles, inputPath, integer, names, number } from "../../options/kinds";
import { numberFromText, numbers, outputPath, period, range, splitList, text } from "../../options/kinds";
import { option } from "../../options/option";
import { optionsSchema } from "../../workflow";

/** `a=1,b=2`; or the text itself where it has another form. */
function assignments(typed: string, convert: (value: string) => unknown): unknown {
  const parts = splitList(typed).map((part) => /^(.+?)\s*=\s*(.+)$/.exec(part));
  if (!parts.every((part) => part !== null)) return convert(typed);
  return Object.fromEntries(parts.map(([, name, value]) => [name, convert(value)]));
}

const count = z.number().int().min(1);
const regrid = number("Coarsen to this spacing, by area means", { min: 0.01, max: 180, placeholder: "DEGREES" });
const mask = text("Keep the cells of land, sea or a country", "NAME");

const variableSettings = z.strictObject({
  var: z.string().min(1).optional(),
  level: selectionOptions.level,
  lat: selectionOptions.lat,
  lon: selectionOptions.lon,
  regrid: regrid.optional(),
  mask: mask.optional(),
  regressOn: z.string().min(1).optional(),
});

const trainingOptions = {
  ...dataOptions,
  var: names("Variables or columns; unless given, all series, or the one field of each file").optional(),
  tau: integer("The training lag, in time steps").default(1),
  modes: option(
    z.union([count, z.record(z.string(), count)]),
    "The EOFs that each field keeps, 10 unless given; or by variable, as z500=16,slp=23, where z10+z100=12 share theirs",
    { placeholder: "N|A=N,B=N", fromText: (typed) => assignments(typed, numberFromText) },
  ).optional(),
  anomalies: flag("Remove the seasonal cycle, and not just the mean"),
  climatology: period("The years that the seasonal cycle is fitted on; it implies --anomalies").optional(),
  harmonics: integer("The annual harmonics of the seasonal cycle, 4 unless given", { max: 30 }).optional(),
  runningMean: integer("Average this many time steps, dated at the last").optional(),
  resample: text("Then average over periods such as 1D, 1W or 1M", "STEP").optional(),
  season: option(z.tuple([z.string(), z.string()]), "Train on these days of the year alone, as 12-01/02-28", {
    placeholder: "FROM/TO",
    fromText: (typed) => typed.split("/"),
  }).optional(),
  monthly: flag("Fit twelve monthly models, and blend their forecasts by date"),
  regrid: regrid.optional(),
  mask: mask.optional(),
  variables: option(
    z.record(z.string(), variableSettings),
    "Each variable's own var, level, lat, lon, regrid, mask and regressOn, by its name in the model",
    { placeholder: "JSON" },
  ).optional(),
  regress: inputPath("Another data set, whose PCs are regressed on the state, for forecasts on its grid").optional(),
  regressVar: text("The variable of that data set, where it has several", "NAME").optional(),
  regressOn: text("The variable on whose PCs it is regressed; all the states unless given", "NAME").optional(),
};

const leadOptions = {
  leads: numbers("Leads in time steps, as 1/28 or 1,3,6; 1/28 for daily data, otherwise 1/12, unless given", {
    min: 0,
    max: 100_000,
    integer: true,
    placeholder: "FROM/TO|N,N",
  }).optional(),
  windows: names(
    "Means over leads: 15/28, 21+28, week1 to week9, weeks34, friday (days 15 to 28 after the coming Friday) or none",
  ).optional(),
  fullVariance: flag("Widen each cell's spread by the variance that the EOFs leave out"),
};

const model = inputArgument("The model.nc that lim train wrote", "MODEL");
const region = text("Land, sea, a country, or a box as S/N/W/E, within which fields are scored", "NAME").optional();
const split = choice("Write one file for each day, month or year of the starts", ["day", "month", "year"]).optional();

const startOptions = {
  model,
  files: inputFiles("Raw data on any grid: a file, several, a folder, a glob or a URL"),
  rename: option(z.record(z.string(), z.string().min(1)), "The files' names for the model's variables, as z500=gh", {
    placeholder: "A=NAME",
    fromText: (typed) => assignments(typed, String),
  }).optional(),
  zero: names("States, such as z500_pc1, or whole variables, to set to 0 at the start").optional(),
  time: selectionOptions.time,
  months: selectionOptions.months,
  ...leadOptions,
  region,
};

export const trainSchema = optionsSchema({
  ...trainingOptions,
  tauTest: numbers("Also compare the fits at these lags, in the summary", { min: 1, integer: true }).optional(),
  optimalLead: integer("The lead of the optimal initial state; that of the most growth unless given").optional(),
});

export const forecastSchema = optionsSchema({
  ...startOptions,
  init: option(period(""), "The start, or FROM/TO for a start at every step; the last time unless given", {
    placeholder: "DATE",
    fromText: datesFromText,
  }).optional(),
  var: names("The variables to write and draw; all unless given").optional(),
  teleconnections: inputPath(
    "Loading patterns, one map or twelve monthly ones each, to forecast indices of",
  ).optional(),
  teleconnectionVar: text("The variable that they are patterns of; the first field unless given", "NAME").optional(),
  hovmoller: range("The Hovmöller diagram's band of latitudes", { min: -90, max: 90, placeholder: "S/N" }).optional(),
  history: integer("The steps before the start that figures show; as many as the leads unless given").optional(),
  split,
  to: outputPath("Write the forecast here (.nc or .zarr), piece by piece, instead of to forecast.nc").optional(),
  ...readingOptions,
});

export const validateSchema = optionsSchema({
  ...trainingOptions,
  folds: integer("The contiguous parts of the record that are left out in turn", { min: 2 }).default(10),
  ...leadOptions,
  region,
  hindcasts: outputPath("Also write every fold's forecasts here (.nc or .zarr)").optional(),
  split,
});

export const verifySchema = optionsSchema({
  ...startOptions,
  init: option(period(""), "The start, or FROM/TO; every time that can be verified unless given", {
    placeholder: "DATE",
    fromText: datesFromText,
  }).optional(),
  var: names("The variables to verify; all unless given").optional(),
  forecast: inputPath("A saved forecast of this model, to verify instead of making one").optional(),
  categories: integer("2 for above and below normal, or 3 for terciles", { min: 2, max: 3 }).default(2),
  probabilityThreshold: number("Score only forecasts of at least this probability, as 0.6 or 60", {
    min: 0,
    max: 100,
  }).optional(),
  regress: inputPath("The observations of the model's regressed variable, where FILE lacks them").optional(),
  regressVar: trainingOptions.regressVar,
  ...readingOptions,
});

export const simulateSchema = optionsSchema({
  model,
  steps: integer("How many time steps").default(1000),
  members: integer("How many independent runs").default(1),
  var: names("The variables to write; all unless given").optional(),
  statesOnly: flag("Write the states, and no maps"),
});

function datesFromText(typed: string): string[] {
  return typed.includes("/") ? typed.split("/") : [typed, typed];
}
