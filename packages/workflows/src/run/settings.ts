import * as z from "zod";
import { flag, integer, names, text } from "../options/kinds";
import { option } from "../options/option";

/** The options of every command that say how it runs, not what it computes. */
export const settingsSchema = z.strictObject({
  out: text("Write the summary, model, tables, figures and report to this folder", "DIR").optional(),
  json: flag("Print the summary as JSON"),
  report: option(z.boolean(), "Skip the figures and the report").default(true),
  threads: integer("Threads to compute on; one for each core unless given", { max: 256 }).optional(),
  solver: text("The matrix back end: wasm, ml-matrix, or a plugin's", "NAME").optional(),
  plugin: names("Load a solver plugin, by package name or path", "MODULE").optional(),
});
