import * as z from "zod";
import { choice, flag, inputPath, integer, number, numberFromText, text } from "../../options/kinds";
import { describeOptions, option } from "../../options/option";

/** One value for all variables, or JSON with one for each. */
export function perVariable<Schema extends z.ZodType>(
  schema: Schema,
): z.ZodUnion<[Schema, z.ZodRecord<z.ZodString, Schema>]> {
  const [{ description, placeholder, fromText }] = describeOptions(z.object({ schema }));
  const either = z.union<[Schema, z.ZodRecord<z.ZodString, Schema>]>([schema, z.record(z.string(), schema)]);
  return option(either, `${description}; or JSON, by variable`, { placeholder, fromText });
}

export function numberOr<const Word extends string>(
  word: Word,
  schema: z.ZodNumber,
  description: string,
): z.ZodUnion<[z.ZodNumber, z.ZodLiteral<Word>]> {
  return option(z.union([schema, z.literal(word)]), description, {
    placeholder: `N|${word}`,
    fromText: numberFromText,
  });
}

/** How fields become a matrix, for `eof` and `mca` alike. */
export const preparingOptions = {
  weights: inputPath("What multiplies the anomalies; coslat on a grid unless given", [
    "coslat",
    "area",
    "none",
  ]).optional(),
  weightsVar: text("The variable of the weights' file, where it has several", "NAME").optional(),
  anomalies: flag("Remove the seasonal cycle first"),
  detrend: flag("Remove each cell's linear trend first"),
  standardize: flag("Divide each cell by its standard deviation"),
  scaleVariables: flag("Divide each variable by its overall standard deviation"),
  missing: choice(
    "Gaps that move in time: drop gappy cells and fill the rest with their mean, fill all with the mean, fill from the modes (DINEOF), or refuse",
    ["drop", "mean", "fill", "error"],
  ).default("drop"),
  minValid: perVariable(
    number("The share of valid values that a cell needs, 0.9 with drop and otherwise 0", { min: 0, max: 1 }),
  ).optional(),
  fillValue: perVariable(number("A value to put in the gaps")).optional(),
  ddof: integer("Variances divide by the number of samples less this", { min: 0 }).default(1),
  sampleDim: text("The dimension that holds the samples, where it is not time", "NAME").optional(),
};

export type PreparingOptions = z.output<z.ZodObject<typeof preparingOptions>>;
