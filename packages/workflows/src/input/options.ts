import type { Selection } from "@climodes/core";
import * as z from "zod";
import { choice, inputFiles, names, number, numbers, period, range, text } from "../options/kinds";
import { aboutReading, option } from "../options/option";

function local(description: string, placeholder: string): z.ZodString {
  return option(z.string().min(1), description, { placeholder, local: true });
}

/** How files are fetched and understood. Every workflow that opens files has these. */
export const readingOptions = aboutReading({
  refresh: option(z.boolean(), "Download URLs again, even where the cache has them", { local: true }).default(false),
  cacheDir: local("Where downloads are kept; CLIMODES_CACHE or ~/.cache/climodes unless given", "DIR").optional(),
  iriKey: local("Your key to the IRI Data Library; CLIMODES_IRI_KEY unless given", "KEY").optional(),
  dateOrder: choice("The order of day, month and year in a table's dates", ["dmy", "mdy", "ymd"]).optional(),
  timeColumn: text("The column with a table's dates, or none", "NAME").optional(),
  calendar: text("The calendar of a table's dates, such as noleap or 360_day", "NAME").optional(),
  delimiter: text("What separates a table's columns: one character, tab or space", "CHARACTER").optional(),
  decimal: choice("The decimal mark of a table's numbers", ["point", "comma"]).optional(),
  encoding: text("The encoding of a table's text, such as latin1 or utf-16", "NAME").optional(),
  missingValues: names("Further texts or numbers that mean missing in a table; none turns the guessing off").optional(),
});

export const selectionOptions = {
  level: number("The level to take, in the file's units", { placeholder: "N" }).optional(),
  lat: range("Latitudes to keep, ends included", { min: -90, max: 90, placeholder: "S/N" }).optional(),
  lon: range("Longitudes to keep, from west to east", { min: -360, max: 720, placeholder: "W/E" }).optional(),
  time: period("Dates to keep, ends included; 1980/2010 means whole years").optional(),
  months: numbers("Months to keep", { min: 1, max: 12, integer: true, placeholder: "12,1,2" }).optional(),
};

/** `FILE...`, `--var` and the selection. */
export const dataOptions = {
  files: inputFiles("A file, several, a folder, a glob or a URL"),
  var: names("Variables or columns; needed where there are several").optional(),
  ...selectionOptions,
  ...readingOptions,
};

export type ReadingOptions = z.output<z.ZodObject<typeof readingOptions>>;
export type DataOptions = z.output<z.ZodObject<typeof dataOptions>>;

export function selectionOf({ level, lat, lon, time, months }: Selection): Selection {
  return { level, lat, lon, time, months };
}
