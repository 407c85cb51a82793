import * as z from "zod";
import { numberFromText, splitList } from "../../options/kinds";
import { option } from "../../options/option";

/** `hs=0/8,tp=4/20`. */
export function boundsOption(
  description: string,
): z.ZodRecord<z.ZodString, z.ZodTuple<[z.ZodNumber, z.ZodNumber], null>> {
  const fromText = (typed: string): unknown => {
    const ranges = new Map<string, unknown[]>();
    for (const part of splitList(typed)) {
      const [, name, range = ""] = /^(.*?)\s*(?:=([^=]*))?$/s.exec(part) as string[];
      // A name that comes twice gets four numbers, which the schema refuses.
      ranges.set(name, [...(ranges.get(name) ?? []), ...range.split("/").filter(Boolean).map(numberFromText)]);
    }
    return Object.fromEntries(ranges);
  };
  const schema = z.record(z.string().min(1), z.tuple([z.number(), z.number()]));
  return option(schema, description, { placeholder: "NAME=LOW/HIGH", fromText });
}
