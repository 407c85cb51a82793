import { ClimodesError, listNames } from "@climodes/core";
import type * as z from "zod";
import { describeOptions, flagOf, type OptionInfo } from "./option";

/** Checks options, each given as typed or in its JSON form, and fills in the defaults. */
export function parseOptions<Schema extends z.ZodObject>(
  schema: Schema,
  given: Readonly<Record<string, unknown>>,
): z.output<Schema> {
  const options = describeOptions(schema);
  const unknown = Object.keys(given).find((key) => !options.some(({ name }) => name === key));
  if (unknown !== undefined) {
    const known = options.map(({ name }) => name);
    throw new ClimodesError("INVALID_OPTION", `There is no option "${unknown}". Choose from ${listNames(known, 60)}.`);
  }
  const entries = options.map((info) => [info.name, parseOption(info, given[info.name] ?? undefined)]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as z.output<Schema>;
}

function parseOption(info: OptionInfo, given: unknown): unknown {
  const fromText = (value: string): unknown => (info.fromText ? info.fromText(value) : value);
  let result = info.schema.safeParse(typeof given === "string" ? fromText(given) : given);
  // YAML reads `months: 12` and `time: 1980` as numbers.
  if (!result.success && typeof given === "number") result = info.schema.safeParse(fromText(String(given)));
  if (!result.success && typeof given === "string") {
    const asJson = info.schema.safeParse(parseJson(given));
    if (asJson.success) result = asJson;
  }
  if (result.success) return result.data;

  const label = info.positional ? (info.placeholder ?? info.name) : flagOf(info.name);
  if (given === undefined) {
    const description = info.description.replace(/^[A-Z](?![A-Z])/, (letter) => letter.toLowerCase());
    throw new ClimodesError("INVALID_OPTION", `${label} is missing. Give ${description}.`);
  }
  const usage = info.positional ? "" : ` Write it as ${label} ${info.placeholder ?? "alone, or as true or false"}.`;
  const message = `${label} cannot be ${JSON.stringify(given)}: ${explain(result.error.issues[0])}.${usage}`;
  throw new ClimodesError("INVALID_OPTION", message);
}

/** Nested options have no shorter spelling on the command line than their JSON. */
function parseJson(text: string): unknown {
  try {
    return /^[[{]/.test(text) ? JSON.parse(text) : null;
  } catch {
    return null;
  }
}

const TYPE_WORDS: Readonly<Record<string, string>> = {
  int: "a whole number",
  number: "a number",
  string: "text",
  boolean: "true or false",
  array: "a list",
  tuple: "a pair",
};

function explain(issue: z.core.$ZodIssue): string {
  const place = issue.path.filter((key) => typeof key === "string").join(".");
  const subject = place || (issue.path.length > 0 ? "each value" : "it");
  switch (issue.code) {
    case "invalid_type":
      return `${subject} must be ${TYPE_WORDS[issue.expected] ?? `of the type ${issue.expected}`}`;
    case "invalid_value":
      return `${subject} must be one of ${issue.values.join(", ")}`;
    case "too_small":
      if (issue.origin === "string") return `${subject} must not be empty`;
      if (issue.origin === "array") return `${subject} has too few values`;
      return `${subject} must be ${issue.inclusive ? "at least" : "above"} ${issue.minimum}`;
    case "too_big":
      if (issue.origin === "array") return `${subject} has too many values`;
      return `${subject} must be ${issue.inclusive ? "at most" : "below"} ${issue.maximum}`;
    case "invalid_union":
      return `${subject} has none of the forms that are allowed`;
    default:
      return place ? `${place}: ${issue.message}` : issue.message;
  }
}
