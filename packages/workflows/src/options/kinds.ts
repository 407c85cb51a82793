import { DEFAULT_SEED } from "@climodes/core";
import * as z from "zod";
import { option } from "./option";

export interface Bounds {
  readonly min?: number;
  readonly max?: number;
  readonly integer?: boolean;
  readonly placeholder?: string;
}

/** A decimal number, or else the text itself, which the schema then refuses by name. */
export function numberFromText(text: string): number | string {
  return /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i.test(text) ? Number(text) : text;
}

export function splitList(text: string): string[] {
  return text.split(",").map((part) => part.trim());
}

function bounded({ min, max, integer }: Bounds): z.ZodNumber {
  let schema = integer ? z.number().int() : z.number();
  if (min !== undefined) schema = schema.min(min);
  return max === undefined ? schema : schema.max(max);
}

export function number(description: string, bounds: Bounds = {}): z.ZodNumber {
  const placeholder = bounds.placeholder ?? (bounds.integer ? "N" : "X");
  return option(bounded(bounds), description, { placeholder, fromText: numberFromText });
}

/** A whole number, of at least 1 unless told otherwise. */
export function integer(description: string, bounds: Bounds = {}): z.ZodNumber {
  return number(description, { min: 1, ...bounds, integer: true });
}

/** A switch, off unless given. */
export function flag(description: string): z.ZodDefault<z.ZodBoolean> {
  return option(z.boolean(), description).default(false);
}

export function text(description: string, placeholder: string): z.ZodString {
  return option(z.string().min(1), description, { placeholder });
}

export function choice<const Choice extends string>(
  description: string,
  choices: readonly Choice[],
): z.ZodEnum<{ [Key in Choice]: Key }> {
  return option(z.enum(choices), description, { placeholder: choices.join("|") });
}

/** `a,b,c`. */
export function names(description: string, placeholder: string = "A,B"): z.ZodArray<z.ZodString> {
  return option(z.array(z.string().min(1)).min(1), description, { placeholder, fromText: splitList });
}

const LONGEST_RUN = 100_000;

/** `1,3,6`. Whole numbers may also come as runs: `1/28`. */
export function numbers(description: string, bounds: Bounds = {}): z.ZodArray<z.ZodNumber> {
  const expand = (part: string): (number | string)[] => {
    const [first, last] = /^(-?\d+)\/(-?\d+)$/.exec(part)?.slice(1).map(Number) ?? [NaN, NaN];
    const isRun = bounds.integer && first <= last && last - first < LONGEST_RUN;
    return isRun ? Array.from({ length: last - first + 1 }, (_, i) => first + i) : [numberFromText(part)];
  };
  const fromText = (typed: string): unknown => splitList(typed).flatMap(expand);
  return option(z.array(bounded(bounds)).min(1), description, { placeholder: bounds.placeholder ?? "N,N", fromText });
}

/** `-20/20`. */
export function range(description: string, bounds: Bounds = {}): z.ZodTuple<[z.ZodNumber, z.ZodNumber], null> {
  return option(z.tuple([bounded(bounds), bounded(bounds)]), description, {
    placeholder: bounds.placeholder ?? "FROM/TO",
    fromText: (typed) => typed.split("/").map(numberFromText),
  });
}

/** `1980/2010`, with an open end left empty. One date alone is that year, month or day. */
export function period(description: string): z.ZodTuple<[z.ZodString, z.ZodString], null> {
  return option(z.tuple([z.string(), z.string()]), description, {
    placeholder: "FROM/TO",
    fromText: (typed) => (typed.includes("/") ? typed.split("/") : [typed, typed]),
  });
}

/** `FILE...`, by position. */
export function inputFiles(description: string, placeholder: string = "FILE"): z.ZodArray<z.ZodString> {
  const traits = { placeholder, positional: true, variadic: true, path: "input" } as const;
  return option(z.array(z.string().min(1)).min(1), description, { ...traits, fromText: (path) => [path] });
}

/** One file, folder, glob or URL, by position. */
export function inputArgument(description: string, placeholder: string): z.ZodString {
  return option(z.string().min(1), description, { placeholder, positional: true, path: "input" });
}

/** One file, folder, glob or URL after a flag; or else one of the keywords. */
export function inputPath(description: string, keywords: readonly string[] = []): z.ZodString {
  return option(z.string().min(1), description, {
    placeholder: [...keywords, "FILE"].join("|"),
    path: "input",
    keywords,
  });
}

export function outputPath(description: string): z.ZodString {
  return option(z.string().min(1), description, { placeholder: "PATH", path: "output" });
}

export const seedOption: z.ZodDefault<z.ZodNumber> = integer("The seed of all that is random", { min: 0 }).default(
  DEFAULT_SEED,
);
