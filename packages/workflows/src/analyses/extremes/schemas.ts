import * as z from "zod";
import { dataOptions, readingOptions, selectionOptions } from "../../input/options";
import {
  choice,
  flag,
  inputArgument,
  integer,
  names,
  number,
  numberFromText,
  numbers,
  period,
  splitList,
  text,
} from "../../options/kinds";
import { option } from "../../options/option";
import { optionsSchema } from "../../workflow";

function numberOr<const Word extends string>(
  description: string,
  words: readonly Word[],
  placeholder: string,
): z.ZodUnion<readonly [z.ZodNumber, z.ZodEnum<{ [Key in Word]: Key }>]> {
  return option(z.union([z.number(), z.enum(words)]), description, { placeholder, fromText: numberFromText });
}

/** `shape=0.1,scale=2`. */
function namedNumbers(description: string, placeholder: string): z.ZodRecord<z.ZodString, z.ZodNumber> {
  const fromText = (typed: string): unknown =>
    Object.fromEntries(
      splitList(typed).map((pair) => [pair.replace(/=[^=]*$/, ""), numberFromText(pair.replace(/^.*=/, ""))]),
    );
  return option(z.record(z.string(), z.number()), description, { placeholder, fromText });
}

const minima = flag("Analyse the lowest values, not the highest");
const periods = numbers("Return periods in years; 2,5,10,20,50,100 unless given", { placeholder: "10,100" }).optional();
const confidence = number("The probability that an interval covers", { min: 0.5, max: 0.9999 }).default(0.95);
const perYear = number("Values a year, where they have no dates: 365 for daily values", {
  placeholder: "N",
}).optional();
const years = number("Peaks: the years observed, where the rows do not show them", { placeholder: "N" }).optional();
const optimiser = text(
  "Search with nelder-mead, powell, lbfgs or a plugin's optimiser; Newton's method confirms",
  "NAME",
).optional();
const minDistance = option(
  z.union([z.string().min(1), z.number().min(0)]),
  "The least time between extremes, as a duration or a count of steps; 48h for dated peaks, otherwise 0",
  { placeholder: "48h" },
).optional();

const blockOptions = {
  startMonth: integer("Blocks: the month in which a year begins, such as 7 to keep winters whole", {
    max: 12,
  }).optional(),
  minCoverage: number("Blocks: the fraction of data that one needs; 0.8 unless given", { min: 0, max: 1 }).optional(),
  minDistance,
};

const estimationOptions = {
  distribution: choice("gev or gumbel for block maxima, gpd or gpd-poisson for peaks; gev, or gpd with a threshold", [
    "gev",
    "gumbel",
    "gpd",
    "gpd-poisson",
  ]).optional(),
  threshold: numberOr("Peaks: the level that they exceed; auto unless given", ["auto"], "X|auto").optional(),
  thresholdQuantile: number("Peaks: the threshold as a quantile of the values, such as 0.99", {
    min: 0,
    max: 1,
  }).optional(),
  ...blockOptions,
  perYear,
  years,
  minima,
  method: choice("Maximum likelihood or L-moments", ["mle", "lmoments"]).default("mle"),
  fixed: namedNumbers("Parameters to hold; a positive shape is a heavy tail", "shape=0.1").optional(),
};

export const fitSchema = optionsSchema({
  ...dataOptions,
  block: numberOr(
    "Whose maxima to fit, or a count of steps; year for a dated series, otherwise none",
    ["year", "month", "none"],
    "year|month|none|N",
  ).optional(),
  ...estimationOptions,
  periods,
  interval: choice("How intervals are found; profile, but bootstrap for L-moments and delta on a grid", [
    "delta",
    "profile",
    "bootstrap",
  ]).optional(),
  confidence,
  resamples: integer("The size of each bootstrap; 1000 unless given", { min: 50, max: 1_000_000 }).optional(),
  optimiser,
});

export const thresholdSchema = optionsSchema({
  ...dataOptions,
  start: number("The mildest threshold to consider; the 90th percentile unless given").optional(),
  minDistance,
  minPeaks: integer("The fewest peaks from which a mean excess is taken", { min: 2 }).default(10),
  significance: number("The level of the tests", { min: 0, max: 1 }).default(0.05),
  perYear,
  years,
  minima,
});

const TERMS = "trend,harmonic1,SOI";

export const nonstationarySchema = optionsSchema({
  ...dataOptions,
  timeVar: text(
    "The column with the time in years, such as 1980.5; the dates or a year column unless given",
    "NAME",
  ).optional(),
  covariates: names("Columns that may be terms").optional(),
  auto: flag("Add harmonics, trends and covariates for as long as that lowers AIC"),
  location: names("The location's terms: trend, harmonic1, harmonic2, … or columns", TERMS).optional(),
  scale: names("The terms of the scale's logarithm", TERMS).optional(),
  shape: names("The shape's terms; a positive shape is a heavy tail", TERMS).optional(),
  constantShape: flag("Keep --auto away from the shape"),
  maxHarmonics: integer("The highest harmonic that --auto tries", { min: 0, max: 24 }).default(4),
  weights: text("The column with each block's length relative to the usual one", "NAME").optional(),
  block: choice("Whose maxima to take from a raw series; month with harmonics or --auto, otherwise year", [
    "year",
    "month",
    "none",
  ]).optional(),
  ...blockOptions,
  minima,
  periods,
  year: integer("The year whose levels are reported; the last complete one unless given", { min: -100_000 }).optional(),
  at: namedNumbers("Covariates' values for those levels; that year's unless given", "SOI=1.5").optional(),
  interval: choice("How the levels' intervals are found", ["delta", "profile"]).default("profile"),
  confidence,
  optimiser,
});

export const correctSchema = optionsSchema({
  historical: inputArgument("The observed series", "HISTORICAL"),
  simulated: inputArgument("The series to correct", "SIMULATED"),
  var: names("The variable; or two names, the historical and the simulated").optional(),
  ...selectionOptions,
  time: period("Dates of the historical series to keep, ends included").optional(),
  ...readingOptions,
  ...estimationOptions,
  types: text("A column of weather types in both files; each type is corrected by itself", "NAME").optional(),
  significance: number("Correct where the test's p-value is below this", { min: 0, max: 1 }).default(0.05),
  probabilities: choice("Where the sorted maxima go", ["plotting-position", "uniform"]).default("plotting-position"),
});

export const copulaSchema = optionsSchema({
  ...dataOptions,
  var: names("The two variables; needed where there are more").optional(),
  family: choice("The copula; auto takes the lowest AIC", ["gumbel", "clayton", "frank", "gaussian", "auto"]).default(
    "auto",
  ),
  method: choice("Maximum pseudo-likelihood, or inversion of Kendall's tau", ["mle", "tau"]).default("mle"),
  threshold: numberOr("Fit only the rows in which the first variable peaks above this", ["auto"], "X|auto").optional(),
  block: choice("Fit only the rows in which the first variable has its block's maximum", ["year", "month"]).optional(),
  minDistance,
  perYear,
  periods,
  simulate: integer("Write this many random pairs to simulated.csv", { max: 10_000_000 }).optional(),
});
